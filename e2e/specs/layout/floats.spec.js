import { items, openScene, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const CSS = '* { scrollbar-width: none } .dot { width: 20px; height: 20px; margin: 10px }';
const corners = (driver, ...ids) =>
  driver.evaluate((ids) => ids.map((id) => [Math.round(rect(id).x), Math.round(rect(id).y)]), ids);

for (const scroller of Object.keys(SCROLLERS)) {
  test(`gravity, keylines and anchors hold while the ${scroller} scrolls, and mirror`, async ({ driver }) => {
    const floats = `
      <i id="corner" class="dot" data-gravity="bottom end"></i>
      <i id="middle" class="dot" data-gravity="center"></i>
      <i id="lined" class="dot" data-keyline="1" data-gravity="end top"></i>
      <i id="on-bar" class="dot" data-anchor="#bar" data-anchor-gravity="bottom|start"></i>
      <i id="on-button" class="dot" data-anchor="toolbar" data-anchor-gravity="bottom center-horizontal" data-gravity="bottom center-horizontal"></i>
      <i id="on-item" class="dot" data-anchor="item-5" data-anchor-gravity="top center-horizontal"></i>`;
    const scene = await openScene(driver, { scroller, css: CSS, floats, root: 'data-keylines="16, 72"' });
    const all = () => corners(driver, '#corner', '#middle', '#lined', '#on-bar', '#on-button', '#on-item');
    expect(await all()).toEqual([
      [470, 670],
      [240, 340],
      [72, 10],
      [10, 190],
      [240, 56],
      [240, 440],
    ]);
    await scene.scrollTo(300);
    expect(await all()).toEqual([
      [470, 670],
      [240, 340],
      [72, 10],
      [10, 46],
      [240, 56],
      [240, 140],
    ]);
    await scene.change(() => $('#page').setAttribute('dir', 'rtl'));
    await scene.scrollTo(1e6);
    expect(await all()).toEqual([
      [10, 670],
      [240, 340],
      [408, 10],
      [470, 46],
      [240, 56],
      [240, 10],
    ]);
    expect(await scene.position()).toBe(2500);
    expect(await scene.errors()).toEqual([]);
  });

  test(`a bottom bar, a snackbar and a FAB move together and never overlap (${scroller})`, async ({ driver }) => {
    const floats = `<nav id="nav" data-layout-behavior="hide-on-scroll" style="height: 60px"><a href="#">Home</a></nav>
      <button id="fab" data-layout-behavior="fab">+</button>`;
    const scene = await openScene(driver, { scroller, rows: QUICK_RETURN, floats });
    await scene.change(() => void sw.snackbar($('#page'), { text: 'Saved', duration: 'indefinite' }).show());
    // Where a timed track begins, its animations are stepped through by hand, so that no frame is missed.
    await driver.evaluate(() => {
      window.gaps = [];
      const gap = () =>
        [rect('#nav').top - rect('[role=status]').bottom, rect('[role=status]').top - rect('#fab').bottom].map(
          Math.round,
        );
      $('#nav').addEventListener('scrollwork:visibility', () => {
        const timed = document
          .getAnimations()
          .filter((each) => each.playState === 'running' && each.timeline === document.timeline);
        const starts = timed.map((each) => each.startTime);
        for (const time of [0, 40, 80, 120, 160]) {
          for (const [index, each] of timed.entries()) each.currentTime = starts[0] + time - starts[index];
          gaps.push({ top: Math.round(rect('#nav').top), gap: gap().join() });
        }
      });
    });
    for (const [position, top, state] of [
      [600, 700, 'hidden'],
      [500, 640, 'shown'],
    ]) {
      await scene.scrollTo(position);
      const gaps = await driver.evaluate(() => gaps.splice(0));
      expect(new Set(gaps.map(({ top }) => top)).size).toBeGreaterThan(3);
      expect(new Set(gaps.map(({ gap }) => gap.replace(/-?[01],1[567]/, 'clear')))).toEqual(new Set(['clear']));
      expect([(await scene.rect('#nav')).top, (await scene.rect('[role=status]')).bottom]).toEqual([top, top]);
      expect(await scene.attribute('#nav', 'data-state')).toBe(state);
    }
    await scene.scrollTo(1e6);
    expect((await scene.rect('#content')).bottom).toBeCloseTo(700, 0);
    await scene.scrollTo(1e6);
    expect((await scene.rect('#content')).bottom).toBeCloseTo(700, 0);
  });
}

test('a float follows its own content as that changes, and an anchor that arrives late', async ({ driver }) => {
  const floats =
    '<p id="note" data-gravity="bottom end" style="margin: 0">a</p><i id="dot" class="dot" data-anchor="late"></i>';
  const scene = await openScene(driver, { scroller: 'root', css: CSS, floats, content: items(3) });
  await scene.change(() => {
    $('#note').innerHTML = 'two longer<br>lines';
    $('#content').insertAdjacentHTML('beforeend', '<p id="late"></p>');
  });
  const note = await scene.rect('#note');
  expect([Math.round(note.right), note.bottom, note.height]).toEqual([500, 700, 48]);
  expect(await corners(driver, '#content', '#dot')).toEqual([
    [0, 200],
    [10, 340],
  ]);
});
