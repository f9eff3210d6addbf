import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FrameScheduler } from '../src/kernel/coordinator/frame-scheduler.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(hooks = {}) {
  const [log, frames] = [[], []];
  const window = {
    document: { timeline: { currentTime: 0 } },
    requestAnimationFrame: (run) => frames.push(run),
    cancelAnimationFrame: () => frames.pop(),
  };
  const step =
    (name) =>
    (...args) => {
      log.push([name, ...args].join(' '));
      hooks[name]?.(scheduler);
    };
  const scheduler = new FrameScheduler(window, { read: step('read'), report: step('report'), write: step('write') });
  return { scheduler, log, frames, runFrame: (time) => frames.shift()(time) };
}

test('any number of requests give one frame, which reads, reports and writes', () => {
  const { scheduler, log, frames, runFrame } = setUp({ read: (each) => each.requestReport() });
  for (let count = 0; count < 3; count++) scheduler.requestFrame();
  runFrame(16);
  expect([log, frames]).toEqual([['read', 'report 16 false', 'write'], []]);
});

test('what is queued while writing gets the next frame', () => {
  const { scheduler, frames, runFrame } = setUp({ write: (each) => each.requestReport() });
  scheduler.requestFrame();
  runFrame(16);
  expect(frames).toHaveLength(1);
});

test('an alarm waits for a frame whose time has reached it, and rings once', () => {
  const { scheduler, log, frames, runFrame } = setUp();
  scheduler.follow({ time: 0, animating: false, wakeAt: 100 });
  vi.advanceTimersByTime(100);
  runFrame(96);
  runFrame(112);
  expect([log.filter((line) => line.startsWith('report')), frames]).toEqual([
    ['report 96 false', 'report 112 true'],
    [],
  ]);
});

test("the engine's clock stands still while a busy page gets round to an animation", () => {
  const { scheduler, log, runFrame } = setUp({ write: (each) => each.follow({ time: 0, animating: true }) });
  for (const time of [216, 232]) scheduler.requestFrame() ?? runFrame(time);
  expect([scheduler.skew, log.at(-2)]).toEqual([200, 'report 32 false']);
});

test('a stop in the middle of a frame ends it, and all later ones', () => {
  const { scheduler, log, frames, runFrame } = setUp({ read: (each) => each.stop() });
  scheduler.requestFrame();
  runFrame(16);
  scheduler.requestFrame();
  expect([log, frames]).toEqual([['read'], []]);
});
