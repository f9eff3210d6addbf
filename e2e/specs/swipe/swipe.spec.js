import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const rows = (count, attributes = '', inside = '') =>
  Array.from(
    { length: count },
    (_, index) =>
      `<div id="row-${index}" class="row" tabindex="0" data-layout-behavior="swipe-dismiss" ${attributes}>${inside || `Row ${index}`}</div>`,
  ).join('');

async function open(driver, setup) {
  const scene = await openScene(driver, {
    rows: QUICK_RETURN,
    css: '* { scrollbar-width: none } .row { height: 50px }',
    content: rows(30),
    ...setup,
  });
  await driver.evaluate(() => {
    window.heard = [];
    addEventListener('scrollwork:swipe', ({ detail }) => heard.push(detail.state));
    addEventListener('scrollwork:dismiss', ({ target, detail }) => heard.push(`${target.id} ${detail.direction}`));
    addEventListener('click', () => heard.push('click'));
  });
  return { ...scene, heard: () => driver.evaluate(() => page.settled().then(() => heard.splice(0))) };
}

const across = (driver, from, to, options, y = 180) =>
  driver.drag({ x: from, y }, { x: to, y }, { pointer: 'touch', ...options });

for (const [pointer, scroller] of [
  ['touch', 'document'],
  ['mouse', 'list'],
]) {
  test(`a row deep in the list follows the ${pointer} and fades, returns if let go early, and else goes until undone`, async ({
    driver,
  }) => {
    const scene = await open(driver, { scroller });
    await across(driver, 20, 145, { pointer, hold: true });
    await scene.settled();
    expect(
      await driver.evaluate(() => [rect('#row-2').x, getComputedStyle($('#row-2')).opacity, scroller().scrollWidth]),
    ).toEqual([125, '0.5', 500]);
    await driver.frames(6);
    await driver[pointer].up();
    expect(await scene.heard()).toEqual(['dragging', 'settling', 'idle']);

    await across(driver, 400, 100, { pointer });
    expect(await scene.heard()).toEqual(['dragging', 'settling', 'dismissed', 'row-2 end-to-start']);
    expect(await driver.evaluate(() => [$('#row-2').inert, getComputedStyle($('#row-2')).visibility])).toEqual([
      true,
      'hidden',
    ]);
    await across(driver, 400, 300, { pointer }, 280);
    await scene.change(() => sw.swipeDismiss($('#row-2')).undo());
    expect(
      await driver.evaluate(() => [rect('#row-2').x, $('#row-2').inert, $('#row-2').getAnimations().length]),
    ).toEqual([0, false, 0]);
    expect(await scene.errors()).toEqual([]);
  });
}

test('a direction mirrors in right-to-left, and the threshold can be set', async ({ driver }) => {
  const scene = await open(driver, {
    root: 'dir="rtl"',
    content: rows(30, 'data-swipe-direction="startToEnd" data-drag-dismiss-distance="20%"'),
  });
  await across(driver, 100, 450);
  expect((await scene.heard()).filter((each) => each !== 'click')).toEqual([]);
  await across(driver, 300, 190);
  expect(await scene.heard()).toContain('row-2 start-to-end');
});

test('Delete dismisses the focused row, which the page can collapse and still bring back', async ({ driver }) => {
  const scene = await open(driver, { head: '<style>[data-state="dismissed"] { display: none }</style>' });
  await driver.evaluate(() => $('#row-1').focus());
  await driver.key('Delete');
  expect(await scene.heard()).toEqual(['settling', 'dismissed', 'row-1 start-to-end']);
  expect((await scene.rect('#row-2')).top).toBe(106);
  await scene.change(() => sw.swipeDismiss($('#row-1')).undo());
  expect(await scene.rect('#row-1')).toMatchObject({ x: 0, top: 106, height: 50 });
});

test('a cancel brings the row back, and a carousel in it keeps its own drag', async ({ driver }) => {
  const scene = await open(driver, {
    content: rows(
      30,
      '',
      '<div class="carousel" style="width: 250px; overflow: auto"><div style="width: 900px; height: 50px"></div></div>',
    ),
  });
  await across(driver, 480, 120, { hold: true });
  await scene.settled();
  await driver.touch.cancel();
  expect(await scene.heard()).toEqual(['dragging', 'settling', 'idle']);
  await across(driver, 240, 10);
  expect((await scene.heard()).filter((each) => each !== 'click')).toEqual([]);
  if (driver.can.touchPan) expect(await driver.evaluate(() => $('#row-2 .carousel').scrollLeft)).toBeGreaterThan(150);
});

test('a thousand rows cost nothing until touched, and touching many keeps few awake', async ({ driver }) => {
  const head = `<script>
    window.sizes = [];
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (message, ...rest) {
      for (const { nodes } of message.inputs ?? []) if (nodes) sizes.push(nodes.length);
      postMessage.call(this, message, ...rest);
    };</script>`;
  const scene = await open(driver, { head, content: rows(1000) });
  const marked = () =>
    driver.evaluate(() => [...document.querySelectorAll('.row')].filter((row) => row.attributes.length > 4).length);
  expect([await driver.evaluate(() => Math.max(...sizes)), await marked()]).toEqual([2, 0]);
  for (const y of [80, 130, 180, 230]) {
    await driver.click({ x: 250, y });
    expect(await scene.heard()).toEqual(['click']);
  }
  expect([await driver.evaluate(() => Math.max(...sizes)), await marked()]).toEqual([3, 1]);
});

test('a snackbar swipes away toward the end only', async ({ driver }) => {
  const scene = await open(driver, { scroller: 'root' });
  await scene.change(
    () =>
      void Object.assign(window, { reason: sw.snackbar($('#page'), { text: 'Saved', duration: 'indefinite' }).show() }),
  );
  await across(driver, 450, 50, {}, 670);
  await scene.settled();
  expect(await scene.attribute('[role=status]', 'data-state')).toBe('shown');
  await across(driver, 50, 450, {}, 670);
  expect(await driver.evaluate(() => reason)).toBe('swipe');
  await scene.change(() => void sw.snackbar($('#page'), { text: 'Again', duration: 'indefinite' }).show());
  expect(await driver.evaluate(() => [rect('[role=status]').x, getComputedStyle($('[role=status]')).opacity])).toEqual([
    0,
    '1',
  ]);
});

for (const reducedMotion of [false, true]) {
  test(`the app can refuse a swipe or a key, but not its own command (reduced motion: ${reducedMotion})`, async ({
    driver: usual,
    driverWith,
  }) => {
    const driver = reducedMotion ? await driverWith({ reducedMotion }) : usual;
    const scene = await open(driver);
    await driver.evaluate(() => {
      addEventListener('scrollwork:beforeswipe', (event) => {
        heard.push(`may ${event.detail.direction}`);
        if (event.target.id === 'row-4') event.target.remove();
        else if (event.target.id !== 'row-3') event.preventDefault();
      });
      $('#row-1').focus();
    });
    await driver.key('Delete');
    expect(await scene.heard()).toEqual(['settling', 'may start-to-end', 'idle']);
    expect(await driver.evaluate(() => document.activeElement.id)).toBe('row-1');
    await across(driver, 400, 100);
    expect(await scene.heard()).toEqual(['dragging', 'settling', 'may end-to-start', 'idle']);
    expect((await scene.rect('#row-2')).x).toBe(0);

    await across(driver, 400, 100, {}, 230);
    expect(await scene.heard()).toEqual([
      'dragging',
      'settling',
      'may end-to-start',
      'dismissed',
      'row-3 end-to-start',
    ]);
    await across(driver, 400, 100, {}, 280);
    expect(await scene.heard()).toEqual(['dragging', 'settling', 'may end-to-start']);
    await driver.evaluate(() => sw.swipeDismiss($('#row-2')).dismiss());
    expect(await scene.heard()).toEqual(['settling', 'dismissed', 'row-2 start-to-end']);
    expect(await scene.errors()).toEqual([]);
  });
}

for (const [layout, css] of [
  ['margins', '.row { margin-block: 8px }'],
  ['a gap', '#content { display: flex; flex-direction: column; gap: 8px }'],
]) {
  test(`a dismissed row's gap glides shut before the app hears of it, and open again (${layout})`, async ({
    driver,
  }) => {
    const scene = await open(driver, { content: rows(30, 'data-close-gap'), head: `<style>${css}</style>` });
    await driver.evaluate(() => {
      const rest = rect('#row-2').top;
      const risen = () => Math.round(rest - rect('#row-2').top);
      // The glide is sought, so that no clock decides what is seen.
      const seek = () => {
        const glide = $('#row-1')
          .getAnimations()
          .find(({ effect }) => effect.getKeyframes()[0]?.marginBottom);
        const at = (time) => Object.assign(glide, { currentTime: time }) && risen();
        window.glides.push([at(0), at(100) > 10 && risen() < 48, at(200)]);
      };
      Object.assign(window, { risen, glides: [] });
      addEventListener('scrollwork:swipe-gap', () => queueMicrotask(seek), true);
      addEventListener('scrollwork:dismiss', () => glides.push(risen()));
    });
    await driver.evaluate(() => sw.swipeDismiss($('#row-1')).dismiss());
    await driver.waitFor(() => glides.length === 2);
    await scene.change(() => sw.swipeDismiss($('#row-1')).undo());
    expect(await driver.evaluate(() => [glides, risen(), rect('#row-1').x])).toEqual([
      [[0, true, 58], 58, [58, true, 0]],
      0,
      0,
    ]);
  });
}

test("the page's own transition can close the gap too", async ({ driver }) => {
  const head = '<style>.row { transition: height 1000s linear } .row[data-state=dismissed] { height: 0 }</style>';
  const scene = await open(driver, { head });
  await scene.change(() => sw.swipeDismiss($('#row-1')).dismiss());
  // This has everything measured.
  await scene.change(() => $('#row').style.setProperty('height', '60px'));
  expect((await scene.rect('#row-1')).height).toBeGreaterThan(40);
});
