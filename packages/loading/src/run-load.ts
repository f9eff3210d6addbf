import type { LoadOptions, LoadResult } from './types.js';

/** How long a load waits by default before it shows a waiting view. */
export const DELAY_MS = 200;
const MIN_DURATION_MS = 500;

/** What a load needs from whatever shows its views. */
export interface LoadDisplay {
  showWaiting(): void;
  /** When a waiting view went up, by `performance.now()`, if one is up. */
  waitingSince(): number | undefined;
  showResult(type: string, data: unknown): void;
}

/** One request, from start to view. It knows no DOM, and touches nothing once `signal` is aborted. */
export function runLoad<Value>(
  request: (signal: AbortSignal) => Value | PromiseLike<Value>,
  { isEmpty, render, delay = DELAY_MS, minDuration = MIN_DURATION_MS }: LoadOptions<Value>,
  { showWaiting, waitingSince, showResult }: LoadDisplay,
  signal: AbortSignal,
): Promise<LoadResult<Value>> {
  let timer: number | undefined;

  async function run(): Promise<LoadResult<Value>> {
    if (delay) timer = setTimeout(showWaiting, delay);
    else showWaiting();
    const answer = (async () => request(signal))();
    await Promise.allSettled([answer]);
    clearTimeout(timer);

    const since = waitingSince();
    if (since && !signal.aborted) {
      await new Promise((resolve) => {
        timer = setTimeout(resolve, since + minDuration - performance.now());
      });
    }

    let result: LoadResult<Value>;
    let data: unknown = {};
    try {
      const value = await answer;
      signal.throwIfAborted();
      result = { status: isEmpty?.(value) ? 'empty' : 'content', value };
      if (result.status === 'content') {
        await render?.(value);
        data = value;
      }
    } catch (error) {
      result = { status: 'error', error };
      data = error ?? '';
    }
    if (!signal.aborted) showResult(result.status, data);
    return result;
  }

  // A request may ignore its signal and never answer, so an abort does not wait for it.
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      resolve({ status: 'aborted' });
    });
    run().then(resolve, reject);
  });
}
