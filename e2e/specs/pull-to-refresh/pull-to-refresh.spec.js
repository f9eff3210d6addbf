import { openScene, SCROLLERS } from '../../pages/scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const point = (y, x = 400) => ({ x, y });

async function open(driver, setup) {
  const scene = await openScene(driver, setup);
  await scene.change(() => {
    window.calls = 0;
    window.puller = sw.pullToRefresh(
      $('#page'),
      () => new Promise((resolve, reject) => Object.assign(window, { calls: calls + 1, resolve, reject })),
    );
  });
  const look = () =>
    driver.evaluate(async () => {
      await page.settled();
      return [
        calls,
        $('.scrollwork-refresh').parentElement.dataset.state,
        Math.round(rect('.scrollwork-refresh').y + rect('.scrollwork-refresh').height / 2 - 20 - rect('#bar').bottom),
      ];
    });
  return { ...scene, look };
}

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a pull expands the bar first, then refreshes until the function settles (${scroller})`, async ({ driver }) => {
    test.skip(!driver.can.touchPan, NO_PAN);
    const scene = await open(driver, { scroller });
    await scene.scrollTo(2000);
    await driver.drag(point(250), point(650), { pointer: 'touch' });
    expect([await scene.look(), (await scene.position()) < 1700]).toEqual([[0, 'idle', -40], true]);
    await scene.scrollTo(144);
    await driver.drag(point(250), point(400), { pointer: 'touch' });
    expect(await scene.look()).toEqual([0, 'idle', -40]);
    await scene.scrollTo(144);
    await driver.drag(point(250), point(650), { pointer: 'touch', steps: 20 });
    expect([await scene.look(), (await scene.rect('#content')).top]).toEqual([[1, 'refreshing', 24], 200]);
    await driver.drag(point(250), point(650), { pointer: 'touch' });
    await scene.change(() => resolve());
    expect(await scene.look()).toEqual([1, 'idle', -40]);
    expect(await driver.evaluate(() => getComputedStyle(document.documentElement).overscrollBehaviorY)).toBe('none');
  });

  test(`turning round drains the pull before anything scrolls (${scroller})`, async ({ driver }) => {
    test.skip(!driver.can.touchPan, NO_PAN);
    const scene = await open(driver, { scroller });
    await driver.drag(point(300), point(420), { pointer: 'touch', hold: true });
    const [, , pulled] = await scene.look();
    for (const y of [410, 390, 360, 340]) await driver.touch.move(400, y);
    const [, state, drained] = await scene.look();
    expect([
      state,
      pulled > 24,
      drained < 10,
      (await scene.rect('#bar')).bottom,
      Math.round((await scene.rect('#content')).top),
    ]).toEqual(['pulling', true, true, 200, 200]);
    await driver.frames(6);
    await driver.touch.up();
    expect([await scene.look(), await scene.position()]).toEqual([[0, 'idle', -40], 0]);
  });
}

test('the wheel still scrolls a document that has pull to refresh', async ({ driver }) => {
  const scene = await open(driver, { scroller: 'document' });
  await driver.wheel(250, 400, 0, 400);
  await driver.waitFor(() => scrollY > 200);
  await scene.settled();
  expect((await scene.rect('#bar')).bottom).toBe(56);
});

test('a swipe 150 across and 30 down at the top moves only the row', async ({ driver }) => {
  const scene = await open(driver, {
    content: '<p id="swiped" data-layout-behavior="swipe-dismiss" style="height: 300px">Row</p>',
  });
  await driver.drag(point(300, 100), point(330, 250), { pointer: 'touch', hold: true });
  expect([await scene.look(), (await scene.rect('#swiped')).x]).toEqual([[0, 'idle', -40], 150]);
});

test('a mouse, the keyboard and code can refresh, and a failure ends it too', async ({ driver }) => {
  const scene = await open(driver);
  await driver.drag(point(240), point(340), { pointer: 'mouse' });
  expect(await scene.look()).toEqual([0, 'idle', -40]);
  await driver.drag(point(240), point(500), { pointer: 'mouse' });
  expect(await scene.look()).toEqual([1, 'refreshing', 24]);
  await scene.change(() => reject(new Error('offline')));
  expect(await scene.errors()).toEqual(['Refreshing <div#page> failed: Error: offline']);

  await driver.evaluate(() => $('#menu-button').focus());
  await driver.key('Tab');
  await driver.key('Enter');
  await driver.evaluate(() => void puller.refresh());
  expect(await scene.look()).toEqual([2, 'refreshing', 24]);
  await scene.change(() => resolve());
  await driver.evaluate(() => void puller.refresh());
  expect([await scene.look(), await driver.evaluate(() => puller.refreshing)]).toEqual([[3, 'refreshing', 24], true]);
  await scene.change(() => puller.destroy());
  expect(
    await driver.evaluate(() => [$('.scrollwork-refresh'), document.documentElement.style.overscrollBehaviorY]),
  ).toEqual([null, '']);
});

test('the spinner hides the text under it as soon as it is out', async ({ driver }) => {
  const scene = await openScene(driver);
  await scene.change(() => void sw.pullToRefresh($('#page'), () => {}));
  await driver.drag({ x: 400, y: 240 }, { x: 400, y: 320 }, { pointer: 'mouse', hold: true });
  await scene.settled();
  expect(await scene.attribute('[data-layout-behavior="pull-to-refresh"]', 'data-armed')).toBe(null);
  expect(await driver.evaluate(() => getComputedStyle($('.scrollwork-refresh')).opacity)).toBe('1');
});

test('a pull that begins in a nested scroller, a field, a map or a dialog, or outside the root, is not ours', async ({
  driver,
}) => {
  const box = 'display: block; box-sizing: border-box; width: 100%; height: 60px; margin: 0';
  const content = `<div style="${box}; overflow: auto"><div style="height: 900px"></div></div><textarea style="${box}"></textarea>
    <div style="${box}; touch-action: none"></div><div role="dialog" style="${box}"></div><div style="height: 2000px"></div>`;
  const scene = await open(driver, { content });
  await scene.change(() =>
    document.body.insertAdjacentHTML('beforeend', '<div style="position: fixed; inset: 440px 0 200px"></div>'),
  );
  const pointer = driver.can.touchPan ? 'touch' : 'mouse';
  for (const y of [230, 290, 350, 410, 460]) {
    await driver.drag(point(y), point(y + 170), { pointer, steps: 4, fling: true });
    expect([y, ...(await scene.look())]).toEqual([y, 0, 'idle', -40]);
  }
  await driver.drag(point(520), point(690), { pointer });
  expect(await scene.look()).toEqual([1, 'refreshing', 24]);
});

test('while it is paused only code refreshes, and a pull in progress is taken back', async ({ driver }) => {
  const scene = await open(driver);
  const pointer = driver.can.touchPan ? 'touch' : 'mouse';
  await driver.drag(point(240), point(500), { pointer, hold: true });
  await driver.waitFor(() => $('[data-armed]'));
  await scene.change(() => puller.pause());
  await driver.waitFor(() => $('[data-paused][data-state=idle]'));
  await driver[pointer].up();
  for (const pointer of driver.can.touchPan ? ['touch', 'mouse'] : ['mouse'])
    await driver.drag(point(240), point(500), { pointer });
  await driver.evaluate(() => $('#menu-button').focus());
  await driver.key('Tab');
  expect([await scene.look(), await driver.evaluate(() => [puller.paused, document.activeElement.text])]).toEqual([
    [0, 'idle', -40],
    [true, 'Item 0'],
  ]);

  await driver.evaluate(() => void puller.refresh());
  expect(await scene.look()).toEqual([1, 'refreshing', 24]);
  await scene.change(() => resolve());
  await scene.change(() => puller.resume());
  await driver.drag(point(240), point(500), { pointer });
  expect(await scene.look()).toEqual([2, 'refreshing', 24]);
  await scene.change(() => puller.pause());
  expect(await scene.look()).toEqual([2, 'refreshing', 24]);
  await scene.change(() => resolve());
  expect([await scene.look(), await scene.errors()]).toEqual([[2, 'idle', -40], []]);
});

test('a pull that is let go just before a pause does not refresh', { tag: '@once' }, async ({ driver }) => {
  const scene = await open(driver);
  await driver.evaluate(() => addEventListener('scrollwork:refresh', () => puller.pause(), true));
  await driver.drag(point(240), point(500));
  await driver.waitFor(() => puller.paused);
  expect(await scene.look()).toEqual([0, 'idle', -40]);
});

for (const [pointer, event] of [
  ['mouse', 'pointermove'],
  ['mouse', 'mousemove'],
  ['touch', 'touchmove'],
]) {
  test(`a drag that a library claims on the document, by ${event}, is no pull`, async ({ driver }) => {
    test.skip(pointer === 'touch' && !driver.can.touchPan, NO_PAN);
    const scene = await open(driver, { css: 'body { -webkit-user-select: none; user-select: none }' });
    await driver.evaluate((type) => {
      window.library = new AbortController();
      const claim = (event) => {
        event.preventDefault();
        event.stopPropagation();
      };
      document.addEventListener(type, claim, { passive: false, signal: library.signal });
    }, event);
    await driver.drag(point(240), point(540), { pointer, steps: 20 });
    expect(await scene.look()).toEqual([0, 'idle', -40]);
    await driver.evaluate(() => library.abort());
    await driver.drag(point(240), point(540), { pointer });
    expect(await scene.look()).toEqual([1, 'refreshing', 24]);
  });
}

test('the button comes before the content for screen readers, and for Tab also during a refresh', async ({
  driver,
}) => {
  const scene = await open(driver);
  const owned = () =>
    driver.evaluate(() => document.getElementById($('#bar').getAttribute('aria-owns'))?.firstChild.ariaLabel);
  expect(await owned()).toBe('Refresh');
  await scene.change(() => void puller.refresh());
  await driver.evaluate(() => $('#menu-button').focus());
  await driver.key('Tab');
  expect([await driver.evaluate(() => document.activeElement.ariaLabel), await owned(), await scene.look()]).toEqual([
    'Refresh',
    undefined,
    [1, 'refreshing', 24],
  ]);
});

for (const scroller of ['document', 'list']) {
  test(`a mouse pulls from text, a picture or the bar, and still selects along a line (${scroller})`, async ({
    driver,
  }) => {
    const picture = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
    const content = `<img src="${picture}" alt="" style="display: block; width: 200px; height: 50px">${'<p>Some words that a mouse could select</p>'.repeat(40)}`;
    const scene = await open(driver, { scroller, content });
    const selected = () => driver.evaluate(() => String(getSelection()));
    for (const [calls, y] of [262, 225, 100].entries()) {
      await driver.drag(point(y, 60), point(y + 260, 60));
      await expect.poll(scene.look).toEqual([calls + 1, 'refreshing', 24]);
      expect(await selected()).toBe('');
      await scene.change(() => resolve());
    }
    await driver.drag(point(262, 20), point(262, 120), { hold: true });
    await driver.mouse.move(120, 520);
    await driver.mouse.up();
    expect([await scene.look(), (await selected()).length > 100]).toEqual([[3, 'idle', -40], true]);
  });
}

test('a tap on the handle refreshes, and the handle is there only where a pull could begin', async ({ driver }) => {
  const scene = await open(driver, { scroller: 'list' });
  const hasHandle = () =>
    driver.evaluate(
      () => document.elementFromPoint(rect('#bar').width / 2, rect('#bar').bottom + 8).title === 'Refresh',
    );
  await driver.click(point(208, 250));
  await expect.poll(scene.look).toEqual([1, 'refreshing', 24]);
  await scene.change(() => resolve());
  await driver.drag(point(208, 250), point(500, 250), { pointer: 'touch' });
  await expect.poll(scene.look).toEqual([2, 'refreshing', 24]);
  await scene.change(() => resolve());
  for (const [change, isThere] of [
    [() => scroller().scrollTo(0, 600), false],
    [() => scroller().scrollTo(0, 0), true],
    [() => puller.pause(), false],
    [() => void [puller.destroy(), sw.pullToRefresh($('#page'), () => {}, { handle: false })], false],
  ]) {
    await scene.change(change);
    expect(await hasHandle()).toBe(isThere);
  }
});

for (const scroller of Object.keys(SCROLLERS)) {
  test(`rows that a refresh adds above leave those in view where they are (${scroller})`, async ({ driver }) => {
    const scene = await open(driver, { scroller });
    await scene.scrollTo(1000);
    await scene.change(() => void puller.refresh());
    await scene.scrollTo(1200);
    const look = async () => [(await scene.rect('#item-25')).top, (await scene.rect('#bar')).bottom].map(Math.round);
    const before = await look();
    await scene.change(() => $('#content').insertAdjacentHTML('afterbegin', '<p>New</p>'.repeat(3)));
    expect(await look()).toEqual(before);
    // As a framework does, this one renders only after the function has settled.
    await scene.change(() => {
      resolve();
      requestAnimationFrame(() => $('#content').insertAdjacentHTML('afterbegin', '<p>Newer</p>'.repeat(4)));
    });
    expect(await look()).toEqual(before);
  });
}
