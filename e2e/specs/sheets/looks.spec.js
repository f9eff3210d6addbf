// How sheets are drawn, with the theme and before any script runs.
import { THEME } from '../../pages/scene.js';
import { openSheet } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

test('a FAB anchored to a bottom sheet lies over it, and under a side sheet', async ({ driver }) => {
  const more = `<button id="fab" data-layout-behavior="fab" data-anchor="sheet" data-anchor-gravity="top end">+</button>
    <div id="side" data-layout-behavior="side-sheet"><section id="side-panel"></section></div>`;
  const scene = await openSheet(driver, { attributes: 'data-peek-height="200"', more });
  const onTop = () => driver.evaluate(() => document.elementFromPoint(rect('#fab').x + 28, rect('#fab').bottom - 8).id);
  expect(await onTop()).toBe('fab');
  await scene.change(() => sw.sheet($('#side')).setState('expanded', { animate: false }));
  expect(await onTop()).toBe('side-panel');
});

for (const [behavior, attributes, side] of [
  ['bottom-sheet', 'data-hideable data-initial-state="hidden"', 'top'],
  ['bottom-sheet', 'data-initial-state="expanded"', 'top'],
  ['bottom-sheet', 'data-fit-to-contents="false" data-initial-state="expanded"', 'top'],
  ['bottom-sheet', 'data-fit-to-contents="false" data-initial-state="half-expanded"', 'top'],
  ['side-sheet', 'data-initial-state="expanded"', 'left'],
  ['drawer', 'data-initial-state="expanded"', 'left'],
]) {
  test(`a ${behavior} with ${attributes} is in its place before the script runs`, async ({ driver }) => {
    await openSheet(driver, { behavior, attributes, inside: '', panel: 'style="height: 500px"', start: false });
    const place = () =>
      driver.evaluate(
        (side) =>
          getComputedStyle($('#panel')).visibility === 'hidden' ? 'hidden' : Math.round(rect('#panel')[side]) + 0,
        side,
      );
    const before = await place();
    await driver.evaluate(() => start().then(() => page.settled()));
    expect(before).toBe(await place());
  });
}

test('text that scrolls in an open sheet does not show behind its handle', async ({ driver }) => {
  const scene = await openSheet(driver, { head: THEME, attributes: 'data-initial-state="expanded"' });
  await scene.change(() => $('#sheet').scrollBy(0, 230));
  const behindHandle = await driver.evaluate(() => {
    const { x, y, width, height } = rect('.scrollwork-sheet-handle');
    return document.elementsFromPoint(x + width / 2, y + height / 2).map(({ id, className }) => id || className);
  });
  expect(behindHandle.slice(0, 3)).toEqual(['scrollwork-sheet-handle', 'panel', 'line-4']);
  expect(await driver.colours([{ x: 100, y: 12 }])).toEqual(['255,238,221']);
});

test('a peek and an overlap written with a unit hold before the script runs', async ({ driver }) => {
  const scene = await openSheet(driver, {
    attributes: 'data-peek-height="120px"',
    view: 'data-overlap-top="20px"',
    start: false,
  });
  test.skip(
    !(await driver.evaluate(() => CSS.supports('top: attr(data-top px)'))),
    'CSS cannot read lengths from attributes here.',
  );
  expect([(await scene.rect('#panel')).top, (await scene.rect('#view')).top]).toEqual([580, 36]);
});
