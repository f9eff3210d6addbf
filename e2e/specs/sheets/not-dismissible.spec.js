import { openSheet } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const inside = '<form method="dialog" style="padding-top: 40px"><button id="accept" value="yes">Accept</button></form>';
const DOWN = [
  { x: 400, y: 420 },
  { x: 400, y: 695 },
];
const RIGHT = [
  { x: 200, y: 420 },
  { x: 490, y: 420 },
];

for (const [kind, setup, side, edge, path] of [
  ['dialog', { tag: 'dialog', attributes: 'data-skip-collapsed' }, 'top', 400, DOWN],
  ['data-modal sheet', { attributes: 'data-modal data-skip-collapsed' }, 'top', 400, DOWN],
  ['side sheet', { behavior: 'side-sheet', attributes: '' }, 'left', 180, RIGHT],
  ['modal side sheet', { tag: 'dialog', behavior: 'side-sheet', attributes: '' }, 'left', 180, RIGHT],
]) {
  test(`nothing that the user does dismisses a ${kind} with data-dismissible="false", but a command does`, async ({
    driver,
  }) => {
    const attributes = `${setup.attributes} data-dismissible="false"`;
    const scene = await openSheet(driver, { ...setup, attributes, inside, panel: 'style="min-height: 300px"' });
    await scene.change(() => {
      $('#sheet').addEventListener('cancel', () => heard.push('cancel'));
      window.answer = sheet.open();
    });
    await scene.heard();
    for (const _ of [1, 2, 3]) await driver.key('Escape');
    await driver.click({ x: 100, y: 300 });
    for (const pointer of driver.can.touchPan ? ['mouse', 'touch'] : ['mouse']) {
      await driver.drag(...path, { pointer, hold: true, steps: 4 });
      expect((await scene.at(side))[1]).toBe(edge);
      await driver[pointer].up();
    }
    expect([await scene.at(side), await scene.heard()]).toEqual([['expanded', edge], []]);
    await scene.change(() => sheet.close('done'));
    expect(await driver.evaluate(async () => [await answer, sheet.state, errors])).toEqual(['done', 'hidden', []]);
  });
}

test('such a sheet still moves between its stops, and a drag ends at the lowest', async ({ driver }) => {
  const attributes = 'data-dismissible="false" data-snap-points="400 200"';
  const scene = await openSheet(driver, { tag: 'dialog', attributes, inside });
  await scene.change(() => void Object.assign(window, { answer: sheet.open() }));
  for (const pointer of driver.can.touchPan ? ['mouse', 'touch'] : ['mouse']) {
    await scene.set('expanded');
    await driver.drag({ x: 400, y: 320 }, { x: 400, y: 695 }, { pointer, fling: true });
    await driver.waitFor(() => sheet.state === 'collapsed');
    expect(await scene.at()).toEqual(['collapsed', 500]);
  }
  await driver.click('#accept');
  expect(await driver.evaluate(() => answer)).toBe('yes');
});
