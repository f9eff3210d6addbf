// A sheet through its life: without a box, moved, with another behavior, other snap points or new content.
import { openScene } from '../../pages/scene.js';
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const KINDS = { dialog: { tag: 'dialog', attributes: '' }, 'data-modal': { tag: 'div', attributes: 'data-modal' } };
const PANEL = { inside: '<input id="note" aria-label="Note">', panel: 'style="min-height: 300px"' };
const GONE = '.gone { display: none !important }';
const isPageFree = () => document.elementFromPoint(10, 10)?.id === 'up' && !$('.scrollwork-sheet-scrim');
const ask = () => {
  window.answers ??= [];
  sheet.open().then((answer) => answers.push(answer ?? 'dismissed'));
};

for (const [kind, setup] of Object.entries(KINDS)) {
  test(`a ${kind} drawer that a media query takes away frees the page and answers open()`, async ({ driver }) => {
    const css = '@media (min-width: 600px) { #sheet { display: none } }';
    const scene = await openSheet(driver, { ...setup, ...PANEL, behavior: 'drawer', css });
    await driver.evaluate(() => $('#up').focus());
    await scene.change(ask);
    await driver.setViewport(700, 460);
    await driver.waitFor(isPageFree);
    expect(await driver.evaluate(() => [answers, sheet.state, heard.at(-1), document.activeElement.id])).toEqual([
      ['dismissed'],
      'hidden',
      'hidden',
      'up',
    ]);
    await scene.change(ask);
    expect([await driver.evaluate(() => answers.length), await driver.evaluate(isPageFree)]).toEqual([2, true]);
    await driver.setViewport(500, 700);
    expect([(await scene.at())[0], await driver.evaluate(isPageFree)]).toEqual(['hidden', true]);
    await scene.change(ask);
    expect([await scene.at('left'), await scene.errors()]).toEqual([['expanded', 0], []]);
  });

  for (const hidden of ['#sheet', '#page']) {
    test(`a ${kind} sheet that was set to a state keeps it while ${hidden} has no box, and holds nothing`, async ({
      driver,
    }) => {
      const scene = await openSheet(driver, { ...setup, ...PANEL, css: GONE });
      await driver.evaluate(() => {
        document.body.insertAdjacentHTML(
          'beforeend',
          '<button id="next" style="position: fixed; bottom: 0">Next</button>',
        );
        $('#sheet').addEventListener('close', () => heard.push('close'));
      });
      const canFocusNext = () => [$('#next').focus(), document.activeElement.id][1] === 'next';
      const toggle = () => scene.change((hidden) => void $(hidden).classList.toggle('gone'), hidden);
      await scene.set('expanded');
      await scene.heard();
      await toggle();
      await driver.waitFor(canFocusNext);
      expect(await driver.evaluate(() => sheet.state)).toBe('expanded');
      await toggle();
      await driver.waitFor(() => page.settled().then(() => Math.round(rect('#panel').top) === 400));
      expect([await driver.evaluate(canFocusNext), await scene.heard()]).toEqual([
        false,
        expect.not.arrayContaining(['close', 'hidden']),
      ]);

      await toggle();
      await scene.change(() => sheet.close());
      await toggle();
      expect([(await scene.at())[0], await driver.evaluate(isPageFree), await scene.errors()]).toEqual([
        'hidden',
        true,
        [],
      ]);
    });
  }

  test(`a ${kind} sheet that is moved while it is open stays modal`, async ({ driver }) => {
    const scene = await openSheet(driver, { ...setup, ...PANEL });
    await scene.change(ask);
    await scene.change(() => $('#page').prepend($('#sheet')));
    await driver.waitFor(() => page.settled().then(() => Math.round(rect('#panel').top) === 400));
    expect(await driver.evaluate(() => [$('#up').focus(), document.activeElement.id][1])).not.toBe('up');
    await driver.click({ x: 250, y: 100 });
    expect(await driver.waitFor(() => answers[0])).toBe('dismissed');
  });

  test(`an open ${kind} sheet can be given another behavior, and keeps its text, focus and open()`, async ({
    driver,
  }) => {
    const scene = await openSheet(driver, { ...setup, ...PANEL });
    await scene.change(ask);
    await driver.type('kept');
    for (const [layoutBehavior, side, edge] of [
      ['side-sheet', 'left', 180],
      ['bottom-sheet', 'top', 400],
    ]) {
      await scene.change((layoutBehavior) => sw.configure($('#sheet'), { layoutBehavior }), layoutBehavior);
      expect(await scene.at(side)).toEqual(['expanded', edge]);
      expect(await driver.evaluate(() => [document.activeElement.value, answers])).toEqual(['kept', []]);
    }
    await scene.change(() => sheet.close('done'));
    expect(await driver.evaluate(() => [answers, errors])).toEqual([['done'], []]);
  });

  test(`a ${kind} sheet that is opened again starts at the top of its list, even if it was still leaving`, async ({
    driver,
  }) => {
    const inside = `<div id="own" style="height: 100%; overflow: auto">${rows(60)}</div>`;
    const attributes = `${setup.attributes} data-skip-collapsed`;
    const scene = await openSheet(driver, { ...setup, attributes, inside, panel: 'style="height: 500px"' });
    await scene.change(ask);
    for (const waits of [true, false]) {
      await scene.change(() => $('#own').scrollTo(0, 900));
      await scene.change(async (waits) => {
        sheet.close();
        if (waits) await page.settled();
        $('#line-0').textContent += ' again';
        sheet.open();
      }, waits);
      expect([await scene.at(), await driver.evaluate(() => $('#own').scrollTop)]).toEqual([['expanded', 200], 0]);
    }
  });
}

test('a dialog has data-state while it is closed, also by its own means, and not after destroy()', async ({
  driver,
}) => {
  const scene = await openSheet(driver, { ...PANEL, tag: 'dialog' });
  const states = [await scene.attribute('#sheet', 'data-state')];
  for (const step of [() => $('#sheet').showModal(), () => $('#sheet').close(), () => page.destroy()]) {
    await scene.change(step);
    states.push(await scene.attribute('#sheet', 'data-state'));
  }
  expect([states, (await scene.heard()).at(-1)]).toEqual([['hidden', 'collapsed', 'hidden', null], 'hidden']);
});

test('a sheet without a box takes commands without an error, and is where they put it when it returns', async ({
  driver,
}) => {
  const more =
    '<dialog id="share" data-layout-behavior="bottom-sheet"><section style="height: 300px"></section></dialog>';
  const scene = await openSheet(driver, { behavior: 'side-sheet', attributes: 'class="gone"', css: GONE, more });
  const toggle = () => scene.change(() => void $('#sheet').classList.toggle('gone'));
  await scene.change(() => sheet.close());
  await toggle();
  expect(await scene.at('left')).toEqual(['hidden', 500]);
  // Another sheet has the coordinator measure while this one is away.
  await toggle();
  await scene.change(() => void sw.sheet($('#share')).open());
  await toggle();
  expect([await scene.attribute('#sheet', 'data-state'), (await scene.rect('#panel')).left]).toEqual(['hidden', 500]);
  await toggle();
  await scene.set('expanded');
  await toggle();
  expect([await scene.at('left'), await scene.errors()]).toEqual([['expanded', 180], []]);
});

test('when its snap points change, a sheet stays at its height or goes to the nearest', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: 'data-snap-points="100 300 600"' });
  const seen = [];
  for (const [from, snapPoints] of [
    [2, '100 300'],
    [1, '300 600'],
    [1, '50 100 200 300 600'],
  ]) {
    await scene.change(
      (from) => [sw.configure($('#sheet'), { snapPoints: '100 300 600' }), sheet.snapTo(from)].length,
      from,
    );
    await scene.change((snapPoints) => sw.configure($('#sheet'), { snapPoints }), snapPoints);
    seen.push([(await scene.at())[1], await driver.evaluate(() => sheet.snapPoint)]);
  }
  expect([seen, await scene.errors()]).toEqual([
    [
      [400, 1],
      [400, 0],
      [400, 3],
    ],
    [],
  ]);
});

test('a boolean that the engine cannot read is off for the page too, and one that repeats its name is on', async ({
  driver,
}) => {
  const scene = await openSheet(driver, { ...PANEL, attributes: 'data-modal="0" data-peek-height="200"' });
  const wasFree = await driver.evaluate(isPageFree);
  await scene.change(() => $('#note').focus());
  // Firefox stops at the sheet itself on the way out, as at any scroller.
  for (const _ of [1, 2]) await driver.key('Shift+Tab');
  expect(await driver.evaluate(() => [$('#sheet').ariaModal, $('#sheet').contains(document.activeElement)])).toEqual([
    null,
    false,
  ]);
  expect([wasFree, await scene.errors()]).toEqual([
    true,
    ['<div#sheet> has data-modal="0". Use true, false or no value.'],
  ]);
  await scene.change(() => $('#sheet').setAttribute('data-modal', 'modal'));
  expect(await driver.evaluate(() => [$('#sheet').ariaModal, $('#view').inert])).toEqual(['true', true]);
});

test('a dialog sheet leaves the page usable while the engine is stalled, and closes without it (simulated)', async ({
  driver,
}) => {
  const head = '<script>window.Worker = class extends EventTarget { postMessage() {} terminate() {} }</script>';
  const options = '{ fallback: () => new Promise(() => {}) }';
  await openSheet(driver, { ...PANEL, tag: 'dialog', head, options, start: false });
  await driver.evaluate(() => void start());
  await driver.evaluate(ask);
  await driver.frames(3);
  expect(await driver.evaluate(isPageFree)).toBe(true);
  await driver.evaluate(() => sheet.close('never'));
  expect(await driver.evaluate(() => [answers, $('#sheet').open])).toEqual([['never'], false]);
});

test('a dialog sheet that is added after the network has gone opens and closes', async ({ driver }) => {
  test.skip(!driver.page, 'Only Playwright can take the network away.');
  const scene = await openScene(driver);
  await driver.page.route(/\.m?js/, (route) => route.abort());
  await scene.change(() => {
    const markup =
      '<dialog id="sheet" data-layout-behavior="bottom-sheet"><section id="panel" style="height: 300px"></section></dialog>';
    $('#page').insertAdjacentHTML('beforeend', markup);
    window.answer = sw.sheet($('#sheet')).open();
  });
  expect((await scene.rect('#panel')).top).toBe(400);
  await scene.change(() => sw.sheet($('#sheet')).close('done'));
  expect(await driver.evaluate(async () => [await answer, $('#sheet').open, errors])).toEqual(['done', false, []]);
});
