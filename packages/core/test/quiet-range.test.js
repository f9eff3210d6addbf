import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineBehavior } from '../src/index.ts';
import { SimulatedPage } from '../src/testing/simulated-page.ts';
import { bar, float, row, view } from './specs.js';

const tallRow = (scrollFlags, parts) => row(600, scrollFlags, { minHeight: 56, parts });
const COLLAPSING = 'scroll exitUntilCollapsed';

/** Scrolls by `distance` in two reports, and gives the range that the second is answered with. */
function quietAfter(distance, children, behaviors = []) {
  const page = new SimulatedPage({ behaviors, children });
  page.scroll(distance - 8);
  page.scroll(8);
  expect(page.errors).toEqual([]);
  return page.lastUpdate.quiet;
}

test('a quiet range lies ahead of the scroll, and stops short of a change of state', () => {
  expect(quietAfter(28, [bar(tallRow(COLLAPSING)), view()])).toEqual({ axis: 'y', from: 20, to: 340 });
  expect(quietAfter(508, [bar(tallRow(COLLAPSING)), view()])).toEqual({ axis: 'y', from: 500, to: 532 });
});

test('there is none at rest, nor at an end', () => {
  const page = new SimulatedPage({ children: [bar(tallRow(COLLAPSING)), view()] });
  page.scroll(100);
  expect(page.lastUpdate.quiet).toBeDefined();
  page.scroll(-100);
  expect(page.lastUpdate.quiet).toBeUndefined();
  page.scroll(100);
  page.stop();
  expect(page.lastUpdate.quiet).toBeUndefined();
});

describe('there is none with', () => {
  const withHook = (state, onNestedScroll) => [
    [bar(tallRow('')), view(), float('mine', 'mine')],
    [defineBehavior({ name: 'mine', state, onNestedScroll })],
  ];
  test.each([
    ['someone watching the offset', [[{ ...bar(tallRow(COLLAPSING)), options: { offsetWatched: true } }, view()]]],
    ['a quick-return bar', [[bar(tallRow('scroll enterAlways')), view()]]],
    ['a bar that hides on scroll', [[bar(tallRow('')), view(), float('bottom', 'hide-on-scroll')]]],
    ['an event for each delta', withHook({}, (child) => child.emit('moved'))],
    ['a style for each position', withHook({}, (child) => child.setStyle('--at', `${child.parent.listScroll}`))],
    [
      'a sum of the distance',
      withHook({ sum: 0 }, ({ state }, { consumed }) => {
        state.sum += Math.abs(consumed);
      }),
    ],
    ['a list of the deltas', withHook({ all: new Set() }, ({ state }, { consumed }) => void state.all.add(consumed))],
  ])('%s', (_name, setup) => expect(quietAfter(100, ...setup)).toBeUndefined());

  test('but a behavior that does none of this has one', () => {
    expect(quietAfter(100, ...withHook({}, () => {}))).toBeDefined();
  });
});

test('a page that is silent in quiet ranges is told the same, at the same positions, as one that reports all', () => {
  const milestone = defineBehavior({
    name: 'milestone',
    state: { passed: 0 },
    onNestedScroll(child) {
      child.x = Math.min(child.parent.listScroll, 200) / 3;
    },
    onCommit(child) {
      const passed = Math.floor(child.parent.listScroll / 150);
      if (passed !== child.state.passed) child.emit('passed', passed);
      child.state.passed = passed;
    },
  });
  const scenes = fc.record({
    flags: fc.constantFrom('', 'scroll', COLLAPSING, 'scroll enterAlways', 'scroll enterAlways enterAlwaysCollapsed'),
    others: fc.subarray(['fab', 'milestone', 'hide-with-app-bar', 'hide-on-scroll']),
    legs: fc.array(fc.tuple(fc.integer({ min: -30, max: 50 }), fc.integer({ min: 1, max: 25 })), { maxLength: 6 }),
  });
  let skipped = 0;

  const play = ({ flags, others, legs }, keepsQuiet) => {
    const floats = others.map((name) => float(name, name, name === 'fab' ? { anchor: 'bar' } : {}));
    const children = [bar(tallRow(flags)), view(), ...floats];
    const page = new SimulatedPage({ behaviors: [milestone], children, listRange: 9000, reducedMotion: true });
    const told = [];
    let position = 0;
    for (const delta of legs.flatMap(([delta, frames]) => Array(frames).fill(delta))) {
      position = Math.max(0, position + delta);
      const { quiet } = page.lastUpdate;
      if (keepsQuiet && quiet && position >= quiet.from && position <= quiet.to) skipped++;
      else page.scroll(position - page.position);
      told.push([children.map(({ id }) => id && page.data(id)), page.events.splice(0)]);
    }
    page.scroll(position - page.position);
    return {
      told,
      poses: page.engine.scene.nodes.map(({ x, y }) => [x, y].map((each) => Math.round(each * 1000) + 0)),
    };
  };

  fc.assert(
    fc.property(scenes, (scene) => void expect(play(scene, true)).toEqual(play(scene, false))),
    { seed: 20261220, numRuns: 150 },
  );
  expect(skipped).toBeGreaterThan(500);
});

test('a page that samples its tracks gets no quiet range', () => {
  const page = new SimulatedPage({ children: [bar(tallRow(COLLAPSING)), view()] });
  page.scroll(20);
  const quietIf = (sampled, y) =>
    page.engine.answer({
      sequence: y,
      applied: 0,
      time: 0,
      sampled,
      inputs: [{ type: 'scroll', x: 0, y, maxX: 0, maxY: 2544 }],
    }).quiet;
  expect([quietIf(true, 28), quietIf(false, 36)]).toEqual([
    undefined,
    expect.objectContaining({ from: expect.any(Number) }),
  ]);
});

describe('a smooth scroll of a child', () => {
  const pager = { id: 'pager', behavior: 'pager', width: 360, height: 500, parts: { pages: [{}, {}, {}] } };

  /** Sends the pager to its last page, and gives a function that reports an input of its and returns the answer. */
  function setOff(behaviors = [], others = []) {
    const page = new SimulatedPage({ behaviors, children: [pager, ...others] });
    const { id } = page.view('pager');
    let sequence = 100;
    const answer = (input) =>
      page.engine.answer({ applied: sequence++, sequence, time: 0, inputs: [{ view: id, ...input }] });
    const scrollTo = (x) => answer({ type: 'scroll', x, y: 0, maxX: 720, maxY: 0 });
    scrollTo(0);
    answer({ type: 'message', message: { index: 2, animate: true } });
    return { id, answer, scrollTo };
  }

  test('is quiet all the way, until the user takes over', () => {
    const { id, answer, scrollTo } = setOff();
    expect(scrollTo(10).quiet).toEqual({ axis: 'x', view: id, from: 10, to: expect.closeTo(720) });
    expect(answer({ type: 'wheel', x: -5, y: 0 }).quiet).toBeUndefined();
    expect(scrollTo(30).quiet).toBeUndefined();
  });

  test('is quiet only as far as a dependent has nothing to say', () => {
    const dots = defineBehavior({
      name: 'dots',
      dependsOn: (_child, other) => other.elementId === 'pager',
      onDependencyChanged: (child, { scroll }) => child.setData('past', scroll.position > 200),
    });
    const { to } = setOff([dots], [float('dots', 'dots')]).scrollTo(10).quiet;
    expect(to).toBeGreaterThan(200 - 16);
    expect(to).toBeLessThanOrEqual(200);
  });
});
