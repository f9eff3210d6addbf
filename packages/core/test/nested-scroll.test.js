import { expect, test } from 'vitest';
import { clamp, defineBehavior, option } from '../src/index.ts';
import { SimulatedPage } from '../src/testing/simulated-page.ts';
import { createHarness } from '../src/testing.ts';
import { bar, collapsingBar, float, row, view } from './specs.js';

const tell =
  (name) =>
  (child, { overscroll, ...detail }) =>
    child.emit(overscroll ? `over${name}` : name, detail);

/** Reports each hook as an event, which look-ahead does not fire. */
const witness = defineBehavior({
  name: 'witness',
  options: { axes: option.flags(['x', 'y'], ['y']), swallow: option.boolean() },
  onStartNestedScroll: (child, { axis }) => child.options.axes.includes(axis),
  onNestedScrollAccepted: tell('accepted'),
  onNestedPreScroll: tell('pre-scroll'),
  onNestedScroll: tell('scroll'),
  onNestedPreFling(child, fling) {
    child.emit('pre-fling', fling);
    return child.options.swallow;
  },
  onNestedFling: tell('fling'),
  onStopNestedScroll: tell('stop'),
});

const holder = defineBehavior({
  name: 'holder',
  options: { holds: option.length(100), axis: option.choice(['x', 'y'], 'y') },
  state: { held: 0 },
  scrollRange: (child, axis) => (axis === child.options.axis ? child.options.holds : 0),
  onStartNestedScroll: (child, { axis }) => axis === child.options.axis,
  onNestedPreScroll({ state, options }, { delta }) {
    const before = state.held;
    state.held = clamp(before + delta, 0, options.holds);
    return state.held - before;
  },
});

const open = (children, more) => new SimulatedPage({ behaviors: [witness, holder], children, ...more });
const heard = (page) => page.events.splice(0).map(({ type, detail }) => [type, ...Object.values(detail)].join(' '));

test("a fling runs Android's sequence, and its scroll starts before the touch stops", () => {
  const page = open([collapsingBar(), float('w', 'witness')]);
  page.scroll(200);
  page.fling(1000, 300);
  expect(heard(page)).toEqual([
    'accepted y touch',
    'pre-scroll y touch 200',
    'scroll y touch 56 0',
    'pre-fling y 1000',
    'fling y 1000',
    'accepted y non-touch',
    'stop y touch true',
    'pre-scroll y non-touch 300',
    'scroll y non-touch 300 0',
    'stop y non-touch false',
  ]);
});

test('one behavior can swallow the fling for all, but the momentum still arrives', () => {
  const page = open([float('a', 'witness'), float('b', 'witness', { swallow: true })]);
  page.scroll(10);
  page.fling(1000, 300);
  const types = page.events.map(({ type }) => type);
  expect(types.filter((type) => type === 'pre-fling')).toHaveLength(2);
  expect(types).not.toContain('fling');
  expect(page.listScroll).toBe(310);
});

test('a behavior that declines hears nothing, and the other axis has its own scroll', () => {
  const page = open([float('w', 'witness', { axes: 'x' }), float('h', 'holder', { axis: 'x', holds: 30 })], {
    listRangeX: 500,
  });
  page.scroll(50);
  expect(heard(page)).toEqual([]);
  page.scroll(50, 'x');
  expect(heard(page)).toEqual(['accepted x touch', 'pre-scroll x touch 50', 'scroll x touch 20 0']);
});

test('several claimants all see the whole delta, and the largest claim counts', () => {
  const page = open([view(), float('a', 'holder', { holds: 30 }), float('b', 'holder', { holds: 100 })]);
  page.scroll(150);
  expect([page.child('a').state.held, page.child('b').state.held, page.listScroll]).toEqual([30, 100, 50]);
  expect(page.engine.scroller.y.runway).toBe(100);
});

test('hooks run in child order', () => {
  const page = open([float('first', 'witness', { anchor: 'second' }), float('second', 'witness')]);
  page.scroll(5);
  expect(page.events.filter(({ type }) => type === 'scroll').map(({ id }) => id)).toEqual(['first', 'second']);
});

test('a finger or wheel that pushes against an end is unconsumed scroll', () => {
  const page = open([float('w', 'witness')], { listRange: 100 });
  page.scroll(-30);
  expect(heard(page)).toContain('overscroll y touch 0 -30');
  page.scroll(200);
  page.stop();
  heard(page);
  page.report({ type: 'wheel', x: 0, y: 120 });
  expect(heard(page)).toContain('overscroll y non-touch 0 120');
  page.report({ type: 'wheel', x: 0, y: -120 });
  expect(heard(page)).toEqual([]);
});

test('the user interrupts a requested scroll by scrolling the other way', () => {
  const page = open([collapsingBar(), view()]);
  const { engine } = page;
  page.scroll(600);
  page.stop();
  const answer = (...inputs) => engine.answer({ sequence: 99, applied: 98, time: 0, inputs });
  const at = (y) => ({ type: 'scroll', x: 0, y, maxX: 0, maxY: 2144 });
  const message = { type: 'message', view: page.view('bar').id, label: '', message: { expanded: true, animate: true } };
  expect(answer(message).scroll).toMatchObject({ from: 600, to: 456 });
  answer(at(560), at(570), at(400));
  expect([page.view('bar').y, page.listScroll]).toEqual([-114, 286]);
});

test('a pull that is over leaves the next scroll to the bar, whether a finger or a mouse made it', () => {
  const refresher = float('refresher', 'pull-to-refresh', {}, { parts: { spinner: [{ height: 40 }] } });
  const pulls = {
    mouse(page) {
      for (const [index, phase] of ['down', 'move', 'move', 'up'].entries())
        page.pointer(phase, { x: 100, y: 300 + 20 * index, on: 'view', pointerType: 'mouse' });
    },
    finger(page) {
      page.scroll(-30);
      // The end is reported before the page has applied the claim.
      page.engine.answer({ sequence: 99, applied: 0, time: 0, inputs: [{ type: 'touch', phase: 'cancel' }] });
      page.engine.answer({ sequence: 100, applied: 0, time: 0, inputs: [{ type: 'scroll-end' }] });
    },
  };
  for (const [name, pull] of Object.entries(pulls)) {
    const page = open([collapsingBar(), view(), refresher]);
    pull(page);
    expect(page.child('refresher').state.phase, name).toBe('leaving');
    page.report({ type: 'scroll', x: 0, y: 50, maxX: 0, maxY: 2144 });
    expect(page.child('bar').y, name).toBe(-50);
  }
});

test("rows that come above the screen in the middle of a bar's own scroll add nothing to that scroll", () => {
  const page = open([collapsingBar(), view()]);
  const answer = (...inputs) => page.engine.answer({ sequence: 99, applied: 0, time: 0, inputs });
  const at = (y, shifted) => ({ type: 'scroll', x: 0, y, maxX: 0, maxY: 2144 + shifted, shifted });
  page.scroll(200);
  page.stop();
  const { id, label } = page.child('bar');
  answer({ type: 'message', view: id, label, message: { expanded: true, animate: true } });
  answer(at(5200, 5000));
  answer(at(0, 5000));
  answer(at(300, 5000));
  expect([page.child('bar').y, page.listScroll]).toEqual([-144, 156]);
  answer(at(0, 5000), at(5200, 5000));
  answer({ type: 'message', view: id, label, message: { expanded: true, animate: true } });
  answer(at(6200, 6000));
  answer(at(5500, 6000));
  expect([page.child('bar').y + 0, page.listScroll]).toEqual([0, 5500]);
});

test('what sticks below a bar is told of no more return than the bar can leave', () => {
  const rows = [row(96, 'scroll exitUntilCollapsed', { minHeight: 56 }), row(48, 'scroll enterAlways')];
  expect(createHarness({ children: [bar(...rows), view()] }).data('bar')['scrollwork-ranges']).toBe('40 40');
});

/** A snapping bar that was let go at 185 of its 300, and whose snap the page has carried as far as `reached`. */
function snapping(reached) {
  const page = open([bar(row(356, 'scroll exitUntilCollapsed snap', { minHeight: 56 })), view()]);
  let sequence = 100;
  /** Unlike the page's own `report`, this carries out no scroll. It returns where the engine asks to go. */
  const tell = (...inputs) => page.engine.answer({ applied: sequence++, sequence, time: 500, inputs }).scroll?.to;
  const touch = (phase) => ({ type: 'touch', phase, x: 0, y: -185, time: 500 });
  page.scroll(185);
  expect(tell(touch('up'), { type: 'scroll-end' })).toBe(300);
  tell({ type: 'scroll', ...page.engine.scroller.reading, y: reached });
  return { tell, touch };
}

test.each([185, 200])('a bar snaps again after a finger has stopped it at %i and lifted without moving', (reached) => {
  const { tell, touch } = snapping(reached);
  expect(tell(touch('down'))).toBeUndefined();
  expect(tell(touch('up'), { type: 'scroll-end' })).toBe(300);
});

test('a snap that is cut short is asked for again, but not once it makes no headway', () => {
  const { tell } = snapping(200);
  expect(tell({ type: 'scroll-end' })).toBe(300);
  expect(tell({ type: 'scroll-end' })).toBeUndefined();
});
