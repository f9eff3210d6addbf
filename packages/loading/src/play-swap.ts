import type { Swap, SwapAnimation } from './types.js';

/** Takes the old view out of the layout, and holds it where it was on screen, within the new view's bounds. */
function overlay(pane: HTMLElement, { from, to }: Omit<Swap, 'signal'>, was: DOMRect): void {
  pane.hidden = false;
  pane.inert = true;
  pane.style.cssText = `width:${was.width}px;height:${was.height}px`;
  // Measured, since a transformed ancestor can be the origin of a fixed element.
  const now = from.getBoundingClientRect();
  pane.style.translate = `${was.x - now.x}px ${was.y - now.y}px`;
  const [own, bounds] = [pane.getBoundingClientRect(), to.getBoundingClientRect()];
  const [x, y] = [bounds.x - own.x, bounds.y - own.y];
  pane.style.clipPath = `inset(${y}px ${own.right - bounds.right}px ${own.bottom - bounds.bottom}px ${x}px)`;
}

/** Animates a swap that has already happened in the layout. Returns a function that ends it at once. */
export function playSwap(
  animation: SwapAnimation,
  swap: Omit<Swap, 'signal'>,
  pane: HTMLElement,
  was: DOMRect,
): () => void {
  const interruption = new AbortController();
  let animations: Animation[] = [];
  let isOver = false;

  const end = (): void => {
    if (isOver) return;
    isOver = true;
    pane.hidden = true;
    pane.inert = false;
    pane.removeAttribute('style');
    for (const running of animations) running.cancel();
  };
  const play = async (): Promise<void> => {
    const result = animation({ ...swap, signal: interruption.signal });
    if (Array.isArray(result)) animations = result;
    await result;
    await Promise.allSettled(animations.map(({ finished }) => finished));
  };

  overlay(pane, swap, was);
  play()
    .catch((error: unknown) => isOver || reportError(error))
    .finally(end);

  return () => {
    if (!isOver) interruption.abort();
    end();
  };
}
