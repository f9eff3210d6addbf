import type { CoordinatorContext } from '../page-side/types.js';
import type { InputQueue } from './input-queue.js';

/** The narrow view of a coordinator that commands and page sides get. */
export function createContext(
  loop: Pick<CoordinatorContext, 'root' | 'signal' | 'settled'>,
  input: InputQueue,
  scroller: () => HTMLElement | undefined,
): CoordinatorContext {
  return {
    root: loop.root,
    signal: loop.signal,
    get scroller() {
      return scroller();
    },
    send: (element, message, behavior) => input.send(element, message, behavior),
    has: (element, behavior) => input.has(element, behavior),
    settled: () => loop.settled(),
  };
}
