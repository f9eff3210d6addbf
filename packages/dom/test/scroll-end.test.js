import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ScrollEnd } from '../src/kernel/input/scroll-end.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("an earlier scroll's late scrollend does not end a smooth scroll of ours", () => {
  const end = new ScrollEnd(true, () => {});
  let hasArrived = false;
  end.moved();
  end.isOnItsWay = () => !hasArrived;
  end.heard();
  expect(end.take(false)).toBe(undefined);
  hasArrived = true;
  end.heard();
  expect([end.take(false), end.scrolling]).toEqual(['confirmed', false]);
});

test('without scrollend, a scroll ends after two pauses, each with a frame, and never under a finger', () => {
  const end = new ScrollEnd(false, () => {});
  const afterPause = (touching) => vi.runOnlyPendingTimers() && end.take(touching);
  end.moved();
  expect([afterPause(true), afterPause(true)]).toEqual([undefined, undefined]);
  end.mayMove();
  expect([afterPause(false), afterPause(false)]).toEqual([undefined, 'paused']);
});
