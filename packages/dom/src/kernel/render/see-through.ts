import { Patch } from '../../helpers/ledger.js';
import type { Gestures } from '../input/gestures.js';

/** Pixels. Further than any runway. */
const FAR = 100_000;

/**
 * On a touch screen, the runway of a list that lies over the header is clipped away, so that the header can be pressed.
 * This tells the stylesheet how much runway is left. While the list scrolls, nothing is clipped.
 */
export class SeeThroughLists {
  readonly #followed = new Map<HTMLElement, AbortController>();

  constructor(private readonly gestures: Gestures) {}

  follow(lists: readonly HTMLElement[]): void {
    for (const [list, life] of this.#followed) {
      if (lists.includes(list)) continue;
      life.abort();
      this.#followed.delete(list);
    }
    for (const list of lists) if (!this.#followed.has(list)) this.#followed.set(list, this.#start(list));
  }

  #start(list: HTMLElement): AbortController {
    const life = new AbortController();
    const patch = new Patch(list);
    const set = (scrolled: number): void => patch.setStyle({ '--scrollwork-scrolled': `${Math.min(scrolled, FAR)}px` });
    this.gestures.listen(
      list,
      {
        onScroll: () => set(FAR),
        onGesture: ({ phase, scrolled }) => phase === 'end' && scrolled && set(list.scrollTop),
      },
      life.signal,
    );
    if (list.scrollTop > 0) set(list.scrollTop);
    life.signal.addEventListener('abort', () => patch.release());
    return life;
  }
}
