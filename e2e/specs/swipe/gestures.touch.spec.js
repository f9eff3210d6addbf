import { dragAcross, dragUpOrDown, expectAtRest, PACES } from '../../pages/gestures.js';
import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, NO_POINTERS, NO_SNAP, test } from '../../support/test.js';

const WITH_ACTIONS = `<div class="row" data-layout-behavior="swipe-actions"><div class="face">Mail</div>
  <div data-swipe-actions="start"><button style="width: 100px">Archive</button></div>
  <div data-swipe-actions="end"><button style="width: 80px">Flag</button><button style="width: 80px">Delete</button></div></div>`;
const DISMISSIBLE = '<div class="row" data-layout-behavior="swipe-dismiss"><div class="face">Mail</div></div>';
/** The middle of the second row. */
const Y = 176;

async function open(driver, row, dir = 'ltr') {
  const css = '* { scrollbar-width: none } .face { height: 80px; background: white }';
  const scene = await openScene(driver, { rows: QUICK_RETURN, css, root: `dir="${dir}"`, content: row.repeat(15) });
  await driver.evaluate(() => {
    window.row = document.querySelectorAll('.row')[1];
    window.done = [];
    addEventListener('click', ({ target }) => target.matches('button') && done.push(target.textContent));
    addEventListener('scrollwork:dismiss', ({ detail }) => done.push(detail.direction));
  });
  await driver.still();
  return scene;
}

/** How far the second row's content has moved to the right, and all that has been done to rows. */
const look = () => [Math.round(row.firstChild.getBoundingClientRect().x) + 0, ...done];

// These end exactly on a stop, so that they need no snapping.
test('a row opens on either side, and a tap runs an action or closes it', async ({ driver }) => {
  const scene = await open(driver, WITH_ACTIONS);
  await dragAcross(driver, 400, 240, { y: Y });
  await expectAtRest(driver, () => row.dataset.state).toBe('open-end');
  await driver.tap({ x: 380, y: Y });
  await expectAtRest(driver, look).toEqual([0, 'Flag']);
  await dragAcross(driver, 100, 200, { y: Y });
  await expectAtRest(driver, () => row.dataset.state).toBe('open-start');
  await driver.tap({ x: 300, y: Y });
  await expectAtRest(driver, look).toEqual([0, 'Flag']);
  expect(await scene.errors()).toEqual([]);
});

for (const [side, from, to, action] of [
  ['end', 470, 40, 'Delete'],
  ['start', 40, 460, 'Archive'],
]) {
  test(`a full swipe runs the outermost action of the ${side} side`, async ({ driver }) => {
    await open(driver, WITH_ACTIONS);
    await dragAcross(driver, from, to, { y: Y });
    await expectAtRest(driver, look).toEqual([0, action]);
  });
}

for (const [dir, opened] of [
  ['ltr', -160],
  ['rtl', 160],
]) {
  test(`a short drag falls back, and a fling opens a row but runs nothing (${dir})`, async ({ driver }) => {
    test.skip(!driver.can.touchSnap, NO_SNAP);
    await open(driver, WITH_ACTIONS, dir);
    await dragAcross(driver, 400, 345, { y: Y, dir });
    await expectAtRest(driver, look).toEqual([0]);
    await dragAcross(driver, 450, 250, { y: Y, dir, fling: true });
    await expectAtRest(driver, look).toEqual([opened]);
  });
}

// The fling is too short to dismiss it by distance.
for (const [pace, to, dir] of [
  ['slowly', 100, 'ltr'],
  ['as a fling', 250, 'rtl'],
]) {
  test(`a row returns from a short drag, and is dismissed ${pace} (${dir})`, async ({ driver }) => {
    test.skip(!driver.can.touchPointers, NO_POINTERS);
    await open(driver, DISMISSIBLE, dir);
    await dragAcross(driver, 450, 350, { y: Y, dir });
    await expectAtRest(driver, look).toEqual([0]);
    await dragAcross(driver, 450, to, { y: Y, dir, ...PACES[pace] });
    await expectAtRest(driver, () => [row.dataset.state, ...done]).toEqual(['dismissed', 'end-to-start']);
  });
}

for (const [kind, row] of Object.entries({ 'with actions': WITH_ACTIONS, 'that can be dismissed': DISMISSIBLE })) {
  test(`a drag up from a row ${kind} scrolls the page`, async ({ driver }) => {
    await open(driver, row);
    await dragUpOrDown(driver, Y + 30, 20);
    await expectAtRest(driver, () => scrollY).toBeGreaterThan(140);
    expect(await driver.evaluate(look)).toEqual([0]);
  });
}
