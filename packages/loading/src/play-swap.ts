import type { Swap, SwapAnimation } from './types.js';

/** Animates a swap that has already happened in the layout. Returns a function that ends it at once. */
export function playSwap(animation: SwapAnimation, swap: Omit<Swap, 'signal'>, onEnd?: () => void): () => void {
  const interruption = new AbortController();
  let animations: Animation[] = [];
  let isOver = false;

  const end = (): void => {
    if (isOver) return;
    isOver = true;
    onEnd?.();
    for (const running of animations) running.cancel();
  };
  const play = async (): Promise<void> => {
    const result = animation({ ...swap, signal: interruption.signal });
    if (Array.isArray(result)) animations = result;
    await result;
    await Promise.allSettled(animations.map(({ finished }) => finished));
  };

  play()
    .catch((error: unknown) => isOver || reportError(error))
    .finally(end);

  return () => {
    if (!isOver) interruption.abort();
    end();
  };
}
