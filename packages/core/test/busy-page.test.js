// On a busy page one report holds many inputs, and the page carries out a command only after it has moved on.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp } from '../src/index.ts';
import { SimulatedPage } from '../src/testing/simulated-page.ts';
import { bar, float, row, view } from './specs.js';

const SEEDED = { seed: 20261224, numRuns: 150 };
const between = (min, max) => fc.integer({ min, max });
const createChildren = () => [
  bar(row(112, 'scroll'), row(64, 'scroll enterAlways'), row(48, '')),
  view(),
  float('refresher', 'pull-to-refresh', {}, { parts: { spinner: [{ height: 40 }] } }),
];

/** A page with an inner list, whose inputs wait until it gets round to a `frame`. */
class BusyPage {
  position = 0;
  #children = createChildren();
  #page = new SimulatedPage({ children: this.#children });
  #inputs = [];
  #command;
  #sequence = 10;
  #applied = 10;
  #listRange = 5000;
  #shifted = 0;
  #list = 0;
  #banner = this.#children[0].parts.rows[0];

  constructor() {
    this.#page.report = (...inputs) => this.#inputs.push(...inputs);
    this.#measure();
    this.frame();
  }

  get #max() {
    return this.#listRange + this.#banner.height + 64;
  }
  get #bar() {
    return this.#page.child('bar');
  }

  scrollBy(distance) {
    this.position = clamp(this.position + distance, 0, this.#max);
  }
  setExpanded(expanded) {
    this.#page.send('bar', { expanded, animate: false });
  }
  drag(on, pointerType, ...steps) {
    for (const [phase, y] of steps) this.#page.pointer(phase, { x: 100, y, on, pointerType });
  }
  addRowsAbove(height) {
    if (this.position === 0) return;
    this.#listRange += height;
    this.#shifted += height;
    this.position += height;
  }
  resizeBanner(height) {
    this.#banner.height = height;
    this.#measure();
  }
  turnPage(position) {
    this.#list++;
    this.#shifted = 0;
    this.position = position;
    this.#measure();
  }

  /** Reports, and keeps the answer's command for `apply`. */
  frame(ends = false) {
    this.apply();
    const inputs = [...this.#inputs.splice(0), { type: 'scroll', ...this.#reading() }];
    if (ends) inputs.push({ type: 'scroll-end' });
    const update = this.#page.engine.answer({ sequence: ++this.#sequence, applied: this.#applied, time: 0, inputs });
    expect(update.errors).toEqual([]);
    this.#command = update.scroll;
    return { position: this.position, offset: this.#bar.y + 0, listScroll: this.#page.listScroll };
  }
  apply() {
    if (this.#command) this.scrollBy(this.#command.to - this.position);
    this.#command = undefined;
    this.#applied = this.#sequence;
  }

  #reading() {
    this.scrollBy(0);
    return { x: 0, y: this.position, maxX: 0, maxY: this.#max, shifted: this.#shifted };
  }
  #measure() {
    this.#page.update({});
    const [measure] = this.#inputs.splice(-2);
    const viewport = { ...measure.viewport, scroller: 'inner', sticky: false, scrollerId: this.#list, waited: true };
    this.#inputs.push({ ...measure, viewport, scroll: this.#reading() });
  }
}

test.each([
  [true, { position: 3000 - 176, offset: 0, listScroll: 3000 - 176 }],
  [false, { position: 3000, offset: -176, listScroll: 3000 - 176 }],
])('a scroll and a command for the bar in one frame both have their effect (expanded: %s)', (expanded, outcome) => {
  const page = new BusyPage();
  page.scrollBy(60);
  page.frame(true);
  page.setExpanded(expanded);
  page.scrollBy(2940);
  page.frame();
  expect(page.frame(true)).toEqual(outcome);
});

test.each([40, 200])('a command to collapse goes all the way if the banner becomes %i px in that frame', (height) => {
  const page = new BusyPage();
  page.setExpanded(false);
  page.resizeBanner(height);
  page.frame();
  expect(page.frame(true)).toEqual({ position: height + 64, offset: -height - 64, listScroll: 0 });
});

test('whatever shares a report, the bar and the list add up to the position', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('down', 'move', 'move', 'up', 'cancel'), between(-150, 300)), {
    maxLength: 4,
  });
  const actions = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('frame'), fc.boolean()) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('scrollBy'), between(-400, 400)) },
    fc.tuple(fc.constant('scrollBy'), fc.constantFrom(-9000, 3000)),
    fc.constant(['apply']),
    fc.tuple(fc.constant('setExpanded'), fc.boolean()),
    steps.map((each) => ['drag', 'bar', 'touch', ...each]),
    steps.map((each) => ['drag', 'view', 'mouse', ...each]),
    fc.tuple(fc.constant('addRowsAbove'), between(1, 500)),
    fc.tuple(fc.constant('resizeBanner'), between(40, 200)),
    fc.tuple(fc.constant('turnPage'), between(0, 600)),
  );
  const check = (sequence) => {
    const page = new BusyPage();
    for (const [verb, ...args] of [...sequence, ['frame'], ['frame']]) {
      const seen = page[verb](...args);
      if (!seen) continue;
      expect(seen.listScroll - seen.offset).toBeCloseTo(seen.position, 6);
      expect(seen.listScroll).toBeGreaterThanOrEqual(0);
    }
  };
  fc.assert(fc.property(fc.array(actions, { maxLength: 40, size: 'max' }), check), SEEDED);
});
