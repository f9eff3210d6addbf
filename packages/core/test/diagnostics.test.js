import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { isSelector } from '../src/behavior/is-selector.ts';
import { STOCK_BEHAVIORS } from '../src/features/stock.ts';
import { appBar, defineBehavior, fab, option, serve, serveOnly } from '../src/index.ts';
import { prepareBehaviors } from '../src/serve-only.ts';
import { createHarness } from '../src/testing.ts';
import { collapsingBar, float, view } from './specs.js';

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

/** Scrolls a page on which two elements have the behavior. */
function run(behavior, options) {
  const children = [collapsingBar(), view(), float('a', behavior.name, options), float('b', behavior.name, options)];
  const page = createHarness({ behaviors: [behavior], children });
  page.scroll(100);
  page.update({});
  page.scroll(100);
  return page;
}

const set = (field) => (child) => {
  child[field] = 1;
};
const nothing = () => {};
const follow = (child, bar) => {
  child.y = -bar.state.offset;
};
let outside = 0;

test.each([
  [{ dependsOn: [appBar], onDependentViewChanged: follow }, 'nothing will call. Did you mean onDependencyChanged?'],
  [{ onNestedPrescroll: nothing }, 'Did you mean onNestedPreScroll?'],
  [{ onResize: nothing }, 'has onResize, which nothing will call. The hooks are onLayout,'],
  [{ layoutDependsOn: nothing }, 'Did you mean dependsOn?'],
  [{ default: {} }, 'has default, which nothing will read. Did you mean defaults?'],
  [{ gravity: 'top' }, 'Did you mean defaults: { gravity }?'],
  [{ onDependencyChanged: follow }, 'nothing will call on <div#a>. Add dependsOn'],
  [{ onScroll: nothing }, 'For the list, use onNestedScroll.'],
  [{ onKey: nothing }, 'List the keys'],
  [{ onPointer: nothing }, 'Add an onInterceptPointer'],
  [{ dependsOn: appBar }, 'has an object as dependsOn. Use a list'],
  [{ dependsOn: ['app-bar'], onDependencyChanged: follow }, 'has "app-bar" in dependsOn.'],
  [{ dependsOn: [undefined] }, 'has undefined in dependsOn.'],
  [{ role: 'Inline' }, 'Did you mean "inline"?'],
  [{ scrolls: 'vertical' }, 'has "vertical" as scrolls. Use one of "x", "y".'],
  [{ lazy: true }, 'needs role: "inline"'],
  [{ css: 'color' }, 'has "color" as css. Use a list of strings.'],
  [{ style: { color: nothing } }, 'has a function as style.color.'],
  [{ defaults: { gravity: ['top', 'end'] } }, 'has a list as defaults.gravity. Use a string.'],
  [{ defaults: { layoutGravity: 'top' } }, 'Did you mean gravity?'],
  [{ options: { size: 10 } }, 'has 10 as options.size. Use an option'],
  [{ parts: { title: null } }, 'has null as parts.title.'],
  [{ parts: { title: { selector: 'h1' } } }, 'Did you mean select?'],
  [{ parts: { items: { select: '> li' } } }, 'One for children starts with ":scope >".'],
  [{ onLayout: set('translationY') }, 'sets translationY on <div#a>, which the pose lacks. Did you mean y?'],
  [{ onNestedScroll: set('alpha') }, 'Did you mean opacity?'],
  [{ onLayout: set('width') }, 'Keep your own values in state'],
  [{ onLayout: (child) => set('opacity')(child.style) }, 'sets style.opacity on <div#a>'],
  [{ onLayout: (child) => child.animate({ rotate: 9 }, { duration: 0 }) }, 'Did you mean rotation?'],
  [{ async onMessage() {} }, 'has an async onMessage'],
  [{ onLayout: () => Promise.resolve() }, 'has an async onLayout'],
  [
    {
      onNestedScroll(child, { consumed }) {
        outside += consumed;
        child.y = outside / 10;
      },
    },
    'gave two results for the same onNestedScroll',
  ],
  [
    { dependsOn: [appBar], onDependencyChanged: (child) => void Object.assign(child, { x: Math.random() }) },
    'gave two results for the same onDependencyChanged',
  ],
  [
    {
      onNestedScroll(child, { consumed }) {
        child.total = (child.total ?? 0) + consumed;
        child.y = child.total / 10;
      },
    },
    'sets total on <div#a>',
  ],
])('a mistake in a definition is one warning, and the bar collapses all the same (%#)', (definition, message) => {
  const behavior = defineBehavior({ name: 'mine', ...definition });
  const page = run(behavior);
  expect(warnings).toEqual([expect.stringContaining(message)]);
  expect(warnings[0]).toContain('The behavior "mine"');
  expect([page.errors, page.child('bar').y]).toEqual([[], -144]);
  expect(() => structuredClone(serveOnly([behavior]).host.manifest())).not.toThrow();
});

test('in production a wrong field is repaired without a word, and no hook runs twice', () => {
  const callsIn = (mode) => {
    vi.stubEnv('NODE_ENV', mode);
    const onDependencyChanged = vi.fn(follow);
    const page = run(defineBehavior({ name: 'mine', dependsOn: appBar, css: 'color', onDependencyChanged }));
    expect([page.errors, page.child('a').y]).toEqual([[], 144]);
    return onDependencyChanged.mock.calls.length;
  };
  const inProduction = callsIn('production');
  expect(warnings).toEqual([]);
  expect(callsIn('development')).toBeGreaterThan(inProduction);
  expect(warnings).toHaveLength(2);

  vi.stubEnv('NODE_ENV', 'production');
  const behavior = defineBehavior({ name: 'mine', onNestedScroll: nothing });
  expect(prepareBehaviors([behavior])[0].onNestedScroll).toBe(nothing);
});

test('errors for bad input stay in production', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(() => defineBehavior({ name: 'my banner' })).toThrow('Give it a name such as');
  expect(() => serveOnly([{ name: 'raw' }])).toThrow('Make each with defineBehavior()');
  const page = run(defineBehavior({ name: 'mine', state: { times: [new Date(0)] } }));
  expect(page.errors[0]).toContain('state.times.0 is an instance of Date');
});

test('a behavior in place of a list of them is followed', () => {
  expect(run(defineBehavior({ name: 'mine', dependsOn: appBar, onDependencyChanged: follow })).child('a').y).toBe(144);
});

test('an extension of a stock behavior is checked, though not for what it inherits', () => {
  run(fab.extend({ name: 'mine', defaults: { dodgeInsetEdges: '' } }));
  expect(warnings).toEqual([]);
  for (const start of [serve, serveOnly]) start([fab.extend({ name: 'mine', onTouchEvent: nothing })]);
  expect(warnings).toEqual(Array(2).fill(expect.stringContaining('Did you mean onPointer?')));
});

test('hooks that a class has are missed', () => {
  class Mine {
    name = 'mine';
    onLayout() {}
  }
  defineBehavior(new Mine());
  expect(warnings).toEqual([expect.stringContaining('has onLayout from a class')]);
});

test('helpers, caches, anchors and an incomplete base are no mistakes, and a message is handled once', () => {
  const cache = new Map();
  const heard = [];
  const base = defineBehavior({ name: 'base', onScroll: nothing, state: { sum: 0, seen: new Set() } });
  const page = run(
    base.extend({
      name: 'mine',
      scrolls: 'y',
      options: { pace: option.number(1) },
      scale: 2,
      onStep: (by) => cache.get(by) ?? cache.set(by, by / 2).get(by),
      onNestedScroll(child, { consumed }) {
        child.state.sum += this.onStep(consumed) * this.scale;
        child.state.seen.add(consumed > 0);
        child.y = child.state.sum;
        return 0;
      },
      onDependencyChanged: nothing,
      onMessage: (_, message) => void heard.push(message),
    }),
    { anchor: 'bar' },
  );
  page.send('a', 1);
  expect([warnings, page.errors, heard, page.child('a').y]).toEqual([[], [], [1], 56]);
});

test('the stock behaviors pass the checks that they are spared', () => {
  serveOnly(STOCK_BEHAVIORS.map((behavior) => defineBehavior(behavior)));
  expect(warnings).toEqual([]);
});

test('in a browser, what cannot be served leaves the others served', () => {
  vi.stubGlobal('location', {});
  const list = [defineBehavior({ name: 'my banner' }), { name: 'raw' }, defineBehavior({ name: 'good' })];
  expect(Object.keys(serveOnly(list).host.manifest())).toEqual(['good']);
  expect(warnings).toEqual([expect.stringContaining('"my banner"'), expect.stringContaining('Item 1 in the list')]);
});

test('selectors are told from what only looks like one', () => {
  const right = [
    ':scope > *',
    'a[href$=".pdf"], .b:not(.c, :first-child)',
    '.sm\\:w-1\\/2',
    '#\\31 0',
    'li:nth-child(2n + 1)',
    '& > .é',
    'h1 ~ p',
  ];
  const wrong = ['> li', 'li >', 'a,', '.1st', '[data-x', 'li:first', 'a:not(.b', '<li>', '. a', 7];
  expect([right.filter((text) => !isSelector(text)), wrong.filter(isSelector)]).toEqual([[], []]);
});

test('an event carries what structuredClone copies, as it was then', () => {
  const echo = defineBehavior({
    name: 'echo',
    onMessage(child, message) {
      child.emit('echo', message);
      message.at?.setTime(5);
    },
  });
  const page = run(echo);
  const detail = () => ({ at: new Date(0), pattern: /a/g, bytes: new Uint8Array([1]) });
  page.send('a', detail());
  expect(page.events).toEqual([{ id: 'a', type: 'echo', detail: detail() }]);
  page.send('a', { done: nothing });
  expect(page.errors).toEqual([
    expect.stringMatching(/"echo" on <div#a> .* emits a detail that structuredClone cannot/),
  ]);
});
