// A gear needs boxes of ours between an element and its parent, and the page's nodes must stay where they are. So the
// boxes are in a shadow root of the parent. That can never be taken off again. What remains of it in the end is one slot,
// through which the children are laid out and inherit as they did before.
import { Patch } from '../../helpers/ledger.js';
import { windowOf } from '../../helpers/listen.js';

/** The elements that can have a shadow root. Custom elements can too, but theirs is their own business. */
const HOSTS =
  ':is(article, aside, blockquote, body, div, footer, h1, h2, h3, h4, h5, h6, header, main, nav, p, section, span):not([is])';

const SLOT_PREFIX = 'scrollwork-';

/** A parent with more children is a list, which would pay for a slot for each row. */
const MAX_CHILDREN = 32;

/** Boxes are out of use until they are given `data-engaged`. On paper nothing scrolls. */
const STYLE = `
  :host > slot, :host > div:not([data-engaged]), :host > div:not([data-engaged]) * {
    all: inherit; display: contents; zoom: 1; transition: none; animation: none
  }
  [data-engaged], [data-engaged] * { box-sizing: border-box; min-width: 0; min-height: 0; border-radius: inherit }
  [data-engaged] ::slotted(*) { grid-area: 1 / 1 !important }
  @media screen { [data-engaged="endless"] ::slotted(*) { margin-bottom: -10000000px !important } }
  @media print { div { display: contents !important } }`;

interface Seat {
  readonly slot: HTMLSlotElement;
  readonly patch: Patch;
  /** The outermost box of a gear that has the slot inside. */
  wrapper?: HTMLElement;
}

const known = new WeakMap<HTMLElement, Slots | undefined>();

/**
 * WebKit lays out everything in a shadow host afresh whenever one of its children comes or goes. In a row or a card that is
 * little. In the root or a list it would cost as much as the page is large, for good.
 */
const rebuildsHosts = (): boolean => navigator.vendor.startsWith('Apple');

function isInRowOrCard(host: HTMLElement): boolean {
  const node = host.closest('[data-layout-behavior], [data-scrollwork-role], [data-coordinator]');
  return node?.matches(':not([data-coordinator], [data-scrollwork-role="content"])') ?? false;
}

function attachTo(host: HTMLElement): ShadowRoot | undefined {
  // A child that names a slot would vanish for good. One that names ours is a copy of an element that had it.
  if (!host.matches(HOSTS) || host.querySelector(`:scope > [slot]:not([slot^="${SLOT_PREFIX}"])`)) return undefined;
  try {
    return host.attachShadow({ mode: 'closed' });
  } catch {
    // It has one already. If that is closed, there is no other way to find out.
    return undefined;
  }
}

/** Our shadow root of one element. It shows the children in their own order, so painting and the Tab key keep theirs. */
export class Slots {
  readonly #seats = new Map<HTMLElement, Seat>();
  /** For the run of children that need no slot of their own. */
  readonly #rest: HTMLSlotElement;
  readonly #observer = new MutationObserver(() => {
    this.#arrange();
    this.wakeScrollers();
  });
  #named = 0;

  /** Undefined if `host` cannot have a shadow root of ours. */
  static of(host: HTMLElement): Slots | undefined {
    if (host.childElementCount > MAX_CHILDREN || (rebuildsHosts() && !isInRowOrCard(host))) return undefined;
    if (!known.has(host)) {
      const shadow = attachTo(host);
      known.set(host, shadow && new Slots(host, shadow));
    }
    return known.get(host);
  }

  private constructor(
    readonly host: HTMLElement,
    private readonly shadow: ShadowRoot,
  ) {
    const sheet = new (windowOf(host).CSSStyleSheet)();
    sheet.replaceSync(STYLE);
    shadow.adoptedStyleSheets = [sheet];
    this.#rest = shadow.appendChild(host.ownerDocument.createElement('slot'));
    this.#unnameCopies();
  }

  /** Shows `child` in `inner`, which lies in `wrapper`. Returns the child's slot. */
  wrap(child: HTMLElement, wrapper: HTMLElement, inner: HTMLElement): HTMLSlotElement {
    const seat = this.#seatFor(child);
    seat.wrapper = wrapper;
    inner.append(seat.slot);
    this.#observer.observe(this.host, { childList: true });
    this.#arrange();
    return seat.slot;
  }

  unwrap(child: HTMLElement): void {
    const seat = this.#seats.get(child);
    if (!seat?.wrapper) return;
    seat.wrapper.replaceWith(seat.slot);
    seat.wrapper = undefined;
    this.#arrange();
    this.wakeScrollers();
  }

  /** A scroller that WebKit has laid out afresh keeps its position, but ignores a scroll to its start until it has moved. */
  wakeScrollers(): void {
    for (const each of rebuildsHosts() ? this.host.querySelectorAll('*') : []) {
      const { scrollLeft: left, scrollTop: top } = each;
      if (left === 0 && top === 0) continue;
      each.scrollTo({ left: left - Math.sign(left), top: top - Math.sign(top) || 1, behavior: 'instant' });
      each.scrollTo({ left, top, behavior: 'instant' });
    }
  }

  /** A copy of a child names that child's slot, and would vanish with it. */
  #unnameCopies(): void {
    for (const child of this.host.children)
      if (child.slot.startsWith(SLOT_PREFIX) && !this.#seats.has(child as HTMLElement)) child.removeAttribute('slot');
  }

  #seatFor(child: HTMLElement): Seat {
    const known = this.#seats.get(child);
    if (known) return known;
    this.#unnameCopies();
    const seat = { slot: this.host.ownerDocument.createElement('slot'), patch: new Patch(child) };
    seat.slot.name = SLOT_PREFIX + this.#named++;
    seat.patch.setAttributes({ slot: seat.slot.name });
    this.#seats.set(child, seat);
    return seat;
  }

  /** A child keeps the slot that it has for as long as any is wrapped, since a browser rebuilds all that changes slots. */
  #arrange(): void {
    const { host, shadow } = this;
    this.#unnameCopies();
    const isInUse = [...this.#seats].some(([child, { wrapper }]) => wrapper && child.parentNode === host);
    for (const [child, { slot, patch, wrapper = slot }] of this.#seats) {
      if (isInUse && child.parentNode === host) continue;
      patch.release();
      wrapper.remove();
      this.#seats.delete(child);
    }
    if (!isInUse) {
      this.#observer.disconnect();
      this.#named = 0;
      return;
    }

    const children = [...host.children] as HTMLElement[];
    const [start, end] = this.#runIn(children);
    const boxOf = (child: HTMLElement): HTMLElement => {
      const { slot, wrapper = slot } = this.#seatFor(child);
      return wrapper;
    };
    const boxes = [...children.slice(0, start).map(boxOf), this.#rest, ...children.slice(end).map(boxOf)];
    for (const [index, box] of boxes.entries())
      if (shadow.children[index] !== box) shadow.insertBefore(box, shadow.children[index] ?? null);
  }

  /** Where the children that stay in the unnamed slot begin and end. If they can, they include the content, which is large. */
  #runIn(children: readonly HTMLElement[]): [start: number, end: number] {
    const isFree = (child: HTMLElement | undefined): boolean =>
      child !== undefined && !this.#seats.has(child) && !child.slot;
    const content = children.findIndex((child) => isFree(child) && child.dataset.scrollworkRole === 'content');
    let start = content < 0 ? children.findLastIndex(isFree) : content;
    if (start < 0) return [children.length, children.length];
    let end = start;
    while (isFree(children[start - 1])) start--;
    while (isFree(children[end])) end++;
    return [start, end];
  }
}
