import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runLoad } from '../src/run-load.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Runs a load on a simulated clock, and returns which view went up at which millisecond. */
async function timeline(request, { abortAt, ...options } = {}) {
  const start = performance.now();
  const shown = [];
  let since;
  const display = {
    showWaiting() {
      since = performance.now();
      shown.push(['loading', since - start]);
    },
    waitingSince: () => since,
    showResult: (type) => shown.push([type, performance.now() - start]),
  };
  const controller = new AbortController();
  if (abortAt) setTimeout(() => controller.abort(), abortAt);
  const result = runLoad(request, options, display, controller.signal);
  await vi.runAllTimersAsync();
  return [shown, (await result).status];
}

const after =
  (ms, answer = () => 'value') =>
  () =>
    new Promise((resolve) => setTimeout(resolve, ms)).then(answer);
const fail = () => JSON.parse('{');

test.each([
  ['a fast answer shows no spinner', after(199), {}, [['content', 199]], 'content'],
  [
    'a spinner that went up stays half a second',
    after(201),
    {},
    [
      ['loading', 200],
      ['content', 700],
    ],
    'content',
  ],
  [
    'a slow answer is not held back',
    after(2000),
    {},
    [
      ['loading', 200],
      ['content', 2000],
    ],
    'content',
  ],
  [
    'a failure does not flicker either',
    after(250, fail),
    {},
    [
      ['loading', 200],
      ['error', 700],
    ],
    'error',
  ],
  ['a request that throws at once is a failure', fail, {}, [['error', 0]], 'error'],
  ['a render that throws is a failure', after(10), { render: fail }, [['error', 10]], 'error'],
  ['an empty answer is not rendered', after(10), { isEmpty: () => true, render: fail }, [['empty', 10]], 'empty'],
  ['an abort during the delay shows nothing', after(900), { abortAt: 100 }, [], 'aborted'],
  ['an abort drops an answer that is being held', after(250), { abortAt: 400 }, [['loading', 200]], 'aborted'],
  ['an abort does not wait for the request', () => new Promise(() => {}), { abortAt: 100 }, [], 'aborted'],
])('%s', async (_name, request, options, shown, status) => {
  expect(await timeline(request, options)).toEqual([shown, status]);
});
