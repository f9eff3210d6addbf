import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Gestures } from '../src/kernel/input/gestures.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A scroller in a browser with `scrollend`, and what two listeners hear of it. */
function setUp() {
  const scroller = Object.assign(new EventTarget(), { ownerDocument: {}, onscrollend: null });
  const gestures = new Gestures(() => queueMicrotask(() => gestures.findEnds()));
  const life = new AbortController();
  const [heard, heardToo] = [[], []];
  for (const log of [heard, heardToo]) {
    const onGesture = ({ phase, kind, scrolled, confirmed }) =>
      log.push([kind, phase, scrolled && 'scrolled', confirmed && 'confirmed'].filter(Boolean).join(' '));
    gestures.listen(scroller, { onGesture }, life.signal);
  }
  const play = async (...types) => {
    for (const type of types)
      scroller.dispatchEvent(Object.assign(new Event(type), { changedTouches: [{ identifier: 1 }] }));
    await vi.advanceTimersByTimeAsync(2000);
    expect(heardToo.splice(0)).toEqual(heard);
    return heard.splice(0);
  };
  return { play, life };
}

test('a touch ends only once the finger has lifted and its fling is over', async () => {
  const { play } = setUp();
  expect(await play('touchstart', 'scroll', 'scrollend')).toEqual(['touch start']);
  expect(await play('touchend', 'scroll', 'scrollend')).toEqual([
    'touch lift scrolled',
    'touch end scrolled confirmed',
  ]);
});

test('a tap, and a wheel that moves nothing, get their ends from a pause', async () => {
  const { play } = setUp();
  expect(await play('touchstart', 'touchend')).toEqual(['touch start', 'touch lift', 'touch end']);
  expect(await play('wheel', 'wheel')).toEqual(['wheel start', 'wheel end']);
});

test("a scroll is a key's just after one, and otherwise a script's", async () => {
  const { play } = setUp();
  expect(await play('scroll', 'scrollend')).toEqual(['script start scrolled', 'script end scrolled confirmed']);
  expect(await play('keydown')).toEqual([]);
  expect((await play('keydown', 'scroll', 'scrollend'))[0]).toBe('key start scrolled');
});

test('when the last listener leaves, nothing is heard and no timer is left', async () => {
  const { play, life } = setUp();
  const heard = play('wheel');
  life.abort();
  expect([vi.getTimerCount(), await heard, await play('scroll')]).toEqual([0, ['wheel start'], []]);
});
