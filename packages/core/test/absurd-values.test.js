// A slip in a template can put anything into an attribute. It must cost no more than reading it does.
import { expect, test } from 'vitest';
import { STOCK_BEHAVIORS } from '../src/features/stock.ts';
import { option } from '../src/index.ts';
import { SceneNode } from '../src/scene/scene-node.ts';
import { createHarness } from '../src/testing.ts';
import { bar, collapsingBar, float, row, view } from './specs.js';

/** A parser that is quadratic would take hours over this many characters, and so never let the test end. */
const LENGTH = 2_000_000;
const long = (piece, start = '', end = '!') => start + piece.repeat(LENGTH / piece.length) + end;

test.each([
  ['a length', option.length(), [long('1'), long('1', '', ''), long('1', '1.'), long(' ', '1'), long('p', '1')]],
  ['a list', option.list(option.length()), [long('1'), long('|', '1,1'), long(' ', '1,1'), long('| ', '1,1')]],
  ['an index', option.index(), [long('1'), long('1', '', '')]],
  ['flags', option.flags(['scroll']), [long('-'), long('|')]],
])('%s of two million characters is refused', (_name, kind, texts) => {
  for (const text of texts) expect(kind.parse(text)).toBeUndefined();
});

test('the error repeats only the start of such a value', () => {
  const page = createHarness({ children: [view(), float('it', 'bottom-sheet', { peekHeight: long('1') })] });
  expect(page.errors[0]).toMatch(/^<div#it> has data-peek-height="1{200}…" \(\d+ characters\)\. Use auto/);
});

const HUGE = '1e15';
const numeric = (options = {}) => Object.keys(options).filter((name) => typeof options[name].parse('0') === 'number');
const PARTS = { panel: [{ width: 280, height: 400 }] };

/** How many hooks a scroll down and back has the engine call, which is where its time goes. */
function hookCalls(children) {
  let calls = 0;
  const { call } = SceneNode.prototype;
  SceneNode.prototype.call = function (...args) {
    calls++;
    return call.apply(this, args);
  };
  const page = createHarness({ children });
  page.scroll(300);
  page.scroll(-100);
  page.stop();
  page.advance(100);
  SceneNode.prototype.call = call;
  return calls;
}

test('a huge number in any stock option costs about what a usual one does', () => {
  const [appBar, scrollingView, ...others] = STOCK_BEHAVIORS;
  const pages = [
    ...numeric(appBar.options).map((name) => [name, (options) => [{ ...collapsingBar(), options }, view()]]),
    ...numeric(appBar.parts.rows.options).map((name) => [
      name,
      (options) => [
        bar(row(200, '', { minHeight: 56, options: { scrollFlags: 'scroll', contentScrim: 'red', ...options } })),
        view(),
      ],
    ]),
    ...numeric(scrollingView.options).map((name) => [name, (options) => [collapsingBar(), view(options)]]),
    ...others.flatMap((behavior) =>
      numeric(behavior.options).map((name) => [
        name,
        (options) => [
          collapsingBar(),
          view(),
          float('it', behavior.name, options, behavior.parts?.panel && { parts: PARTS }),
        ],
      ]),
    ),
  ];
  expect(pages.length).toBeGreaterThan(20);
  for (const [name, childrenWith] of pages) {
    expect(hookCalls(childrenWith({ [name]: HUGE })), name).toBeLessThan(3 * hookCalls(childrenWith({})));
  }
});
