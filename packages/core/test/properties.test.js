import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp, defineBehavior } from '../src/index.ts';
import { SimulatedPage } from '../src/testing/simulated-page.ts';
import { Channels } from '../src/tracks/channels.ts';
import { lookAhead } from '../src/tracks/look-ahead.ts';
import { valueAt } from '../src/tracks/value-at.ts';
import { bar, float, view } from './specs.js';

const SEEDED = { seed: 20261220, numRuns: 150 };
const FLAGS = ['enterAlways', 'enterAlwaysCollapsed', 'exitUntilCollapsed', 'underCollapsed', 'snap'];

/** Curved, stateful and eventful, as a user's behavior might be. */
const swinger = defineBehavior({
  name: 'swinger',
  state: { travel: [0] },
  onNestedScroll(child, { consumed }) {
    child.state.travel[0] = clamp(child.state.travel[0] + consumed, 0, 300);
    child.x = 80 * Math.sin(child.state.travel[0] / 100);
    child.scale = 1 + child.state.travel[0] / 300;
    child.emit('swung');
    child.setTimer('rest', 100);
  },
});

const lengths = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((quarters) => quarters / 4);

const rows = fc
  .tuple(lengths(20, 260), lengths(0, 100), fc.subarray(FLAGS), fc.integer({ min: 0, max: 5 }))
  .map(([height, share, flags, fixed]) => ({
    height,
    minHeight: (height * share) / 100,
    options: { scrollFlags: [fixed === 0 ? '' : 'scroll', ...flags].join(' ') },
    parts: {
      layers: [
        { y: 0, height: 20, options: { collapseMode: 'pin' } },
        { y: 0, height, options: { collapseMode: 'parallax' } },
        {
          x: 16,
          y: height - 20,
          width: 200,
          height: 20,
          css: { 'font-size': '32px' },
          options: { collapseMode: 'title' },
        },
      ],
      collapsedTitle: [{ width: 125, height: 14, css: { 'font-size': '20px' } }],
    },
  }));

const actions = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('scroll'), lengths(-500, 600)) },
  fc.constant(['stop']),
  lengths(-3000, 3000).map((distance) => ['fling', distance * 2, distance]),
  fc.boolean().map((expanded) => ['send', 'bar', { expanded, animate: true }]),
  lengths(0, 3000).map((listRange) => ['update', { listRange }]),
  fc.tuple(fc.constant('replaceRows'), fc.array(rows, { minLength: 1, maxLength: 3 })),
);

const scenes = fc.record({
  rows: fc.array(rows, { minLength: 1, maxLength: 3 }),
  overlapTop: fc.oneof(fc.constant(0), lengths(0, 80)),
  listRange: fc.oneof(fc.constant(0), lengths(0, 3000), fc.constant(1e6)),
  actions: fc.array(actions, { maxLength: 12 }),
});

function play({ rows, overlapTop, listRange, actions }, afterEach = () => {}) {
  const anchored = float('anchored', undefined, { anchor: 'bar', anchorGravity: 'bottom end' });
  const children = [bar(...rows), view({ overlapTop }), anchored, float('swinger', 'swinger')];
  const page = new SimulatedPage({ behaviors: [swinger], children, listRange });
  page.replaceRows = (next) => {
    children[0].parts = { rows: next };
    page.update({ children });
  };
  for (const [method, ...args] of actions) {
    page[method](...args);
    afterEach(page);
  }
  expect(page.errors).toEqual([]);
  return page;
}

test("what the bar consumed plus the list's scroll is the native position, and both stay in range", () => {
  const check = (page) => {
    const { y, state } = page.child('bar');
    expect(-y + page.listScroll).toBeCloseTo(page.position, 6);
    expect(y).toBeLessThanOrEqual(0);
    expect(y).toBeGreaterThanOrEqual(-state.range);
    expect(page.listScroll).toBeGreaterThanOrEqual(0);
    expect(page.position).toBeLessThanOrEqual(page.engine.scroller.y.max);
  };
  fc.assert(
    fc.property(scenes, (scene) => void play(scene, check)),
    SEEDED,
  );
});

test('the tracks on the page equal scrolling step by step, within half a pixel', () => {
  const UNTOUCHED = { translate: [0, 0], scale: [1, 1], rotate: [0], opacity: [1] };
  const follow = (scene, direction, step) => {
    const page = play(scene);
    const { scene: live, scroller } = page.engine;
    const channels = new Channels(live.sorted, live.stage, scroller);
    let worst = 0;
    for (let at = page.position, count = 0; at >= 0 && at <= scroller.y.max; count++) {
      scroller.y.moveTo(at, 'touch');
      live.propagate();
      const values = channels.read();
      for (const { view, property, offset, weight } of channels.all) {
        const track = page.tracks.get(view.id)?.[property]?.keyframes;
        (track ? valueAt(track, at) : UNTOUCHED[property]).forEach((value, index) => {
          worst = Math.max(worst, Math.abs(value - values[offset + index]) * weight);
        });
      }
      // Fine steps near here and near the top, strides through a very long list.
      at += direction * (count > 800 && at > 6000 ? 2999 : step);
    }
    expect(worst).toBeLessThanOrEqual(0.5);
  };
  fc.assert(fc.property(scenes, fc.constantFrom(1, -1), lengths(1, 7), follow), SEEDED);
});

test('look-ahead changes no state and fires no event', () => {
  const picture = ({ scene, scroller }) => ({
    views: scene.nodes
      .flatMap((node) => node.family)
      .map((view) => [view.bounds, view.opacity, view.hidden, [...view.data], view.tweens.size]),
    nodes: scene.nodes.map((node) => [node.state, [...node.timers], node.uncommitted]),
    axes: scroller.axes.map(({ position, list, max, sessions }) => [
      position,
      list,
      max,
      Object.values(sessions).map((each) => each?.length),
    ]),
    stage: [scene.stage.events, scene.stage.scrollRequest, scene.stage.listScroll, scene.stage.muted],
  });
  fc.assert(
    fc.property(scenes, (scene) => {
      const { engine } = play(scene);
      const before = structuredClone(picture(engine));
      lookAhead(engine.scene, engine.scroller);
      expect(picture(engine)).toEqual(before);
    }),
    SEEDED,
  );
});
