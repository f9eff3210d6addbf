// What only a browser's own gesture code shows of a sheet.
import { openSheet, rows } from '../../pages/sheet-scene.js';
import { expect, NO_SNAP, test } from '../../support/test.js';

const point = (y) => ({ x: 150, y });
const LIST = {
  panel: 'style="height: 600px"',
  inside: `<div id="own" style="height: 100%; overflow: auto">${rows(60)}</div>`,
};

async function expectRest(driver, scene, state, top) {
  await driver.still();
  await expect.poll(() => scene.at()).toEqual([state, top]);
}

for (const [kind, setup, start, state, top] of [
  [
    'an open sheet',
    { ...LIST, attributes: 'data-peek-height="300" data-initial-state="expanded"' },
    100,
    'collapsed',
    400,
  ],
  ['a modal sheet', { ...LIST, attributes: 'data-modal data-skip-collapsed data-initial-state="expanded"' }, 100],
  [
    'a sheet that scrolls at any height',
    { attributes: 'data-snap-points="500 200 100%" data-scroll-at-any-height' },
    200,
    'collapsed',
    500,
  ],
]) {
  test(`${kind} follows a finger that drags its list down, and never jumps back`, async ({ driver }) => {
    test.skip(!driver.can.touchSnap, NO_SNAP);
    const scene = await openSheet(driver, setup);
    const travel = state ? 250 : 450;
    await driver.evaluate(() => {
      let lowest = 0;
      window.jump = 0;
      $('#sheet').addEventListener('scroll', () => {
        lowest = Math.max(lowest, rect('#panel').top);
        jump = Math.max(jump, lowest - rect('#panel').top);
      });
    });
    await driver.drag(point(start + 100), point(start + 100 + travel), { hold: true });
    await driver.waitFor((least) => rect('#panel').top > least, start + travel - 40);
    expect(await driver.evaluate(() => jump)).toBeLessThan(3);
    await driver.touch.up();
    if (state) await expectRest(driver, scene, state, top);
    else await driver.waitFor(() => sheet.state === 'hidden');
    expect(await scene.errors()).toEqual([]);
  });
}

test('a finger that lowers an open sheet and comes back goes on into its list', async ({ driver }) => {
  test.skip(!driver.can.touchSnap, NO_SNAP);
  const scene = await openSheet(driver, {
    ...LIST,
    attributes: 'data-peek-height="300" data-initial-state="expanded"',
  });
  await driver.drag(point(500), point(620), { hold: true });
  await driver.waitFor(() => sheet.state === 'dragging');
  await driver.touch.glide(point(480));
  await driver.waitFor(() => $('#own').scrollTop > 0 || $('#sheet').hasAttribute('data-scrollwork-lent'));
  await driver.touch.glide(point(300));
  await driver.waitFor(() => $('#own').scrollTop > 100);
  await driver.touch.rest();
  await driver.touch.up();
  await expectRest(driver, scene, 'expanded', 100);
});

test('a sheet takes a drag after a tap in it, and the page behind stays', async ({ driver }) => {
  const inside = '<button id="play" style="width: 200px; height: 110px" onclick="window.plays = true">Play</button>';
  const scene = await openSheet(driver, {
    attributes: 'data-peek-height="120"',
    panel: 'style="height: 480px"',
    inside,
  });
  await driver.tap(point(660));
  await driver.waitFor(() => window.plays);
  await driver.still();
  // All the way, since WebKitGTK does not snap after a touch.
  await driver.drag(point(660), point(260));
  await expectRest(driver, scene, 'expanded', 220);
  expect(await scene.position()).toBe(0);
});

test('a sheet works without computedStyleMap, as in Firefox (simulated elsewhere)', async ({ driver }) => {
  const scene = await openSheet(driver, {
    head: '<script>delete Element.prototype.computedStyleMap</script>',
    attributes: 'data-peek-height="120"',
    panel: 'style="height: 480px"',
    inside: '',
  });
  for (const [state, top] of [
    ['expanded', 220],
    ['collapsed', 580],
  ]) {
    await driver.evaluate((state) => sheet.setState(state), state);
    await expectRest(driver, scene, state, top);
    await driver.waitFor(() => document.elementFromPoint(250, 150).closest('#view'));
  }
  await scene.change(() => $('#sheet').setAttribute('data-hideable', ''));
  await driver.still();
  expect([await scene.errors(), await driver.evaluate(() => Boolean($('[data-sheet-handle]')))]).toEqual([[], true]);
});

test('a fling that is let go just short of the top of a tall panel leaves the sheet open', async ({ driver }) => {
  test.skip(!driver.can.touchSnap, NO_SNAP);
  const scene = await openSheet(driver, { attributes: 'data-peek-height="120" data-initial-state="expanded"' });
  for (const short of [10, 25, 45]) {
    await scene.change((by) => $('#sheet').scrollBy(0, by), 240 + short);
    await driver.drag(point(200), point(440), { fling: true });
    await driver.waitFor(() => rect('#panel').top > -1);
    await driver.still();
    // A fling that has overshot is held back for a while, and must not go on afterwards.
    await driver.waitFor(() => !$('#sheet').style.overflow);
    await expectRest(driver, scene, 'expanded', 0);
  }
  // The same fling from the top is for the sheet.
  await driver.drag(point(200), point(440), { fling: true });
  await driver.waitFor(() => sheet.state === 'collapsed');
});

for (const [kind, setup, list] of [
  ['panel', { inside: rows(12) }, '#panel'],
  ['list', { panel: 'style="height: 700px"', inside: LIST.inside.replace(rows(60), rows(16)) }, '#own'],
]) {
  test(`flicks at the end of a ${kind} that scrolls at any height leave the sheet where it is`, async ({ driver }) => {
    const attributes = 'data-snap-points="300 450 600" data-scroll-at-any-height';
    const scene = await openSheet(driver, { ...setup, attributes });
    const isAtEnd = (list) => $(list).scrollTop > $(list).scrollHeight - $(list).clientHeight - 1;
    await scene.change((list) => $(list).scrollTo(0, $(list).scrollHeight - $(list).clientHeight - 150), list);
    await driver.still();
    for (let flick = 0; flick < 3; flick++) {
      await driver.drag(point(680), point(450), { fling: true });
      await driver.waitFor(isAtEnd, list);
      await driver.still();
    }
    expect([await scene.at(), await scene.heard()]).toEqual([['collapsed', 400], []]);
  });
}
