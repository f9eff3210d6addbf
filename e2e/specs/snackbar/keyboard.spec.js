// A snackbar that a key has brought up.
import { openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const ROWS = ['a', 'b', 'c', 'd'].map((id) => `<p><button id="${id}">Row ${id}</button></p>`).join('');
const SHEET = `<dialog id="sheet" data-layout-behavior="bottom-sheet" data-draggable="false" aria-label="Rows"><section>${ROWS}</section></dialog>`;

/** Delete removes a row, and any letter keeps it. Both show a snackbar whose own time is a millisecond. */
async function open(driver, { isInSheet = false, row = '#b' } = {}) {
  const scene = await openScene(driver, isInSheet ? { floats: SHEET } : { content: ROWS });
  if (isInSheet) await scene.change(() => void sw.sheet($('#sheet')).open());
  await scene.change((row) => {
    window.reasons = [];
    $('#page').addEventListener('keydown', async ({ key, target }) => {
      if (key === 'Delete') target.parentElement.remove();
      else if (key.length > 1) return;
      const options = { text: 'Done', action: { label: 'Undo' }, closeButton: true, duration: 1 };
      reasons.push(await sw.snackbar($('#page'), options).show());
    });
    $(row).focus();
  }, row);
  const focusIsOn = (name) => driver.waitFor((name) => document.activeElement.textContent === name, name);
  return {
    ...scene,
    focusIsOn,
    reason: () => driver.waitFor(() => reasons[0]),
    async press(key, name) {
      await driver.key(key);
      await focusIsOn(name);
    },
  };
}

const hasEntered = (driver) => driver.waitFor(() => $('[data-layout-behavior=snackbar]')?.dataset.state === 'shown');

for (const isInSheet of [false, true]) {
  const where = isInSheet ? 'over a modal sheet' : 'on the page';

  test(`${where}, it waits, is the next Tab stop, and gives the focus to a removed row's neighbour`, async ({
    driver,
  }) => {
    const scene = await open(driver, { isInSheet });
    await driver.key('Delete');
    await hasEntered(driver);
    await scene.settled();
    await scene.press('Tab', 'Undo');
    await scene.press('Enter', 'Row c');
    expect(await scene.reason()).toBe('action');
  });

  test(`${where}, a Tab that comes at once reaches it, and Escape closes only the snackbar`, async ({ driver }) => {
    const scene = await open(driver, { isInSheet });
    await driver.key('x');
    await scene.press('Tab', 'Undo');
    await scene.press('Escape', 'Row b');
    expect(await scene.reason()).toBe('close');
    expect(await driver.evaluate(() => $('#sheet')?.open ?? false)).toBe(isInSheet);
  });
}

for (const [name, setup, keys, next] of [
  ['Tab leads on from where the focus was', {}, ['Tab', 'Tab'], 'Row c'],
  ["Tab leads round from a sheet's last control", { isInSheet: true, row: '#d' }, ['Tab', 'Tab'], 'Row a'],
  ['Shift+Tab leads back', {}, ['Shift+Tab'], 'Row b'],
]) {
  test(`${name}, and its time then runs`, async ({ driver }) => {
    const scene = await open(driver, setup);
    await driver.key('x');
    await scene.press('Tab', 'Undo');
    for (const key of keys) await driver.key(key);
    await scene.focusIsOn(next);
    expect(await scene.reason()).toBe('timeout');
  });
}

test('a click elsewhere starts its time', async ({ driver }) => {
  const scene = await open(driver);
  await driver.key('x');
  await hasEntered(driver);
  await driver.click({ x: 400, y: 300 });
  expect(await scene.reason()).toBe('timeout');
});

test('the focus goes back when another snackbar takes its place', async ({ driver }) => {
  const scene = await open(driver);
  await driver.key('x');
  await scene.press('Tab', 'Undo');
  await scene.change(() => void sw.snackbar($('#page'), { text: 'Next', action: { label: 'Retry' } }).show());
  await scene.focusIsOn('Row b');
  await scene.press('Tab', 'Retry');
});
