// The build renames members inside the stock worker. No name that leaves it may be among them.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Engine } from '../packages/core/src/engine.ts';
import { STOCK_BEHAVIORS } from '../packages/core/src/features/stock.ts';
import { createHost } from '../packages/core/src/stock-host.ts';
import { createHarness } from '../packages/core/src/testing.ts';
import { bar, float, row, view } from '../packages/core/test/specs.js';
import { root } from '../scripts/workspace.mjs';

const runWorker = new Function('globalThis', readFileSync(`${root}packages/dom/dist/worker.js`, 'utf8'));

/** Runs the built worker, and mounts one coordinator. Messages are copied, as they are between threads. */
function startWorker() {
  const heard = [];
  const postMessage = (message) => heard.push(structuredClone(message));
  let listener;
  const addEventListener = (_type, added) => {
    listener = added;
  };
  runWorker({ WorkerGlobalScope: true, postMessage, addEventListener });
  const port = { postMessage };
  listener({ data: { scrollwork: 'mount', id: 1 }, ports: [port] });
  const answer = (report) => {
    port.onmessage({ data: structuredClone(report) });
    return heard.pop();
  };
  return { manifest: heard.pop().manifest, answer };
}

const panel = () => ({ parts: { panel: [{ width: 280, height: 400 }] } });
const three = () => [0, 1, 2].map((index) => ({ x: index * 360, y: 0, height: 48 }));
const layers = [
  { y: 0, height: 56, options: { collapseMode: 'pin' } },
  { y: 0, height: 200, options: { collapseMode: 'parallax' } },
];

/** For each stock behavior, an element's options and parts, and the messages that it takes. */
const SUBJECTS = {
  'app-bar': [],
  'scrolling-view': [],
  sticky: [{}],
  fab: [
    { options: { anchor: 'bar', anchorGravity: 'bottom end', hideOnScroll: true } },
    { shown: false },
    { shown: true },
  ],
  'hide-on-scroll': [{ options: { gravity: 'bottom' } }],
  'hide-with-app-bar': [{ options: { gravity: 'bottom' } }],
  snackbar: [{}, { type: 'show', id: 1, duration: 'short' }, { type: 'dismiss', id: 1 }],
  'bottom-sheet': [
    { options: { hideable: true, peekHeight: 80 }, ...panel() },
    { type: 'set', state: 'expanded', animate: true },
    { type: 'step', by: -1 },
  ],
  'side-sheet': [panel(), { type: 'set', state: 'expanded', animate: true }],
  drawer: [panel(), { type: 'set', state: 'expanded', animate: true }],
  'swipe-dismiss': [{ width: 360 }],
  'swipe-actions': [{ width: 360 }],
  tabs: [{ parts: { tabs: three() } }, { index: 1, animate: true }],
  pager: [{ parts: { pages: three() } }, { index: 2, animate: true }],
  'pull-to-refresh': [{}, { refreshing: true }, { refreshing: false }],
};

const between = (min, max) => fc.integer({ min, max });
const place = fc.record({ x: between(-300, 400), y: between(-300, 600), on: fc.constant('it') });
const actionsWith = (messages) =>
  fc.oneof(
    fc.tuple(fc.constant('scroll'), between(-300, 400)),
    fc.constantFrom(['stop'], ['fling', 900, 300], ['advance', 120], ['update', { width: 500 }]),
    fc.tuple(fc.constant('pointer'), fc.constantFrom('down', 'move', 'move', 'up'), place),
    fc.constantFrom(['scrollChild', 'it', 200, 720], ['stopChild', 'it']),
    fc.constantFrom(
      ['send', 'bar', { expanded: false, animate: true }],
      ...messages.map((each) => ['send', 'it', each]),
    ),
  );

afterEach(() => vi.restoreAllMocks());

test('the built worker serves the manifest of its source', () => {
  expect(startWorker().manifest).toEqual(createHost().manifest());
});

test.each(STOCK_BEHAVIORS.map(({ name }) => name))(
  'and with %s, it answers every report as its source does',
  (name) => {
    const [spec, ...messages] = SUBJECTS[name];
    const { answer } = Engine.prototype;
    const check = (actions) => {
      const worker = startWorker();
      vi.spyOn(Engine.prototype, 'answer').mockImplementation(function (report) {
        const built = worker.answer(report);
        const update = answer.call(this, report);
        expect(built).toEqual(update);
        return update;
      });
      const header = bar(row(200, 'scroll enterAlways snap', { parts: { layers } }), row(48, ''));
      const page = createHarness({ children: [header, view(), float('it', spec && name, { gravity: 'top' }, spec)] });
      for (const [verb, ...args] of actions) page[verb](...args);
      expect(page.errors).toEqual([]);
    };
    fc.assert(fc.property(fc.array(actionsWith(messages), { minLength: 20, maxLength: 30 }), check), {
      seed: 20261225,
      numRuns: 4,
    });
  },
);
