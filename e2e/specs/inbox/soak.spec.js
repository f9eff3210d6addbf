import { expect, test } from '../../support/test.js';
import { openInbox, press, says } from './inbox.js';

const SEED = Number(process.env.SCROLLWORK_SEED ?? 20_240);
const ACTIONS = 2000;
const BATCH = 100;

/** Runs in the page. What is still on its way, or has been left behind. */
function unfinished() {
  const states = ['dragging', 'settling', 'dismissed', 'pulling', 'refreshing'].map((state) => `[data-state=${state}]`);
  const selector = [
    ...states,
    '[aria-busy=true]',
    '[data-scrollwork-dragging]',
    'dialog[open]',
    '.scrollwork-snackbar',
  ];
  return [...document.querySelectorAll(selector.join())].map((element) => element.cloneNode().outerHTML);
}

/** Leaves the app with every list empty, so that two counts can be compared whatever the mail is by then. */
async function countAtRest(driver) {
  await driver.evaluate(() => $('dialog[open]')?.requestClose());
  await expect.poll(() => driver.evaluate(unfinished), { timeout: 30_000 }).toEqual([]);
  // Through every view, since each is made on first use and then kept.
  await driver.evaluate(() => $('#offline[aria-pressed=false]')?.click());
  // Each folder holds its skeleton by a timer of its own, so they do not all get to the error in one frame.
  await driver.waitFor(() =>
    [...document.querySelectorAll('.folder')].every((folder) =>
      folder.querySelector(':not([hidden]) > .scrollwork-loading-error'),
    ),
  );
  await driver.evaluate(() => $('#offline').click());
  await driver.evaluate(() => $('#inbox .scrollwork-loading-button').click());
  await driver.evaluate(() => monkey.fill($('#search'), ''));
  await driver.evaluate(() => $('#tab-inbox').click());
  // The rows are there while they are hidden too, and the list goes back to its old place once they show.
  await driver.waitFor(() => !$('#inbox').inert && $('#inbox .message')?.checkVisibility() && rect('#inbox').x === 0);
  await driver.evaluate(() => void $('#inbox').scrollTo(0, 0));
  await driver.waitFor(() => rect('#bar').top === 0 && $('#inbox li').ariaPosInSet === '1');
  await driver.evaluate(() => $('#write').click());
  await driver.waitFor(() => $('#compose').dataset.state === 'expanded');
  await driver.evaluate(() => monkey.fill($('#compose input'), 'rest@example.com'));
  await driver.evaluate(() => monkey.fill($('#compose textarea'), 'At rest'));
  await driver.evaluate(() => $('#compose .button').click());
  await press(driver, '#inbox .message');
  await driver.waitFor(() => $('#reader').dataset.state === 'expanded');
  await press(driver, '#reader .button');
  // The snackbar comes out of the closed reader under the FAB, which then makes way.
  await driver.waitFor(() => !$('dialog[open]') && rect('#write').bottom <= rect('.scrollwork-snackbar').top);
  await press(driver, '.scrollwork-snackbar-action');
  // A pointer that rests on a snackbar keeps it there.
  await driver.mouse.move(2, 2);
  await driver.evaluate(() => monkey.fill($('#search'), 'matches nothing'));
  await says(driver, '#inbox', 'matches nothing');
  await expect.poll(() => driver.evaluate(unfinished), { timeout: 30_000 }).toEqual([]);

  return count(driver);
}

/**
 * Nodes in the document, and nodes out of it that a script still holds. Chromium's own total would also count what the
 * browser makes for itself, such as attributes that were once read as nodes and the insides of fields.
 */
async function count(driver) {
  const cdp = await driver.cdp();
  // What the first collection finalizes, or the last frame still held, is only freed by a second.
  await cdp.send('HeapProfiler.collectGarbage');
  await driver.frames();
  await cdp.send('HeapProfiler.collectGarbage');
  const { jsEventListeners: listeners } = await cdp.send('Memory.getDOMCounters');
  await cdp.send('DOM.enable');
  const { detachedNodes } = await cdp.send('DOM.getDetachedDomNodes');
  await cdp.send('DOM.disable');
  // The reader keeps its last message, which may or may not have an attachment.
  const attached = await driver.evaluate(
    () => document.evaluate('count(//node()[not(ancestor::*[@id="reader"])])', document).numberValue,
  );
  const detached = detachedNodes.map(({ treeNode }) => [treeNode.nodeName, ...(treeNode.attributes ?? [])].join(' '));
  // React DOM keeps the `style` of one bare <div> for good, to test for features. It is listed only if its wrapper
  // happened to outlive the first minor collections.
  const reactsOwn = detached.indexOf('DIV');
  return { attached, detached: detached.filter((_, index) => index !== reactsOwn), listeners };
}

test(`${ACTIONS} simulated random actions leave no error, nothing stuck, and no more nodes or listeners`, async ({
  driver,
}) => {
  test.skip(!driver.can.cdp, 'Only Chromium counts nodes and listeners.');
  test.setTimeout(600_000);
  await openInbox(driver);
  await driver.evaluate(async (seed) => {
    window.monkey = await import('/e2e/pages/inbox-monkey.js');
    window.act = monkey.createMonkey(seed);
    window.heard = new Set();
    for (const type of ['beforeswipe', 'state', 'page', 'refresh'])
      addEventListener(`scrollwork:${type}`, () => heard.add(type), { capture: true });
    new MutationObserver(() => heard.add('bar')).observe($('#bar'), { attributeFilter: ['data-state'] });
  }, SEED);
  const before = await countAtRest(driver);
  await driver.evaluate(() => {
    monkey.fill($('#search'), '');
    heard.clear();
  });

  for (let done = 0; done < ACTIONS; done += BATCH) {
    const complaints = await driver.evaluate(async (count) => {
      for (let step = 0; step < count; step++) await act();
      return complaints;
    }, BATCH);
    expect(complaints, `seed ${SEED}, after ${done + BATCH} actions`).toEqual([]);
  }
  // The simulated events did reach the engine.
  expect(await driver.evaluate(() => [...heard].sort())).toEqual(['bar', 'beforeswipe', 'page', 'refresh', 'state']);

  const after = await countAtRest(driver);
  expect(after.attached).toBeLessThanOrEqual(before.attached);
  expect(after.detached).toEqual([]);
  expect(after.listeners).toBeLessThanOrEqual(before.listeners);
  expect(await driver.evaluate(() => complaints)).toEqual([]);

  // A leak would have been seen.
  await driver.evaluate(() => {
    window.leaked = $('#summary');
    leaked.remove();
  });
  expect((await count(driver)).detached).toHaveLength(1);
});
