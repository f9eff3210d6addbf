import { expect, test } from 'vitest';
import { appBar, defineBehavior } from '../src/index.ts';
import { SimulatedPage } from '../src/testing/simulated-page.ts';
import { valueAt } from '../src/tracks/value-at.ts';
import { collapsingBar, float, quickReturnBar, view } from './specs.js';

const trackOf = (page, id, property = 'translate') => page.tracks.get(page.view(id).id)?.[property]?.keyframes;
const timedOf = (page, id) => page.lastUpdate.views.find((each) => each.id === page.view(id).id)?.timed;
const half = defineBehavior({
  name: 'half',
  dependsOn: [appBar],
  onDependencyChanged: (child, bar) => void Object.assign(child, { y: bar.y / 2 }),
});
const anchored = () => float('dot', undefined, { anchor: 'bar', anchorGravity: 'bottom end' });

test('a collapsing bar, the content and an anchored element need no transform, and a track that holds is not sent again', () => {
  const page = new SimulatedPage({
    children: [collapsingBar(), view(), anchored(), float('half', 'half')],
    behaviors: [half],
  });
  expect(['bar', 'view', 'dot'].map((id) => trackOf(page, id))).toEqual([undefined, undefined, undefined]);
  expect(trackOf(page, 'half')).toEqual([
    [0, 0, 0],
    [144, 0, -72],
  ]);
  for (const delta of [33.3, 500, -480.7]) {
    page.scroll(delta);
    expect(page.lastUpdate.views.filter((each) => each.tracks)).toEqual([]);
  }
});

test("a quick-return bar's track slides along with the position, so it too is sent once", () => {
  const page = new SimulatedPage({ children: [quickReturnBar(), view(), anchored()] });
  for (const [delta, start] of [
    [1000, 944],
    [-20, 944],
    [-300, 680],
    [30, 680],
    [-710, 0],
  ]) {
    page.scroll(delta);
    expect(trackOf(page, 'bar')).toEqual([
      [start, 0, 0],
      [start + 56, 0, -56],
    ]);
    expect(page.lastUpdate.views.filter((each) => each.id === page.view('bar').id && each.tracks)).toEqual([]);
  }
});

test('a list a thousand times as long costs less than twice the look-ahead', () => {
  const cost = (listRange) => {
    let calls = 0;
    const counter = defineBehavior({ name: 'counter', onNestedScroll: () => void calls++ });
    const page = new SimulatedPage({
      behaviors: [counter],
      children: [quickReturnBar(), float('c', 'counter')],
      listRange,
    });
    calls = 0;
    page.scroll(listRange / 2);
    return calls;
  };
  expect(cost(2e7)).toBeLessThan(2 * cost(2e4));
});

const slider = defineBehavior({
  name: 'slider',
  defaults: { gravity: 'bottom', insetEdge: 'bottom' },
  onMessage: (child, y) => child.animate({ y }, { duration: 200, easing: 'decelerate' }),
  onAnimationEnd: (child) => child.emit('arrived'),
});

test('an animation and whatever follows it go out once, as timed tracks', () => {
  const dodger = float('dodger', undefined, { gravity: 'bottom', dodgeInsetEdges: 'bottom' });
  const page = new SimulatedPage({ behaviors: [slider], children: [float('slider', 'slider'), dodger] });
  page.send('slider', -100);
  expect(valueAt(timedOf(page, 'slider').translate, 100)[1]).toBeCloseTo(-75, 0);
  expect(valueAt(timedOf(page, 'dodger').translate, 100)[1]).toBeCloseTo(-115, 0);
  expect(trackOf(page, 'dodger')).toEqual([[0, 0, -140]]);

  page.advance(100);
  expect(page.lastUpdate.views).toEqual([]);
  page.send('slider', 0);
  expect(timedOf(page, 'slider').translate[0]).toEqual([100, 0, -75]);
  page.advance(200);
  expect(page.events.map(({ type }) => type)).toEqual(['arrived']);
  expect(page.lastUpdate).toMatchObject({ animating: false, wakeAt: undefined });
});

test('an animation adds to a scroll track instead of replacing it', () => {
  const rider = float('rider', 'slider', { anchor: 'bar', anchorGravity: 'bottom' });
  const page = new SimulatedPage({ behaviors: [slider], children: [quickReturnBar(), rider] });
  page.send('rider', 30);
  expect(trackOf(page, 'rider')).toEqual([
    [0, 0, 30],
    [36, 0, -6],
  ]);
  expect(timedOf(page, 'rider').transform[0]).toEqual([0, 0, -30]);
});

test('under reduced motion an animation ends at once', () => {
  const page = new SimulatedPage({ behaviors: [slider], children: [float('slider', 'slider')], reducedMotion: true });
  page.send('slider', -100);
  expect([page.view('slider').y, timedOf(page, 'slider'), page.events.length]).toEqual([-100, undefined, 1]);
});
