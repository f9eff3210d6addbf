import { expect, test } from 'vitest';
import { appBar, defineBehavior, option } from '../src/index.ts';
import { createHarness } from '../src/testing.ts';
import { collapsingBar, float, view } from './specs.js';

const link = defineBehavior({
  name: 'link',
  options: { after: option.list(option.string()), limit: option.number(Infinity) },
  dependsOn: (child, other) => child.options.after.includes(other.elementId),
  onDependencyChanged(child, other) {
    child.emit('changed', other.elementId);
    child.x = Math.min(other.x, child.options.limit);
  },
  onDependencyRemoved: (child, other) => child.emit('removed', other.elementId),
  onMessage(child, x) {
    child.x = x;
  },
});

const open = (children, more) => createHarness({ behaviors: [link], children, ...more });
const heard = (page) => page.events.splice(0).map(({ id, type, detail }) => `${id} ${type} ${detail}`);

test('changes travel dependencies first, and stop where nothing changed', () => {
  const page = open([
    float('d', 'link', { after: 'c' }),
    float('c', 'link', { after: 'b', limit: 10 }),
    float('b', 'link', { after: 'a' }),
    float('a', 'link'),
  ]);
  heard(page);
  page.send('a', 20);
  expect(heard(page)).toEqual(['b changed a', 'c changed b', 'd changed c']);
  page.send('a', 30);
  expect(heard(page)).toEqual(['b changed a', 'c changed b']);
  page.send('a', 30);
  expect(heard(page)).toEqual([]);
});

test('nodes can come and go while running', () => {
  const [a, b] = [float('a', 'link'), float('b', 'link', { after: 'a' })];
  const page = open([a]);
  page.send('a', 25);
  page.update({ children: [a, b] });
  expect(page.child('b').x).toBe(25);
  heard(page);
  page.update({ children: [b] });
  expect(heard(page)).toEqual(['b removed a']);
});

test('a cycle is reported once with its path, and the rest keeps working', () => {
  const page = open([
    collapsingBar(),
    float('a', 'link', { after: 'b' }),
    float('b', undefined, { anchor: 'c' }),
    float('c', 'link', { after: 'a' }),
  ]);
  page.update({});
  page.scroll(50);
  expect(page.errors).toEqual([expect.stringContaining('<div#a> → <div#b> → <div#c> → <div#a>. Remove one')]);
  expect(page.child('bar').y).toBe(-50);
});

test('a chain of 2,000 dependents, listed last first, does not overflow the stack', () => {
  const chain = Array.from({ length: 2000 }, (_, index) =>
    float(`n${index}`, undefined, {
      anchor: index ? `n${index - 1}` : 'bar',
      anchorGravity: index ? 'center' : 'bottom',
    }),
  );
  const page = open([collapsingBar(), ...chain.reverse()]);
  page.scroll(100);
  expect(page.errors).toEqual([]);
  expect(page.child('n1999').bounds.top).toBe(80);
});

test('more than 5,000 nodes are refused', () => {
  const page = open(Array.from({ length: 5001 }, () => float(undefined, 'link')));
  expect(page.errors).toEqual([expect.stringMatching(/<div#root> has 5001 .* limit is 5000/)]);
});

test('an extension keeps its base’s options, hooks and dependents', () => {
  const loud = appBar.extend({
    name: 'loud-bar',
    options: { word: option.string('hey') },
    onRequestedScroll(bar, delta) {
      appBar.onRequestedScroll(bar, delta);
      bar.emit(bar.options.word);
    },
  });
  const page = createHarness({ behaviors: [loud], children: [{ ...collapsingBar(), behavior: 'LoudBar' }, view()] });
  page.send('bar', { expanded: false, animate: false });
  expect(page.child('view').y).toBe(-144);
  expect(page.events.map(({ type }) => type)).toContain('hey');
});
