// Input belongs to the innermost thing that can use it, and a drag ends with its own click.
import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const BOX = 'width: 400px; height: 200px; padding: 0';
const OVERLAYS = {
  dialog: [`<dialog id="over" style="${BOX}"><button id="in">In</button></dialog>`, () => $('#over').showModal()],
  popover: [`<div id="over" popover style="${BOX}"><button id="in">In</button></div>`, () => $('#over').showPopover()],
  menu: [
    `<div id="over" role="menu" hidden style="position: fixed; top: 250px; left: 50px; ${BOX}"><button id="in">In</button></div>`,
    () => $('#over').removeAttribute('hidden'),
  ],
};
const dismissRow = (inside = '') =>
  `<div id="it" data-layout-behavior="swipe-dismiss" style="height: 60px">${inside}</div>`;
const actionsRow = (inside = '', action = '<button>Flag</button>') => `
  <div id="it" data-layout-behavior="swipe-actions"><div id="face" style="height: 60px">${inside}</div>
  <div data-swipe-actions="end">${action}</div></div>`;

async function open(driver, content, floats) {
  const scene = await openScene(driver, {
    rows: QUICK_RETURN,
    content: `${content}<div style="height: 900px"></div>`,
    floats,
  });
  await driver.evaluate(() => {
    window.heard = [];
    for (const type of ['scrollwork:swipe', 'scrollwork:actions']) addEventListener(type, () => heard.push(type));
    addEventListener('click', ({ target }) => target.matches('button') && heard.push(target.id));
  });
  return { ...scene, heard: () => driver.evaluate(() => page.settled().then(() => heard.splice(0))) };
}

for (const [name, [markup, show]] of Object.entries(OVERLAYS)) {
  test(`a drag or key in a ${name} never reaches the row under it`, async ({ driver }) => {
    for (const row of [dismissRow, actionsRow]) {
      const scene = await open(driver, row(markup));
      await scene.change(show);
      for (const pointer of ['mouse', 'touch']) await driver.drag({ x: 430, y: 400 }, { x: 70, y: 400 }, { pointer });
      await driver.evaluate(() => $('#in').focus());
      await driver.key('Delete');
      await driver.click('#in');
      expect([await scene.heard(), await scene.errors()]).toEqual([['in'], []]);
    }
  });
}

test('a mouse in a dialog does not drag the sheet under it', async ({ driver }) => {
  const [markup, show] = OVERLAYS.dialog;
  const sheet = `<div id="it" data-layout-behavior="bottom-sheet" data-initial-state="expanded" data-peek-height="100">
    <section style="height: 500px">${markup}</section></div>`;
  const scene = await open(driver, '', sheet);
  await scene.change(show);
  await driver.drag({ x: 400, y: 270 }, { x: 400, y: 660 });
  await scene.settled();
  expect(await scene.attribute('#it', 'data-state')).toBe('expanded');
});

const SCRIPTED_MENU = () => {
  // As libraries do it: the menu is put at the end of the body, takes the focus, and closes itself.
  $('#more').onclick = () => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="over" role="menu" tabindex="-1" style="position: fixed; top: 300px">Menu</div>',
    );
    $('#over').focus();
  };
  document.addEventListener('keydown', () => $('#over')?.remove());
  document.addEventListener('pointerdown', () => $('#over')?.remove());
};
for (const [name, action, prepare] of [
  ['popover', `<button id="more" popovertarget="over">More</button>`, () => {}],
  ["library's menu", '<button id="more" aria-haspopup="menu">More</button>', SCRIPTED_MENU],
]) {
  test(`Escape and a press outside close a row's ${name} first, and then the row`, async ({ driver }) => {
    const scene = await open(driver, actionsRow(name === 'popover' ? OVERLAYS.popover[0] : '', action));
    await driver.evaluate(prepare);
    const isShown = () => $('#over')?.offsetWidth > 0;
    for (const dismiss of [
      () => driver.key('Escape'),
      () => driver.click({ x: 20, y: 600 }),
      () => driver.click({ x: 20, y: 80 }),
    ]) {
      await scene.change(() => sw.swipeActions($('#it')).open('end', { animate: false }));
      await driver.click('#more');
      await driver.waitFor(isShown);
      await dismiss();
      await expect.poll(() => driver.evaluate(isShown)).toBe(false);
      await driver.frames(3);
      // A row that is closing has its snapping off.
      expect(await driver.evaluate(() => [$('#it').dataset.state, $('#it').style.scrollSnapType])).toEqual([
        'open-end',
        '',
      ]);
      await dismiss();
      await driver.waitFor(() => !$('#it').dataset.state);
    }
  });
}

test('a drag that a library claims on the way takes the row back', async ({ driver }) => {
  await open(driver, dismissRow());
  await driver.drag({ x: 50, y: 80 }, { x: 150, y: 80 }, { hold: true });
  await driver.waitFor(() => $('#it').dataset.state === 'dragging');
  await driver.evaluate(() => document.addEventListener('pointermove', (event) => event.preventDefault()));
  await driver.mouse.move(450, 80);
  await driver.waitFor(() => !$('#it').dataset.state && rect('#it').x === 0);
  await driver.mouse.up();
});

for (const [name, content, floats, from, to] of [
  ['row', dismissRow(), '', { x: 300, y: 180 }, { x: 240, y: 180 }],
  [
    'sheet',
    '',
    '<div id="it" data-layout-behavior="bottom-sheet" data-peek-height="100"><section style="height: 350px"></section></div>',
    { x: 100, y: 660 },
    { x: 100, y: 400 },
  ],
]) {
  test(`after a mouse has dragged a ${name}, a button whose press does not bubble gets its clicks`, async ({
    driver,
  }) => {
    const button =
      '<button id="save" style="display: block; height: 100px" onpointerdown="event.stopPropagation()">Save</button>';
    const scene = await open(driver, button + content, floats);
    await driver.evaluate(() => $('#it').addEventListener('click', () => heard.push('end of the drag')));
    await driver.drag(from, to, { hold: true });
    await driver.waitFor(() => $('#it').dataset.state === 'dragging');
    await driver.mouse.up();
    for (let clicks = 0; clicks < 2; clicks++) await driver.click('#save');
    expect((await scene.heard()).filter((each) => !each.startsWith('scrollwork:'))).toEqual(['save', 'save']);
  });
}
