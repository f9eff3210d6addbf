// A modal sheet that a component renders where it stands.
import { focused, items, openScene, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const KINDS = { dialog: ['dialog', ''], 'data-modal': ['div', 'data-modal'] };
const sheetOf = (id, [tag, attributes], height, inside = '') =>
  `<${tag} id="${id}" data-layout-behavior="bottom-sheet" ${attributes} data-skip-collapsed aria-label="${id}">
    <section id="${id}-panel" style="height: ${height}px; padding-top: 40px"><button id="in-${id}">OK</button>${inside}</section></${tag}>`;
const open = (id) =>
  void sw
    .sheet($(`#${id}`))
    .open()
    .then((answer) => (window.answers = [...(window.answers ?? []), answer ?? id]));
const boxOf = async (scene, selector) => {
  const { left, top, width } = await scene.rect(selector);
  return [left, top, width].map((length) => Math.round(length) + 0);
};

for (const [kind, setup] of Object.entries(KINDS)) {
  for (const scroller of Object.keys(SCROLLERS)) {
    test(`a ${kind} sheet in a transformed, clipped card covers the page, and a drag moves only it (${scroller})`, async ({
      driver,
    }) => {
      const card = `<article style="width: 200px; height: 50px; overflow: hidden; transform: translateX(5px)">${sheetOf('deep', setup, 300)}</article>`;
      const scene = await openScene(driver, {
        scroller,
        content: `${items(10)}${card}${items(50)}`,
        css: '* { scrollbar-width: none }',
      });
      await scene.scrollTo(400);
      await scene.change(open, 'deep');
      expect([await boxOf(scene, '#deep-panel'), await focused(driver)]).toEqual([[0, 400, 500], 'in-deep']);
      expect(await driver.evaluate(() => document.elementFromPoint(250, 20).id)).toBe('deep');
      await driver.wheel(250, 200, 0, 240);
      await driver.drag({ x: 400, y: 430 }, { x: 400, y: 690 }, { pointer: driver.can.touchPan ? 'touch' : 'mouse' });
      expect(await driver.waitFor(() => window.answers)).toEqual(['deep']);
      await scene.settled();
      expect([await scene.position(), (await scene.rect('#bar')).bottom, await scene.errors()]).toEqual([400, 56, []]);
      expect(
        await driver.evaluate(
          () => document.elementFromPoint(250, 600).closest('#view') !== null && !$('[inert="scrollwork"]'),
        ),
      ).toBe(true);
    });
  }

  test(`a ${kind} sheet in another opens over it, moves alone, and goes when that does`, async ({ driver }) => {
    const scene = await openScene(driver, {
      floats: sheetOf('outer', setup, 500, sheetOf('inner', setup, 200)),
      css: '* { scrollbar-width: none }',
    });
    await scene.change(open, 'outer');
    await scene.change(open, 'inner');
    expect([await boxOf(scene, '#inner-panel'), await focused(driver)]).toEqual([[0, 500, 500], 'in-inner']);
    await driver.drag({ x: 400, y: 520 }, { x: 400, y: 690 });
    await driver.waitFor(() => window.answers);
    expect([await boxOf(scene, '#outer-panel'), await focused(driver)]).toEqual([[0, 200, 500], 'in-outer']);
    await scene.change(open, 'inner');
    await scene.change(() => sw.sheet($('#outer')).close());
    await driver.waitFor(() => answers.length === 3 && document.elementFromPoint(250, 600).closest('#view') !== null);
    expect(await scene.errors()).toEqual([]);
  });
}

test('a deep data-modal sheet that nothing confines stays under portals', async ({ driver }) => {
  const scene = await openScene(driver, {
    content: `<div>${sheetOf('deep', KINDS['data-modal'], 300)}</div>${items(50)}`,
  });
  await scene.change(open, 'deep');
  await driver.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<b id="portal" style="position: fixed; inset: 500px 0 0; z-index: 50"></b>',
    ),
  );
  expect(await driver.evaluate(() => [20, 550].map((y) => document.elementFromPoint(250, y).id))).toEqual([
    'deep',
    'portal',
  ]);
});

for (const [scroller, inTopLayer] of [
  ['document', true],
  ['list', false],
]) {
  test(`a data-modal sheet covers the window though the body has a transform (${scroller})`, async ({ driver }) => {
    const floats = sheetOf('sheet', KINDS['data-modal'], 300);
    const css = 'body { transform: translateZ(0) } * { scrollbar-width: none }';
    const scene = await openScene(driver, { scroller, floats, css });
    await scene.scrollTo(400);
    await scene.change(open, 'sheet');
    expect([await boxOf(scene, '#sheet-panel'), await scene.position()]).toEqual([[0, 400, 500], 400]);
    // A body that fills the window confines nothing, so portals can still lie over the sheet.
    expect(await driver.evaluate(() => $('#sheet').matches(':popover-open'))).toBe(inTopLayer);
    await driver.click({ x: 250, y: 20 });
    expect(await driver.waitFor(() => window.answers)).toEqual(['sheet']);
  });
}

test('a deep sheet that is not modal is an error, and stays hidden', { tag: '@once' }, async ({ driver }) => {
  const scene = await openScene(driver, { content: sheetOf('deep', ['div', ''], 300) });
  expect([await scene.errors(), await scene.attribute('#deep', 'data-state')]).toEqual([
    ['<div#deep> is not modal, so it cannot lie this deep. Make it a direct child of the coordinator, or a <dialog>.'],
    'hidden',
  ]);
});
