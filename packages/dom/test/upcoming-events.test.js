import { afterEach, expect, test, vi } from 'vitest';
import { UpcomingEvents } from '../src/kernel/coordinator/upcoming-events.ts';

afterEach(() => vi.useRealTimers());

const framesAt = (...times) => times.map((time) => ({ time, events: [time] }));

function start() {
  vi.useFakeTimers({ now: 0 });
  const heard = [];
  return { heard, upcoming: new UpcomingEvents(Date.now, (events) => heard.push(...events)) };
}

test('each frame is dispatched when it is due, and no timer is left', () => {
  const { heard, upcoming } = start();
  upcoming.expect(framesAt(16, 32, 48));
  vi.advanceTimersByTime(40);
  expect(heard).toEqual([16, 32]);
  vi.advanceTimersByTime(8);
  expect([heard, vi.getTimerCount()]).toEqual([[16, 32, 48], 0]);
});

test('after a long task only the latest frame is dispatched', () => {
  const { heard, upcoming } = start();
  upcoming.expect(framesAt(16, 32, 48, 64, 80));
  vi.setSystemTime(50);
  vi.advanceTimersToNextTimer();
  expect(heard).toEqual([64]);
});

test('an answer that comes late repeats no frame, and one without frames stops them', () => {
  const { heard, upcoming } = start();
  upcoming.expect(framesAt(16, 32, 48, 64));
  vi.advanceTimersByTime(33);
  upcoming.expect(framesAt(16, 32, 48, 64));
  vi.advanceTimersByTime(16);
  upcoming.expect();
  vi.advanceTimersByTime(100);
  expect(heard).toEqual([16, 32, 48]);
});
