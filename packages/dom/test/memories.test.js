import { expect, test } from 'vitest';
import { Memories } from '../src/kernel/transport/memories.ts';

const SCROLL = { y: { position: 40 } };

/** Memories that have heard of one node's state. The element has the id 1 at first, and 2 when it comes back. */
function remembering({ keepsState = true } = {}) {
  const element = {};
  const memories = new Memories({ keepsState: () => keepsState }, { get: () => ({ element }) });
  const measure = (...nodes) => {
    const input = { type: 'measure', nodes };
    memories.remind({ inputs: [input] });
    return input;
  };
  const hear = (nodes) => memories.hear({ views: [], memory: { nodes, scroll: SCROLL } });
  measure({ id: 1, behavior: 'pager' });
  hear({ 1: 'second page' });
  return { memories, measure, hear };
}

test('a new engine is given the state and the scroll, once', () => {
  const { memories, measure } = remembering();
  memories.restart();
  expect(measure({ id: 1, behavior: 'pager' }).resume).toEqual({ nodes: { 1: 'second page' }, scroll: SCROLL });
  const next = measure({ id: 1, behavior: 'pager' });
  expect([next.resume, next.returning]).toEqual([undefined, {}]);
});

test('an element that comes back has its state, also what was still on its way when it left', () => {
  const { measure, hear } = remembering();
  measure();
  hear({ 1: 'third page' });
  expect(measure({ id: 2, behavior: 'pager' }).returning).toEqual({ 2: 'third page' });
});

test('one that comes back with another behavior, or whose behavior starts afresh, has none', () => {
  for (const [keepsState, behavior] of [
    [true, 'tabs'],
    [false, 'pager'],
  ]) {
    const { measure } = remembering({ keepsState });
    measure();
    expect(measure({ id: 2, behavior }).returning).toEqual({});
  }
});
