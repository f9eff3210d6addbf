import { FixedWatch } from '../../helpers/fixed-watch.js';
import { Patch, PatchSet } from '../../helpers/ledger.js';

/** The stylesheet moves an element that has this by `--scrollwork-x` and `--scrollwork-y`, as offsets in layout. */
const UNTRAPPED = 'data-scrollwork-untrapped';
const OVERLAY = 'data-scrollwork-overlay';

const SEE_THROUGH = '[data-scrollwork-see-through]';
const HEADER = '[data-scrollwork-header]';
/** The boxes that the stylesheet can move by layout. A sheet and a row in a list are not among them. */
const MOVABLE = `${HEADER}, ${HEADER} *, [data-scrollwork-content], [data-scrollwork-leading],
  [data-scrollwork-pin]:not([data-scrollwork-scrolls])`;

/** Whether layout moves it for the sake of something fixed inside, which a gear would trap too. */
export const isUntrapped = (element: Element): boolean => element.hasAttribute(UNTRAPPED);

/** Keyframes of `translate`, as keyframes of the offsets. */
export function asOffsets(keyframes: Keyframe[]): Keyframe[] {
  return keyframes.map(({ translate, ...others }) => {
    const [x, y] = String(translate).split(' ');
    return translate ? { ...others, '--scrollwork-x': x, '--scrollwork-y': y } : others;
  });
}

/** A stylesheet in a shadow root cannot register them, and unregistered they would not be interpolated. */
function registerOffsets(element: HTMLElement): void {
  if (element.getRootNode() === element.ownerDocument) return;
  try {
    for (const name of ['--scrollwork-x', '--scrollwork-y'])
      CSS.registerProperty({ name, syntax: '<length>', inherits: false, initialValue: '0px' });
  } catch {
    // An earlier element has done so.
  }
}

/**
 * A transform makes an element the containing block of its fixed descendants. So while one of those is displayed, layout
 * moves the element instead, on the main thread. A header is also raised for an overlay, which cannot leave its z-index.
 */
export class Untrapper {
  readonly #patch: Patch;
  readonly #lists = new PatchSet();
  #watch: FixedWatch | undefined;
  #isMoved = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.#patch = new Patch(element);
  }

  /** Says whether the element has a `translate` track now. */
  setMoved(isMoved: boolean): void {
    const { element } = this;
    this.#isMoved = isMoved;
    const watches = isMoved ? element.matches(MOVABLE) : element.matches(HEADER);
    if (watches) this.#watch ??= new FixedWatch(element, this.onChange);
    else this.#stopWatching();
  }

  /** For when other rules may apply anywhere. */
  doubt(): void {
    this.#watch?.searchAll();
  }

  release(): void {
    this.#stopWatching();
    this.#patch.release();
    this.#lists.release();
  }

  #stopWatching(): void {
    this.#watch?.stop();
    this.#watch = undefined;
  }

  /** Brings the element's marks up to date. True if its `translate` has to be played as offsets. */
  update(): boolean {
    const { element } = this;
    const inside = this.#watch?.inside ?? 'none';
    // The track of a part that sticks only undoes the header's transform, so the two go together.
    const isNeeded =
      this.#isMoved && (inside !== 'none' || element.matches(`${HEADER}[${UNTRAPPED}] [data-scrollwork-sticks]`));
    const hasOverlay = inside === 'overlay';
    if (isNeeded && !this.#patch.ownsAttribute(UNTRAPPED)) registerOffsets(element);
    if (hasOverlay !== this.#patch.ownsAttribute(OVERLAY)) this.#unclipLists(hasOverlay);
    this.#patch.setAttributes({ [UNTRAPPED]: isNeeded ? '' : null, [OVERLAY]: hasOverlay ? '' : null });
    return isNeeded;
  }

  /** The clip that lets touches through a list's runway would cut the overlay too. */
  #unclipLists(isWanted: boolean): void {
    const lists = isWanted ? [this.element, ...this.element.querySelectorAll<HTMLElement>(SEE_THROUGH)] : [];
    this.#lists.release();
    for (const list of lists) if (list.matches(SEE_THROUGH)) this.#lists.of(list).setStyle({ 'clip-path': 'none' });
  }
}
