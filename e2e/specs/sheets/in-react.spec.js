// React's <Sheet> among the things that React apps have: kept routes, and Radix's popups.
import { root } from '../../../scripts/workspace.mjs';
import { bundle } from '../../support/bundle.js';
import { WATCH } from '../../support/complaints.js';
import { expect, test } from '../../support/test.js';

const KINDS = { modal: { modal: true }, 'data-modal': { 'data-modal': '' } };
let script;

async function open(driver, props) {
  script ??= (await bundle(`${root}e2e/pages/react-sheets.js`)).script;
  await driver.open(`${WATCH}<link rel="stylesheet" href="/packages/dom/dist/style.css">
    <script>props = ${JSON.stringify(props)}</script>
    <body style="margin: 0"><div id="app"></div><script src="${driver.serve('/app.js', script)}"></script>`);
  await comesToRest(driver, props.state);
}

const comesToRest = (driver, state) =>
  driver.waitFor((state) => window.page?.settled().then(() => $('#sheet').dataset.state === state), state);
const isPageFree = () => document.elementFromPoint(20, 20)?.id === 'next';

for (const [kind, props] of Object.entries(KINDS)) {
  test(`a ${kind} sheet on a route that is hidden frees the page, and returns as its state says`, {
    tag: '@once',
  }, async ({ driver }) => {
    await open(driver, { ...props, state: 'expanded' });
    await driver.evaluate(() => setRoute('help'));
    await driver.waitFor(isPageFree);
    await driver.evaluate(() => setRoute('cart'));
    await driver.waitFor(() => page.settled().then(() => Math.round(rect('#panel').top) === 400));
    expect(await driver.evaluate(isPageFree)).toBe(false);

    await driver.click('#pay');
    await driver.waitFor(isPageFree);
    await driver.evaluate(() => setRoute('cart'));
    await comesToRest(driver, 'hidden');
    expect([await driver.evaluate(isPageFree), await driver.evaluate(() => [changes, complaints])]).toEqual([
      true,
      [[], []],
    ]);
  });

  test(`two presses on the scrim of a ${kind} sheet are one change of state`, { tag: '@once' }, async ({ driver }) => {
    await open(driver, { ...props, state: 'expanded' });
    for (const _ of [1, 2]) await driver.click({ x: 250, y: 200 });
    await comesToRest(driver, 'hidden');
    expect(await driver.evaluate(() => changes)).toEqual(['hidden']);
  });
}

test("a tap outside Radix's Select, or Escape, closes its list and leaves the sheet", async ({ driver }) => {
  await open(driver, { ...KINDS['data-modal'], state: 'expanded' });
  const tap = () => driver.touch.down(250, 200).then(() => driver.touch.up());
  for (const way of [
    ...(driver.can.trustedTouch ? [tap] : []),
    () => driver.click({ x: 250, y: 200 }),
    () => driver.key('Escape'),
  ]) {
    await driver.evaluate(() => $('#size').focus());
    await driver.key('Enter');
    await driver.waitFor(() => document.activeElement.role === 'option');
    await way();
    await driver.waitFor(() => !$('[role="listbox"]') && page.settled().then(() => true));
    expect(await driver.evaluate(() => [$('#sheet').dataset.state, changes])).toEqual(['expanded', []]);
  }
});

test('a collapsed bottom sheet can become an expanded side sheet, and nothing is logged', { tag: '@once' }, async ({
  driver,
}) => {
  await open(driver, { state: 'collapsed' });
  await driver.evaluate(() => setProps({ state: 'expanded', 'data-layout-behavior': 'side-sheet' }));
  await comesToRest(driver, 'expanded');
  expect(
    await driver.evaluate(() => [document.documentElement.clientWidth - rect('#panel').left, changes, complaints]),
  ).toEqual([320, [], []]);
});

test('an owner that insists on a state which a dialog does not have is not asked for ever', { tag: '@once' }, async ({
  driver,
}) => {
  await open(driver, { state: 'collapsed' });
  await driver.evaluate(() => {
    window.refuses = true;
    setProps({ 'data-presentation': 'dialog' });
  });
  await driver.waitFor(() => changes.length === 3);
  await driver.frames(20);
  expect(await driver.evaluate(() => [changes, complaints])).toEqual([['expanded', 'expanded', 'expanded'], []]);
});
