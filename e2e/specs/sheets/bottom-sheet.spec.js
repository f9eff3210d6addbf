import { SCROLLERS } from '../../pages/scene.js';
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const THREE_STOPS = 'data-peek-height="120" data-fit-to-contents="false" data-expanded-offset="40" data-hideable';
const point = (y, x = 400) => ({ x, y });

for (const scroller of Object.keys(SCROLLERS)) {
  test(`every state can be set, with its events, and an anchored FAB follows (${scroller})`, async ({ driver }) => {
    const more =
      '<button id="fab" data-layout-behavior="fab" data-anchor="sheet" data-anchor-gravity="top end">+</button>';
    const scene = await openSheet(driver, { scroller, attributes: THREE_STOPS, more });
    await scene.scrollTo(300);
    expect(await scene.at()).toEqual(['collapsed', 580]);
    for (const [state, top, offset] of [
      ['half-expanded', 350, 230 / 540],
      ['hidden', 700, -1],
      ['expanded', 40, 1],
      ['collapsed', 580, 0],
    ]) {
      await driver.evaluate((state) => sheet.setState(state), state);
      expect(await scene.at()).toEqual([state, top]);
      expect(await scene.heard()).toEqual(['settling', state]);
      expect(await driver.evaluate(() => slides.at(-1))).toBeCloseTo(offset, 3);
      expect(await scene.attribute('#fab', 'data-state')).toBe(state === 'expanded' ? 'hidden' : 'shown');
    }
    expect((await scene.rect('#fab')).top).toBeCloseTo(552, 0);
    expect([await scene.position(), await scene.errors()]).toEqual([300, []]);
  });
}

test('the peek is automatic unless given, and a short sheet fits its contents', async ({ driver }) => {
  const scene = await openSheet(driver, { inside: rows(10) });
  expect(await scene.at()).toEqual(['collapsed', 281]);
  await scene.set('expanded');
  expect(await scene.at()).toEqual(['expanded', 200]);
  await scene.change(() => $('#line-0').remove());
  expect(await scene.at()).toEqual(['expanded', 250]);
});

test('a mouse drags it and lets it settle by position or by velocity, while the page outside scrolls and takes clicks', async ({
  driver,
}) => {
  const scene = await openSheet(driver, { attributes: THREE_STOPS });
  await scene.wheel(400);
  const position = await scene.position();
  await driver.drag(point(650), point(470), { pointer: 'mouse', hold: true });
  expect(await scene.at()).toEqual(['dragging', 400]);
  await driver.mouse.up();
  await scene.settled();
  expect((await scene.heard()).slice(0, 2)).toEqual(['dragging', 'settling']);
  await scene.set('half-expanded');
  await driver.drag(point(400), point(460), { pointer: 'mouse' });
  expect(await scene.at()).toEqual(['half-expanded', 350]);
  expect(await scene.position()).toBe(position);
  await driver.evaluate(() =>
    addEventListener('click', ({ target }) => Object.assign(window, { clicked: target.closest('#view, #sheet').id })),
  );
  await driver.click(point(200));
  expect(await driver.evaluate(() => clicked)).toBe('view');
});

test('the wheel opens it and scrolls on into its list', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: 'data-peek-height="300"' });
  await driver.wheel(400, 600, 0, 360);
  await driver.waitFor(() => sheet.state === 'expanded');
  await scene.settled();
  await driver.wheel(400, 600, 0, 240);
  await driver.waitFor(() => rect('#panel').top < -100);
  expect([(await scene.at())[0], await scene.position()]).toEqual(['expanded', 0]);
});

for (const [kind, setup, listScroll] of [
  ['flows in the panel', {}, () => Math.max(0, -rect('#panel').top)],
  [
    'has its own scroller',
    { panel: 'style="height: 100%"', inside: `<div id="own" style="height: 100%; overflow: auto">${rows(60)}</div>` },
    () => $('#own').scrollTop,
  ],
]) {
  test(`one touch carries the sheet up, on into a list that ${kind}, and back`, async ({ driver }) => {
    test.skip(!driver.can.touchPan, NO_PAN);
    const scene = await openSheet(driver, { attributes: 'data-peek-height="400"', ...setup });
    const glide = async (from, to) => {
      // Step by step, because the browser draws a little ahead of a finger that moves fast.
      for (let step = 1; step <= 3; step++) {
        await driver.touch.move(400, from + ((to - from) * step) / 3);
        await scene.settled();
      }
    };
    // The browser keeps the first pixels, its slop, to itself.
    await driver.touch.down(400, 690);
    await glide(690, 660);
    const slop = 30 - (300 - (await scene.rect('#panel')).top);
    await glide(660, 190 - slop);
    expect([await driver.evaluate(() => sheet.state), await driver.evaluate(listScroll)]).toEqual(['expanded', 200]);
    await glide(190 - slop, 490 - slop);
    expect([...(await scene.at()), await driver.evaluate(listScroll)]).toEqual(['dragging', 100, 0]);
    await glide(490 - slop, 190 - slop);
    await driver.frames(10);
    await driver.touch.up();
    expect((await scene.at())[0]).toBe('expanded');
    expect(await driver.evaluate(listScroll)).toBe(200);
    await driver.touch.down(400, 500);
    await glide(500, 290);
    expect(await driver.evaluate(listScroll)).toBe(410 - slop);
  });

  test(`a hard fling toward the top of a list that ${kind} leaves the sheet open`, async ({ driver }) => {
    test.skip(!driver.can.touchPan, NO_PAN);
    const scene = await openSheet(driver, {
      attributes: 'data-peek-height="120" data-hideable data-initial-state="expanded"',
      ...setup,
    });
    await scene.change(() => ($('#own') ?? $('#sheet')).scrollBy(0, 800));
    await flick(driver, 100, 500);
    await driver.waitFor(() => ($('#own')?.scrollTop ?? -rect('#panel').top) < 1);
    expect(await scene.at()).toEqual(['expanded', 0]);
    expect(await scene.heard()).toEqual([]);
  });
}

/** A touch from row `from` to row `to` in 40 ms by its timestamps, however long the events take to send. */
async function flick(driver, from, to) {
  const cdp = await driver.cdp();
  const start = Date.now() / 1000;
  const send = (type, step) => {
    const touchPoints = type === 'touchEnd' ? [] : [{ x: 400, y: from + ((to - from) * step) / 5 }];
    return cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + step * 0.008 });
  };
  await send('touchStart', 0);
  for (let step = 1; step <= 5; step++) await send('touchMove', step);
  await send('touchEnd', 5);
}

test('a 60 px flick in 40 ms goes to the next detent, 400 px away', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const scene = await openSheet(driver, { attributes: 'data-peek-height="100"', inside: rows(10) });
  await flick(driver, 680, 620);
  await driver.waitFor(() => heard.includes('expanded'));
  expect(await scene.at()).toEqual(['expanded', 200]);
});

test('a tap on an input with jitter focuses it, a mouse drag across text selects it, and the sheet is still', async ({
  driver,
}) => {
  const scene = await openSheet(driver, {
    attributes: 'data-peek-height="300"',
    inside: `<input id="field" style="display: block; height: 50px; width: 150px">${rows(9)}`,
  });
  await driver.mouse.down(50, 425);
  await driver.mouse.move(52, 427);
  await driver.mouse.up();
  expect(await driver.evaluate(() => document.activeElement.id)).toBe('field');
  const { top } = await scene.rect('#line-3');
  await driver.drag(point(top + 12, 20), point(top - 88, 10), { pointer: 'mouse' });
  expect(await driver.evaluate(() => getSelection().toString())).toContain('Line 2');
  expect([await scene.at(), await scene.heard()]).toEqual([['collapsed', 400], []]);
});

test('a carousel, a slider and a map inside keep their drags', async ({ driver }) => {
  const inside = `<div id="carousel" style="height: 80px; margin-top: 30px; overflow: auto"><div style="width: 2000px; height: 60px"></div></div>
    <input id="slider" type="range" value="0" style="display: block; width: 400px; height: 40px; margin: 0"><div id="map" style="height: 100px; touch-action: none"></div>${rows(8)}`;
  const scene = await openSheet(driver, { attributes: 'data-peek-height="300"', inside });
  await driver.drag(point(530, 8), point(480, 300), { pointer: 'mouse' });
  await driver.drag(point(600, 200), point(450, 220), { pointer: 'mouse' });
  expect(await driver.evaluate(() => Number($('#slider').value))).toBeGreaterThan(50);
  if (driver.can.touchPan) {
    await driver.drag(point(470, 400), point(450, 100), { pointer: 'touch' });
    expect(await driver.evaluate(() => $('#carousel').scrollLeft)).toBeGreaterThan(200);
  }
  expect([await scene.at(), await scene.heard()]).toEqual([['collapsed', 400], []]);
});

for (const [name, interrupt] of [
  ['a cancel', (driver) => driver.touch.cancel()],
  ['a second finger', (driver) => driver.touch.down(100, 200, 1)],
  ['the window losing focus (simulated)', (driver) => driver.evaluate(() => void dispatchEvent(new Event('blur')))],
]) {
  test(`after ${name} in a drag on the handle, it settles on a resting state`, async ({ driver }) => {
    const scene = await openSheet(driver, { attributes: THREE_STOPS });
    await driver.drag(point(592, 250), point(392, 250), { pointer: 'touch', hold: true });
    expect(await scene.at()).toEqual(['dragging', 380]);
    await interrupt(driver);
    expect(await scene.at()).toEqual(['half-expanded', 350]);
  });
}

test('a settling sheet can be caught without a jump', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: THREE_STOPS });
  await driver.mouse.move(400, 690);
  // The engine's clock and the animations are stopped part-way, so that the press finds it in flight on any machine.
  const top = await driver.evaluate(async () => {
    const frame = requestAnimationFrame;
    let frozen = await new Promise(frame);
    window.requestAnimationFrame = (callback) => frame(() => callback(frozen));
    let flight;
    $('#sheet').animate = (keyframes, options) => {
      const animation = Element.prototype.animate.call($('#sheet'), keyframes, options);
      if (options.duration > 0) flight = animation;
      return animation;
    };
    sheet.setState('expanded');
    await new Promise((resolve) => $('#sheet').addEventListener('scrollwork:state', resolve, { once: true }));
    frozen += 40;
    flight.pause();
    flight.currentTime = 40;
    return rect('#panel').top;
  });
  expect(top).toBeGreaterThan(100);
  expect(top).toBeLessThan(500);
  await driver.mouse.down();
  await driver.waitFor(() => sheet.state === 'dragging');
  expect(Math.abs((await scene.rect('#panel')).top - top)).toBeLessThan(1);
});

test('the handle is a labelled control that the keyboard operates', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: `${THREE_STOPS} data-handle-label="Resize the details"` });
  await scene.change(() => $('[data-sheet-handle]').focus());
  for (const [key, state] of [
    ['ArrowUp', 'half-expanded'],
    ['Enter', 'expanded'],
    ['Enter', 'collapsed'],
    ['ArrowDown', 'hidden'],
  ]) {
    await driver.key(key);
    expect((await scene.at())[0]).toBe(state);
    expect(await scene.attribute('[data-sheet-handle]', 'aria-expanded')).toBe(String(state === 'expanded'));
  }
  expect(await scene.attribute('button[data-sheet-handle]', 'aria-label')).toBe('Resize the details');
  expect(await driver.evaluate(() => [$('#sheet').inert, getComputedStyle($('#panel')).visibility])).toEqual([
    true,
    'hidden',
  ]);
});

test('one that is not draggable moves only by command', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: 'data-peek-height="200" data-draggable="false"' });
  await driver.drag(point(650), point(200), { pointer: 'mouse' });
  await driver.drag(point(650), point(200), { pointer: 'touch' });
  expect(await scene.at()).toEqual(['collapsed', 500]);
  await driver.evaluate(() => sheet.setState('expanded'));
  expect(await scene.at()).toEqual(['expanded', 0]);
  await driver.drag(point(200), point(650), { pointer: 'touch' });
  expect(await scene.at()).toEqual(['expanded', 0]);
});

test('after a rotation each state keeps its meaning, with no false event', async ({ driver }) => {
  const scene = await openSheet(driver, { attributes: THREE_STOPS });
  for (const [state, [width, height], top] of [
    ['half-expanded', [700, 460], 230],
    ['collapsed', [500, 700], 580],
    ['expanded', [700, 460], 40],
  ]) {
    await scene.set(state);
    await driver.evaluate(() => [heard.splice(0), slides.splice(0)]);
    await driver.setViewport(width, height);
    expect([await scene.at(), await scene.heard(), await driver.evaluate(() => slides)]).toEqual([
      [state, top],
      [],
      [],
    ]);
  }
});

test('the keyboard opening over a focused input lifts it into view, and closing puts it back (simulated viewport)', async ({
  driver,
}) => {
  const scene = await openSheet(driver, {
    attributes: 'data-initial-state="expanded"',
    inside: `${rows(6)}<input id="field">`,
  });
  await scene.change(() => $('#field').focus());
  const before = await scene.rect('#field');
  const keyboard = async (height) => {
    await scene.change((height) => {
      Object.defineProperty(visualViewport, 'height', { value: innerHeight - height, configurable: true });
      visualViewport.dispatchEvent(new Event(height ? 'resize' : 'scroll'));
    }, height);
    await scene.settled();
    return scene.rect('#field');
  };
  const { top, bottom } = await keyboard(300);
  expect([top > 0, bottom <= 400]).toEqual([true, true]);
  expect(await keyboard(0)).toEqual(before);
  expect(await scene.heard()).toEqual([]);
});

test('pinching an open sheet zooms the page', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  await openSheet(driver, { attributes: 'data-initial-state="expanded"' });
  const cdp = await driver.cdp();
  await cdp.send('Emulation.setDeviceMetricsOverride', { width: 500, height: 700, deviceScaleFactor: 1, mobile: true });
  try {
    const spread = (type, gap) =>
      cdp.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: gap
          ? [
              { x: 250 - gap, y: 350, id: 0 },
              { x: 250 + gap, y: 350, id: 1 },
            ]
          : [],
      });
    await spread('touchStart', 30);
    for (let gap = 40; gap <= 150; gap += 10) await spread('touchMove', gap);
    await spread('touchEnd');
    expect(await driver.waitFor(() => visualViewport.scale > 1.5 && sheet.state)).toBe('expanded');
  } finally {
    await cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
    await cdp.send('Emulation.setDeviceMetricsOverride', {
      width: 500,
      height: 700,
      deviceScaleFactor: 1,
      mobile: false,
    });
  }
});

test('an impossible request gets a clear error and changes nothing', async ({ driver }) => {
  const scene = await openSheet(driver, {
    attributes: 'data-fit-to-contents="false" data-half-expanded-ratio="0,25" data-initial-state="halfExpanded"',
  });
  await expect(driver.evaluate(() => sheet.setState('dragging'))).rejects.toThrow(
    '<div#sheet> cannot be set to "dragging". Use one of hidden,',
  );
  await scene.set('hidden');
  await scene.change(() => sw.configure($('#sheet'), { halfExpandedRatio: 1.5 }));
  expect(await scene.errors()).toEqual([
    '<div#sheet> cannot be hidden. Add data-hideable.',
    '<div#sheet> has data-half-expanded-ratio="1.5". Use a number between 0 and 1, such as 0.5.',
  ]);
  expect([await scene.at(), await scene.heard()]).toEqual([['half-expanded', 525], []]);
});

test('destroy leaves a sheet as it was found', async ({ driver }) => {
  const scene = await openSheet(driver, { start: false, attributes: THREE_STOPS });
  const source = () => driver.evaluate(() => document.documentElement.outerHTML);
  const found = await source();
  await driver.evaluate(() => start());
  await scene.set('expanded');
  await driver.evaluate(() => page.destroy());
  expect(await source()).toBe(found);
});

test('a sheet that starts hidden does not peek before any script runs', async ({ driver }) => {
  const sheet = (state) =>
    `<div data-layout-behavior="bottom-sheet" data-hideable data-initial-state="${state}"><section>Panel</section></div>`;
  await driver.open(`<link rel="stylesheet" href="/packages/dom/dist/style.css">
    <div data-coordinator>${sheet('hidden')}${sheet('collapsed')}</div>`);
  const seen = () => [...document.querySelectorAll('section')].map((panel) => getComputedStyle(panel).visibility);
  expect(await driver.evaluate(seen)).toEqual(['hidden', 'visible']);
});

test('a seeded random run of drags, cancels, resizes and commands ends where the last event says', async ({
  driver,
}) => {
  const scene = await openSheet(driver, { attributes: THREE_STOPS });
  let seed = 20261222;
  const random = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const drag = async (pointer, options) => {
    const top = Math.min(Math.max((await scene.rect('#panel')).top, 40), 440);
    await driver.drag(point(top + 12, 250), point(20 + random(420), 250), { pointer, steps: 3, ...options });
  };
  const moves = [
    () => drag('mouse', { fling: true }),
    () => drag('touch', { hold: true }).then(() => driver.touch.cancel()),
    () => driver.wheel(400, 450, 0, random(600) - 300),
    () => driver.setViewport(500, 460 + 40 * random(7)),
    () =>
      driver.evaluate(
        (state) => sheet.setState(state),
        ['hidden', 'collapsed', 'half-expanded', 'expanded'][random(4)],
      ),
  ];
  let last = 'collapsed';
  for (let round = 0; round < 4; round++) {
    for (let move = 0; move < 4; move++) await moves[random(moves.length)]();
    await driver.waitFor(() => page.settled().then(() => !/dragging|settling/.test(sheet.state)));
    const [state, top, height, heard] = await driver.evaluate(() => [
      sheet.state,
      Math.max(40, rect('#panel').top),
      innerHeight,
      window.heard.splice(0),
    ]);
    last = heard.at(-1) ?? last;
    expect(state).toBe(last);
    expect(top).toBeCloseTo(
      { hidden: height, collapsed: height - 120, 'half-expanded': height / 2, expanded: 40 }[state],
      0,
    );
  }
  expect(await scene.errors()).toEqual([]);
});

test("a list's rows go on with the touch when nothing scrolls the list (a frozen page, simulated)", async ({
  driver,
}) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const scene = await openSheet(driver, {
    attributes: 'data-peek-height="400"',
    panel: 'style="height: 100%"',
    inside: `<div id="own" style="height: 100%; overflow: auto">${rows(60)}</div>`,
  });
  const seen = () =>
    driver.evaluate(() => ({
      past: Math.round($('#sheet').scrollTop - 300),
      rows: Math.round(rect('#own').top - rect('#own > *').top),
      list: Math.round($('#own').scrollTop),
    }));
  await driver.evaluate(() => void Object.assign($('#own'), { scrollTo() {} }));
  // Chromium resamples a finger, and may stop more than a step from it. So the steps are small.
  await driver.drag({ x: 400, y: 690 }, { x: 400, y: 190 }, { pointer: 'touch', hold: true, steps: 40 });
  await driver.frames(10);
  const { past, ...frozen } = await seen();
  expect(past).toBeGreaterThan(100);
  expect(frozen).toEqual({ rows: past, list: 0 });

  await driver.evaluate(() => delete $('#own').scrollTo);
  await driver.touch.move(400, 180);
  await driver.frames(10);
  const thawed = await seen();
  expect([thawed.rows, thawed.list]).toEqual([thawed.past, thawed.past]);
  await driver.touch.up();
  await scene.settled();
  expect(await driver.evaluate(() => $('#own').getAnimations({ subtree: true }).length)).toBe(0);
});

test('any float that is anchored to a sheet lies over it', async ({ driver }) => {
  const more = '<p id="badge" data-anchor="sheet" data-anchor-gravity="top" style="width: 40px; height: 40px"></p>';
  const scene = await openSheet(driver, { attributes: THREE_STOPS, more });
  const { x, bottom } = await scene.rect('#badge');
  expect(bottom).toBeCloseTo(600, 0);
  expect(await driver.evaluate(([x, y]) => document.elementFromPoint(x, y).id, [x + 20, bottom - 5])).toBe('badge');
});
