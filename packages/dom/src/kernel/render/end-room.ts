import { overflows } from '../../helpers/find-lists.js';
import { lengthOf, px, tidy } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import type { NativeScroller } from '../scroll/native-scroller.js';

/** Where room is added, and how much there is already. */
interface End {
  readonly element: HTMLElement;
  readonly as: 'border' | 'spacer';
  readonly own: number;
}

/** How many children to pass over at the end of a parent, such as scripts, dialogs and floats. */
const MOST_SKIPPED = 32;

/** These may be in the flow, but take no room there. */
const OURS = '[data-scrollwork-role="float"], [data-scrollwork-chrome], [data-scrollwork-aside]';

function lastInFlow(parent: Element): HTMLElement | undefined {
  let child = parent.lastElementChild as HTMLElement | null;
  for (let skipped = 0; child && skipped < MOST_SKIPPED; skipped++) {
    const { display, position } = getComputedStyle(child);
    const isOutside = display === 'none' || /absolute|fixed/.test(position) || child.matches(OURS);
    if (!isOutside) return child;
    child = child.previousElementSibling as HTMLElement | null;
  }
  return undefined;
}

/** The room that the page has left after the last row in `container`. The row's own padding is part of the row. */
function roomAfterRows(container: HTMLElement): number {
  let padding = lengthOf(getComputedStyle(container).paddingBottom);
  // Margins may collapse, so only the largest is sure to count.
  let margin = 0;
  for (let parent = container, last = lastInFlow(parent); last; parent = last, last = lastInFlow(parent)) {
    const style = getComputedStyle(last);
    const [top, bottom] = [lengthOf(style.paddingTop), lengthOf(style.paddingBottom)];
    // The content's margin is partly ours, and the content is moved down into that part.
    if (!last.hasAttribute('data-scrollwork-shifted')) margin = Math.max(margin, lengthOf(style.marginBottom));
    const holdsRows = last.childElementCount > 0 && last.offsetHeight > parent.clientHeight / 2;
    if (!holdsRows && bottom <= top && style.display !== 'contents') break;
    padding += bottom;
  }
  return padding + margin;
}

/** The rows of a list can hang out of a box as tall as the list, as those of some virtual lists do. */
function holderOfRows(list: HTMLElement): HTMLElement {
  const last = list.lastElementChild as HTMLElement | null;
  if (!last || Math.abs(last.offsetHeight - list.clientHeight) > 1) return list;
  const { overflowY, position } = getComputedStyle(last);
  return overflowY === 'visible' && (position === 'absolute' || overflows(last)) ? holderOfRows(last) : list;
}

/** Adds what the content needs at its end to scroll clear of the bottom floats, less what the page has given it. */
export class EndRoom {
  readonly #patches = new PatchSet();
  #scroller: NativeScroller | undefined;
  #ends: End[] = [];
  #wanted = 0;

  #isDue = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly requestFrame: () => void,
  ) {}

  /** Undefined while the root is hidden, when all stays as it is so that no position is lost. */
  use(scroller: NativeScroller | undefined): void {
    this.#scroller = scroller;
    this.look();
  }

  /**
   * Reads the layout, also while no room is wanted, so that `set` never forces one. It leaves the writing to a frame, since
   * to resize the content from a resize observer would be an error.
   */
  look(): void {
    if (!this.#scroller) return;
    const { element, peers, kind } = this.#scroller;
    const before = this.#ends;
    if (!element) this.#ends = [];
    else if (kind === 'inner') this.#ends = [element, ...peers].map((list) => this.#endOfList(list));
    else this.#ends = [this.#endOfRoot()];
    const isSame = ({ element, own }: End, index: number): boolean =>
      element === before[index]?.element && Math.abs(own - before[index].own) < 0.5;
    this.#isDue ||= this.#wanted > 0 && (before.length !== this.#ends.length || !this.#ends.every(isSame));
    if (this.#isDue) this.requestFrame();
  }

  finishFrame(): void {
    if (this.#isDue) this.#write();
  }

  set(wanted: number): void {
    this.#wanted = wanted;
    this.#write();
  }

  #write(): void {
    this.#isDue = false;
    const short = this.#ends.filter(({ own }) => this.#wanted - own >= 1);
    this.#patches.keepOnly(short.map(({ element }) => element));
    for (const { element, as, own } of short) {
      const room = tidy(this.#wanted - own);
      // Both ways, since only some browsers' CSS can read an attribute.
      this.#patches
        .of(element)
        .replace(
          { 'data-scrollwork-room-as': as, 'data-scrollwork-room': String(room) },
          { '--scrollwork-room': px(room) },
        );
    }
  }

  release(): void {
    this.#patches.release();
  }

  #endOfList(list: HTMLElement): End {
    const element = holderOfRows(list);
    const content = list.closest('[data-scrollwork-content]') ?? list;
    const beneath =
      content.getBoundingClientRect().bottom -
      list.getBoundingClientRect().bottom +
      lengthOf(getComputedStyle(this.root).paddingBottom);
    // In a list that starts at the bottom, the last row on screen is the first child.
    const inside = this.#scroller?.isBottomUp ? lengthOf(getComputedStyle(list).paddingBottom) : roomAfterRows(element);
    return { element, as: 'spacer', own: Math.max(0, beneath) + inside };
  }

  /** A spacer would be one more column in content that is a row, so that gets a border unless it has one of its own. */
  #endOfRoot(): End {
    const { root } = this;
    const last = lastInFlow(root);
    const own = roomAfterRows(root);
    const takesBorder =
      last?.hasAttribute('data-scrollwork-content') &&
      (last.dataset.scrollworkRoomAs === 'border' || lengthOf(getComputedStyle(last).borderBottomWidth) === 0);
    return last && takesBorder ? { element: last, as: 'border', own } : { element: root, as: 'spacer', own };
  }
}
