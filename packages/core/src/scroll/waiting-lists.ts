// The page runs this, since a list has to be in place in the very frame in which the header moves.

/** Reads and sets the vertical position of a list. */
export interface ScrollPort<List> {
  positionOf(list: List): number;
  scrollTo(list: List, position: number): void;
}

interface Waiting {
  /** Its own scroll, without what behaviors have consumed. */
  own: number;
  /** Where we last left it. */
  left: number;
}

/**
 * The lists that may become the scroller, such as a pager's other pages. Each is kept scrolled by what behaviors have
 * consumed, so that it shows no gap below the header when it comes in.
 */
export class WaitingLists<List> {
  #waiting = new Map<List, Waiting>();
  #consumed = 0;

  constructor(private readonly port: ScrollPort<List>) {}

  /** `previous` was the scroller until now, so its position holds the consumed part already. */
  use(lists: readonly List[], previous: List | undefined): void {
    const before = this.#waiting;
    const join = (list: List): Waiting => {
      const left = this.port.positionOf(list);
      return { own: Math.max(0, left - (list === previous ? this.#consumed : 0)), left };
    };
    this.#waiting = new Map(lists.map((list) => [list, before.get(list) ?? join(list)]));
    this.#align();
  }

  /** A script that scrolls the scroller may be putting all the lists back at once, each to a position that is to stay. */
  setConsumed(consumed: number, isByUser = true): void {
    if (Math.abs(consumed - this.#consumed) < 0.01) return;
    for (const [list, waiting] of this.#waiting) {
      const position = this.port.positionOf(list);
      if (position === waiting.left) continue;
      waiting.own = Math.max(0, position - (isByUser ? this.#consumed : consumed));
      waiting.left = position;
    }
    this.#consumed = consumed;
    this.#align();
  }

  #align(): void {
    for (const [list, waiting] of this.#waiting) {
      const position = this.port.positionOf(list);
      // What someone else has scrolled stays there, until it is known how much of that is consumed.
      if (position !== waiting.left && position >= this.#consumed) continue;
      this.port.scrollTo(list, waiting.own + this.#consumed);
      waiting.left = this.port.positionOf(list);
    }
  }
}
