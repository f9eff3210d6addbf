// What is in a sheet keeps its place, and its own input.
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const point = (y, x = 400) => ({ x, y });
const LIST = {
  panel: 'style="height: 600px"',
  inside: `<div id="own" style="height: 100%; overflow: auto">${rows(60)}</div>`,
};
const listTop = (driver) => driver.evaluate(() => page.settled().then(() => Math.round($('#own').scrollTop)));

test('a script can scroll the list of a collapsed sheet', async ({ driver }) => {
  const scene = await openSheet(driver, { ...LIST, attributes: 'data-peek-height="300" data-hideable' });
  await scene.change(() => $('#line-30').scrollIntoView({ block: 'nearest' }));
  const [row, panel] = [await scene.rect('#line-30'), await scene.rect('#panel')];
  expect([row.top >= panel.top, row.bottom <= 700]).toEqual([true, true]);
  await scene.change(() => $('#own').scrollTo(0, 1200));
  for (const state of ['expanded', 'collapsed']) await scene.set(state);
  expect(await listTop(driver)).toBe(1200);
});

test('a finger scrolls back the list of a collapsed sheet before it moves the sheet', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const scene = await openSheet(driver, { ...LIST, attributes: 'data-peek-height="300" data-hideable' });
  await scene.change(() => $('#own').scrollTo(0, 1200));
  for (const state of ['expanded', 'collapsed']) await scene.set(state);
  await driver.drag(point(450), point(690), { pointer: 'touch' });
  const back = await listTop(driver);
  expect([await scene.at(), back < 1000]).toEqual([['collapsed', 400], true]);
  await driver.drag(point(650), point(350), { pointer: 'touch' });
  expect([await scene.at(), await listTop(driver)]).toEqual([['expanded', 100], back]);
});

for (const [kind, setup] of Object.entries({ list: LIST, 'tall panel': {} })) {
  test(`a row of a ${kind} can be scrolled into view as its dialog opens`, async ({ driver }) => {
    const scene = await openSheet(driver, { ...setup, tag: 'dialog' });
    await scene.change(() => {
      sheet.open();
      $('#line-30').scrollIntoView();
    });
    const { top, bottom } = await scene.rect('#line-30');
    expect([top >= 0, bottom <= 700]).toEqual([true, true]);
  });
}

const FIELD_BELOW_THE_SCREEN = {
  inside: `${rows(4)}<input id="field" style="height: 40px">${rows(60).replaceAll('line-', 'next-')}`,
  attributes: 'data-snap-points="200 400 100%"',
};

test('a row just below the screen can be scrolled into view or focused, and one in view moves nothing', async ({
  driver,
}) => {
  const scene = await openSheet(driver, FIELD_BELOW_THE_SCREEN);
  const reveal = (selector, behavior = 'instant') =>
    driver.evaluate(
      ([selector, behavior]) => $(selector).scrollIntoView({ block: 'nearest', behavior }),
      [selector, behavior],
    );
  // While the focus is elsewhere, the page's scroll padding allows for the sheet, and the browser heeds that too.
  await scene.change(() => $('#sheet button').focus());
  await reveal('#line-3');
  expect(await scene.at()).toEqual(['collapsed', 500]);
  for (const [act, state, top] of [
    [() => reveal('#field'), 'half-expanded', 300],
    // Nearer to the stop at 400, which would still hide it.
    [() => reveal('#next-4'), 'expanded', 0],
  ]) {
    await scene.set('collapsed');
    await act();
    await driver.waitFor((state) => sheet.state === state, state);
    expect([await scene.at(), await scene.position()]).toEqual([[state, top], 0]);
  }
  await scene.set('collapsed');
  await reveal('#field', 'smooth');
  await driver.waitFor(() => sheet.state === 'half-expanded');
  await scene.set('collapsed');
  // How far a focus scrolls is up to the browser.
  await driver.evaluate(() => $('#field').focus());
  await driver.waitFor(() => /expanded/.test(sheet.state) && rect('#field').bottom <= 700);
});

test('a short drag falls back, though the focused field is below the screen', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const scene = await openSheet(driver, FIELD_BELOW_THE_SCREEN);
  await driver.evaluate(() => $('#field').focus());
  await driver.waitFor(() => /expanded/.test(sheet.state) && rect('#field').bottom <= 700);
  await scene.set('collapsed');
  await driver.drag(point(650), point(590), { pointer: 'touch' });
  expect(await scene.at()).toEqual(['collapsed', 500]);
});

for (const [kind, setup] of Object.entries({
  dialog: { tag: 'dialog', attributes: '' },
  'data-modal sheet': { attributes: 'data-modal' },
  'sheet that shows': { attributes: '' },
})) {
  test(`a row that is scrolled to along with a command to a ${kind} shows, at the lowest stop that it can`, async ({
    driver,
  }) => {
    const attributes = `${setup.attributes} data-snap-points="200 400 600"`;
    const scene = await openSheet(driver, { ...setup, attributes });
    const seen = [];
    for (const [row, block] of [
      ['#line-30', 'nearest'],
      ['#line-1', 'nearest'],
      ['#line-5', 'nearest'],
      ['#line-30', 'start'],
    ]) {
      await scene.change(
        ([row, block]) => {
          sheet.snapTo(0);
          $(row).scrollIntoView({ block });
        },
        [row, block],
      );
      seen.push([(await scene.at())[0], Math.round((await scene.rect(row)).top)]);
      await scene.change((state) => sheet.setState(state), kind === 'sheet that shows' ? 'collapsed' : 'hidden');
    }
    expect(seen).toEqual([
      ['expanded', 650],
      ['collapsed', 550],
      ['half-expanded', 550],
      ['expanded', 100],
    ]);
  });
}

test('a sheet opens far enough to show its autofocus field, and open() resolves if it is removed', async ({
  driver,
}) => {
  const inside = `${rows(6)}<input id="field" autofocus>`;
  const scene = await openSheet(driver, { inside, attributes: 'data-modal data-peek-height="200"' });
  await scene.change(() => void sheet.open().then(() => (window.isAnswered = true)));
  expect(await driver.evaluate(() => [sheet.state, document.activeElement.id])).toEqual(['expanded', 'field']);
  await driver.evaluate(() => $('#sheet').remove());
  await driver.waitFor(() => window.isAnswered);
});

test('a dialog whose first control is at the end of a long text opens at the start of that', async ({ driver }) => {
  const scene = await openSheet(driver, { tag: 'dialog', inside: `${rows(60)}<button>Accept</button>` });
  await scene.change(() => void sheet.open());
  expect(await scene.at()).toEqual(['collapsed', 281]);
});

test('a sticky footer stays at the bottom during a drag by the handle, and leaves with the panel', async ({
  driver,
}) => {
  const inside = `<form>${rows(30)}<footer id="foot" style="position: sticky; bottom: 0; height: 56px"></footer></form>`;
  const scene = await openSheet(driver, { inside, attributes: 'data-peek-height="200" data-hideable' });
  const bottoms = [];
  await driver.mouse.down(250, 512);
  for (const y of [400, 600, 692]) {
    await driver.mouse.move(250, y);
    await scene.settled();
    bottoms.push(Math.round((await scene.rect('#foot')).bottom));
  }
  expect(bottoms).toEqual([700, 700, 736]);
});

test('controls inside a handle are controls', async ({ driver }) => {
  const inside = `<header data-sheet-handle style="height: 60px"><input id="query"><button id="star">Star</button></header>${rows(8)}`;
  const scene = await openSheet(driver, { inside, attributes: 'data-peek-height="120"' });
  await driver.click('#query');
  await driver.type('new york');
  await driver.key('ArrowUp');
  await driver.click('#star');
  expect([
    await scene.at(),
    await driver.evaluate(() => [$('#query').value, $('header[data-sheet-handle]').role]),
  ]).toEqual([
    ['collapsed', 580],
    ['new york', null],
  ]);
  await driver.click(point(620));
  expect((await scene.at())[0]).toBe('expanded');
});

test('a drag on data-no-drag, or off the handle with data-handle-only, never moves the sheet', async ({ driver }) => {
  const inside = `<div style="height: 30px"></div><div id="pad" style="height: 100px"></div>
    <div id="own" data-no-drag style="height: 100px; overflow: auto"><div style="height: 900px"></div></div><div style="height: 370px"></div>`;
  const scene = await openSheet(driver, { inside, attributes: 'data-peek-height="300"' });
  const pointers = driver.can.touchPan ? ['mouse', 'touch'] : ['mouse'];
  await scene.change(() => sw.configure($('#pad'), { noDrag: true }));
  for (const pointer of pointers)
    for (const y of [500, 600]) await driver.drag(point(y), point(y - 250), { pointer, steps: 4 });
  const scrolled = await listTop(driver);
  if (driver.can.touchPan) expect(scrolled).toBeGreaterThanOrEqual(200);
  await scene.change(() => sw.configure($('#sheet'), { handleOnly: true }));
  for (const pointer of pointers) await driver.drag(point(680), point(400), { pointer, steps: 4 });
  expect([await scene.at(), await scene.heard()]).toEqual([['collapsed', 400], []]);
  await driver.drag(point(412, 250), point(150, 250), { pointer: 'touch', steps: 4 });
  expect(await scene.at()).toEqual(['expanded', 100]);
});

test('with data-scroll-at-any-height the content scrolls to its end while the sheet is collapsed', async ({
  driver,
}) => {
  const scene = await openSheet(driver, {
    attributes: 'data-peek-height="300" data-scroll-at-any-height',
    inside: rows(10),
  });
  await driver.wheel(400, 600, 0, 240);
  await driver.waitFor(() => Math.round(rect('#line-9').bottom) === 700);
  expect(await scene.at()).toEqual(['collapsed', 400]);
  await scene.set('expanded');
  expect([await scene.at(), (await scene.rect('#line-9')).bottom]).toEqual([['expanded', 200], 700]);
});

test("a change of the content's height is animated from where the sheet was, with no change of state", async ({
  driver,
}) => {
  const scene = await openSheet(driver, {
    attributes: 'data-initial-state="expanded"',
    panel: 'style="height: 300px"',
    inside: '',
  });
  for (const [from, height] of [
    [400, 500],
    [200, 150],
  ]) {
    const { first, flights } = await driver.evaluate(async (height) => {
      const flights = [];
      $('#sheet').animate = (keyframes, options) => {
        if (options.duration > 0) flights.push(Number.parseFloat(keyframes[0].translate.split(' ')[1]));
        return Element.prototype.animate.call($('#sheet'), keyframes, options);
      };
      $('#panel').style.height = `${height}px`;
      // An observer made now runs after the page side's, just before the first paint.
      const first = await new Promise((resolve) =>
        new ResizeObserver(() => resolve(rect('#panel').top)).observe($('#panel')),
      );
      await page.settled();
      return { first, flights };
    }, height);
    expect([first, flights[0], await scene.at()]).toEqual([from, from - (700 - height), ['expanded', 700 - height]]);
  }
  expect([await scene.heard(), await scene.errors()]).toEqual([[], []]);
});

test('a drawer with data-swipe-to-open follows a swipe from the edge, and no other', async ({ driver }) => {
  const scene = await openSheet(driver, {
    tag: 'dialog',
    behavior: 'drawer',
    attributes: 'data-swipe-to-open',
    inside: '',
  });
  const swipe = (from, to, options) =>
    driver.drag(point(330, from), point(330, to), { pointer: 'touch', steps: 4, ...options });
  await swipe(60, 400);
  await swipe(10, 90);
  expect([(await scene.at())[0], await driver.evaluate(() => $('#sheet').open)]).toEqual(['hidden', false]);
  await swipe(10, 250, { hold: true });
  // Chromium keeps back the last move of a touch that it takes for a scroll.
  await driver.touch.move(251, 330);
  await driver.waitFor(() => sheet.state === 'dragging' && Math.abs(rect('#panel').right - 240) <= 1);
  await driver.touch.up();
  expect([await scene.at('right'), await scene.errors()]).toEqual([['expanded', 320], []]);
});

test('a flick on the panel hides a sheet that is not modal', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const scene = await openSheet(driver, { attributes: 'data-peek-height="300" data-hideable' });
  await driver.drag(point(450), point(690), { pointer: 'touch', fling: true });
  await driver.waitFor(() => sheet.state === 'hidden');
  expect(await scene.errors()).toEqual([]);
});
