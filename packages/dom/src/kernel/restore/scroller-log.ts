import { isDisplayed } from '../../helpers/geometry.js';
import { AT_START, type Place } from './goals.js';

/** One of the coordinator's scrollers. */
export interface Logged {
  readonly scroller: HTMLElement;
  /** What the position is of: the scroller itself, or the content if the scroller lies around that. */
  readonly subject: HTMLElement;
  /** `sideways` is a child that scrolls by itself, such as a pager. */
  readonly kind: 'inner' | 'root' | 'outer' | 'sideways';
  /** Where it was when its subject was last displayed. */
  place: Place;
  /** Its subject has been without a box, or out of the document, and the browser may have reset the position. */
  isAway: boolean;
  /** For a child: where the engine has sent it meanwhile, as a distance from its start. */
  sentTo: number | undefined;
  /** Where it lay in the root, and at which history entry, when it last scrolled. */
  path: string | undefined;
  key: string | undefined;
}

/** Knows where each scroller was, since a browser forgets that when it is taken out of the document or loses its content. */
export class ScrollerLog {
  /** Those of the last measurement, the coordinator's own first. */
  current: readonly Logged[] = [];
  readonly #bySubject = new WeakMap<HTMLElement, Logged>();
  /** Also those that have left, and that a framework may be keeping. */
  #all: WeakRef<Logged>[] = [];

  get all(): Logged[] {
    this.#all = this.#all.filter((each) => each.deref());
    return this.#all.flatMap((each) => each.deref() ?? []);
  }

  /** After a measurement. */
  follow(scrollers: readonly Pick<Logged, 'scroller' | 'subject' | 'kind'>[]): void {
    for (const logged of this.current) this.isAway(logged);
    this.current = scrollers.map((each) => {
      const known = this.#bySubject.get(each.subject);
      if (known?.scroller === each.scroller) return known;
      const logged: Logged = {
        ...each,
        place: AT_START,
        isAway: false,
        sentTo: undefined,
        path: undefined,
        key: undefined,
      };
      this.#all = [...this.#all.filter((other) => other.deref() !== known || !known), new WeakRef(logged)];
      this.#bySubject.set(each.subject, logged);
      return logged;
    });
  }

  find(scroller: EventTarget | null | undefined): Logged | undefined {
    return this.current.find((each) => each.scroller === scroller);
  }

  /** Whether its position means nothing just now. It reads the layout. */
  isAway(logged: Logged): boolean {
    logged.isAway ||= !isDisplayed(logged.subject);
    return logged.isAway;
  }

  /** `node` has been taken out of the document, even if only to be put back. */
  noteRemoval(node: Node): void {
    for (const reference of this.#all) {
      const logged = reference.deref();
      if (logged && node.contains(logged.subject)) logged.isAway = true;
    }
  }

  /** Those that have been away, and are displayed in `root` again. It reads the layout. */
  takeReturned(root: HTMLElement): Logged[] {
    const returned = this.all.filter((each) => each.isAway && root.contains(each.subject) && isDisplayed(each.subject));
    for (const logged of returned) logged.isAway = false;
    return returned;
  }
}
