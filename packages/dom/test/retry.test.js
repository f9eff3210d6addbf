import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keepTrying } from '../src/helpers/retry.ts';

const network = new EventTarget();
beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('addEventListener', network.addEventListener.bind(network));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const failing = (times) => vi.fn(async () => (times-- > 0 ? Promise.reject(new Error('Offline')) : 'file'));

test('the waits between tries double, and end when the network is back', async () => {
  const load = failing(4);
  const loaded = keepTrying(load, new AbortController().signal, () => {});
  const callsAfter = (time) => vi.advanceTimersByTimeAsync(time).then(() => load.mock.calls.length);
  expect([await callsAfter(499), await callsAfter(1), await callsAfter(1000), await callsAfter(2000)]).toEqual([
    1, 2, 3, 4,
  ]);
  network.dispatchEvent(new Event('online'));
  expect([await loaded, vi.getTimerCount()]).toEqual(['file', 0]);
});

test('it leaves no timer once it is no longer wanted', async () => {
  const life = new AbortController();
  const loaded = keepTrying(failing(9), life.signal, () => {});
  await vi.advanceTimersByTimeAsync(600);
  life.abort();
  expect([await loaded, vi.getTimerCount()]).toEqual([undefined, 0]);
});
