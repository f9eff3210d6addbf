import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp } from '../src/index.ts';
import { SimulatedPage } from '../src/testing/simulated-page.ts';
import { findRamp, withoutRamp } from '../src/tracks/ramp.ts';
import { valueAt } from '../src/tracks/value-at.ts';
import { bar, float, row, view } from './specs.js';

const FLOW = { kind: 'flow' };
const PINNED = { kind: 'pinned', since: 0 };

/** A track through pairs of a position and a vertical offset. */
const through = (...points) => ({ axis: 'y', keyframes: points.map(([at, y]) => [at, 0, y]) });

test('what scrolls along is geared by its slope, and what is pinned by one more', () => {
  const track = through([100, 5], [300, -45]);
  const line = { from: 100, length: 200, slope: -0.25 };
  expect(findRamp(track, FLOW)).toEqual({ ...line, gear: -0.25, carrier: 'flow' });
  expect(findRamp(track, PINNED)).toEqual({ ...line, gear: 0.75, carrier: 'pinned' });
  expect(withoutRamp({ ...track, ramp: findRamp(track, FLOW) }).keyframes).toEqual([[100, 0, 5]]);
});

test('a gear is never 0, and the rest of the track makes up for that', () => {
  const track = through([0, 0], [50, -50]);
  const ramp = findRamp(track, PINNED);
  expect(ramp.gear).toBe(0.01);
  expect(withoutRamp({ ...track, ramp }).keyframes).toEqual(through([0, 0], [50, -0.5]).keyframes);
});

test.each([
  ['a curve', through([0, 0], [50, 10], [100, 40]), FLOW],
  ['a way there and back', through([0, 0], [50, 10], [100, 0]), FLOW],
  ['a jump', through([10, 0], [10.06, 40]), FLOW],
  ['a constant', through([0, 10]), FLOW],
  ['a sideways scroll', { ...through([0, 0], [50, 10]), axis: 'x' }, FLOW],
  ["a sheet's own scroll", { ...through([0, 0], [50, 10]), view: 3 }, FLOW],
  ['a float that is not pinned yet', through([0, 0], [50, 10]), { kind: 'pinned', since: 20 }],
  [
    'a move while the header stands',
    through([0, 0], [90, 9]),
    { kind: 'header', bends: [50], riseAt: (at) => Math.min(at, 50) },
  ],
])('%s is no ramp', (_name, track, carrier) => {
  expect(findRamp(track, carrier)).toBeUndefined();
});

test('sideways movement is left to the track', () => {
  const track = {
    axis: 'y',
    keyframes: [
      [0, 0, 0],
      [50, 30, 5],
      [100, 40, 10],
    ],
  };
  const rest = withoutRamp({ ...track, ramp: findRamp(track, FLOW) });
  expect(rest.keyframes).toEqual([
    [0, 0, 0],
    [50, 30, 0],
    [100, 40, 0],
  ]);
});

/** Its header returns by layout, as on most real pages. */
class PageWithFoothold extends SimulatedPage {
  report(...inputs) {
    for (const { viewport } of inputs) if (viewport) viewport.spare = true;
    super.report(...inputs);
  }
}

test('with any flags and after any scrolls, a picture and a bottom bar are where their ramps and the rest put them', () => {
  const flags = fc.subarray(['enterAlways', 'enterAlwaysCollapsed', 'exitUntilCollapsed']);
  const multiplier = fc.constantFrom(-0.5, 0.3, 1, 1.5);
  const deltas = fc.array(fc.integer({ min: -400, max: 600 }), { minLength: 1, maxLength: 6 });
  const property = fc.property(flags, multiplier, deltas, (flags, parallaxMultiplier, deltas) => {
    const layers = [{ id: 'picture', y: 0, height: 200, options: { collapseMode: 'parallax', parallaxMultiplier } }];
    const cover = row(200, ['scroll', ...flags].join(' '), { minHeight: 56, parts: { layers } });
    const page = new PageWithFoothold({ children: [bar(cover), view(), float('nav', 'hide-with-app-bar')] });
    for (const delta of deltas) {
      page.scroll(delta);
      for (const id of ['picture', 'nav']) {
        const track = page.tracks.get(page.view(id).id).translate;
        // A bar that returns in two stages gives the bottom bar two ramps.
        if (id === 'nav' && !track.ramp && flags.includes('enterAlwaysCollapsed')) continue;
        const { carrier, from, length, slope } = track.ramp;
        const travel = carrier === 'header' ? -page.view('bar').y : page.position;
        const [, rest] = valueAt(withoutRamp(track).keyframes, page.position);
        expect(rest + slope * clamp(travel - from, 0, length)).toBeCloseTo(page.view(id).y, 0);
      }
    }
  });
  fc.assert(property, { seed: 20261231, numRuns: 100 });
});
