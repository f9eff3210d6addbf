import { isDisplayed } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import { windowOf } from '../../helpers/listen.js';
import type { ScreenHost } from '../coordinator/platform.js';
import { AT_START, type Goals, type Place } from './goals.js';
import { HistoryKeeper } from './history-keeper.js';
import { findLandmark } from './landmark.js';
import { findByPath, pathOf } from './paths.js';
import type { SavedScreen } from './saved-screens.js';
import type { Logged, ScrollerLog } from './scroller-log.js';
import { currentVisit, type RestoreKey } from './visits.js';

/** The paths of scrollers that are not in the root. */
const DOCUMENT = '#document';
const ANCESTOR = '#ancestor';

export function pathOfScroller({ scroller, kind }: Logged, root: HTMLElement): string {
  if (kind !== 'outer') return pathOf(scroller, root);
  return scroller === scroller.ownerDocument.scrollingElement ? DOCUMENT : ANCESTOR;
}

/** The browser places the document after Back or Forward, and an app that has turned that off places it always. */
function isPlacedByOthers(scroller: HTMLElement): boolean {
  const window = windowOf(scroller);
  if (scroller !== window.document.scrollingElement) return false;
  return window.history.scrollRestoration === 'manual' || currentVisit(window).isTraversal === true;
}

/** Sets goals as the history moves on: the saved places after Back, Forward or a reload, and the top on a new visit. */
export class HistoryRestorer {
  readonly #keeper: HistoryKeeper;
  /** The screen whose goals have been set. */
  #restoredFrom: SavedScreen | undefined;
  /** Where the scrollers were when this visit began. */
  #starts = new WeakMap<HTMLElement, number>();
  /** Children such as pagers, which are held at their saved place with snapping off until the engine places them. */
  readonly #held = new PatchSet();
  #hasLandmarkGone: (() => boolean) | undefined;
  #wasShown = false;

  constructor(
    private readonly host: Pick<ScreenHost, 'root' | 'signal' | 'viewIds'>,
    key: RestoreKey | undefined,
    private readonly log: ScrollerLog,
    private readonly goals: Goals,
  ) {
    const { root, signal } = host;
    const window = windowOf(root);
    const options = { signal, capture: true, passive: true };
    const save = (isShown: boolean): void => {
      this.follow();
      this.#keeper.save(isShown);
    };
    // First, while the page sides still have their values.
    signal.addEventListener('abort', () => {
      save(false);
      this.#held.release();
    });
    this.#keeper = new HistoryKeeper(root, key, () => this.#readPlaces(), signal);
    window.addEventListener('click', () => this.noteLandmark(), options);
    // A phone can end a hidden page without any later event.
    for (const type of ['pagehide', 'visibilitychange'])
      window.addEventListener(type, () => save(this.#wasShown), options);
  }

  get key(): string {
    return this.#keeper.key;
  }

  noteChange(): void {
    this.#keeper.noteChange();
  }

  /** Notes where the user is reading, for a navigation that may follow. */
  noteLandmark(): void {
    this.follow();
    const [main] = this.log.current;
    const isScrolled = main && main.kind !== 'sideways' && main.place.top !== 0 && !this.log.isAway(main);
    this.#hasLandmarkGone = isScrolled ? findLandmark(main.subject, main.scroller) : undefined;
  }

  /** For a page side, until `signal` aborts. Returns the function that takes the value to keep. */
  keep(element: HTMLElement, restore: (value: unknown) => void, signal: AbortSignal): (value: unknown) => void {
    const remember = this.#keeper.keep(element, restore, signal);
    return (value) => {
      this.follow();
      remember(value);
    };
  }

  /** Nothing more is put back during this visit. */
  yieldToUser(): void {
    this.follow();
    this.#keeper.forgetSaved();
  }

  /** Just after a layout. */
  check(): void {
    this.follow();
    this.#wasShown = isDisplayed(this.host.root);
    if (this.#wasShown) this.#keeper.findName();
  }

  /** Notices a change of history entry, which no event tells of. Call it before anything that belongs to an entry. */
  follow(): void {
    if (!this.#keeper.followHistory(this.#wasShown)) return;
    const hasGone = this.#hasLandmarkGone;
    // One that has been out of the document has been reset. One that has only lost its content is still where it was.
    const unreset = this.log.current.filter((logged) => !this.log.isAway(logged) || logged.scroller.scrollTop !== 0);
    this.#starts = new WeakMap(unreset.map(({ scroller, place }) => [scroller, place.top]));
    this.goals.drop();
    for (const { scroller, place } of this.log.current) {
      if (!hasGone || place.top === 0 || isPlacedByOthers(scroller)) continue;
      const find = (): HTMLElement | undefined =>
        hasGone() && isDisplayed(scroller) && !this.#keeper.hasTarget ? scroller : undefined;
      this.goals.add({ reason: 'new-visit', place: AT_START, find, startOf: () => place.top });
    }
  }

  /** Sets the goals of a screen that has come back, and gives page sides their values as their elements arrive. */
  restore(): void {
    const { root, viewIds } = this.host;
    if (!this.#keeper.isReturn || !isDisplayed(root)) return;
    this.#keeper.findName();
    const { saved } = this.#keeper;
    for (const [path, place] of Object.entries(saved?.places ?? {})) {
      const child = place.left === 0 ? undefined : findByPath(path, root);
      if (child && !viewIds.hasNode(child) && !this.#held.elements.includes(child)) this.#hold(child, place);
      if (place.left === 0 && saved !== this.#restoredFrom) this.#addGoal(path, place);
    }
    this.#restoredFrom = saved;
    this.#keeper.restoreValues();
  }

  /** Before an answer is written. */
  releaseChildren(): void {
    this.#held.keepOnly(this.#held.elements.filter((child) => child.isConnected && !this.host.viewIds.hasNode(child)));
  }

  #hold(child: HTMLElement, { left }: Place): void {
    this.#held.of(child).setStyle({ 'scroll-snap-type': 'none' });
    child.scrollTo({ left: left * child.clientWidth, behavior: 'instant' });
  }

  #addGoal(path: string, place: Place): void {
    const { root } = this.host;
    this.goals.add({
      reason: 'saved',
      place,
      path,
      isPassive: path === DOCUMENT && windowOf(root).history.scrollRestoration === 'manual',
      find: () => (isDisplayed(root) ? this.#findScroller(path) : undefined),
      startOf: (scroller) => this.#starts.get(scroller) ?? (root.contains(scroller) ? 0 : scroller.scrollTop),
    });
  }

  #findScroller(path: string): HTMLElement | undefined {
    const { root } = this.host;
    if (path === DOCUMENT) return root.ownerDocument.scrollingElement as HTMLElement;
    if (path !== ANCESTOR) return findByPath(path, root);
    return this.log.current.find((logged) => logged.kind === 'outer' && pathOfScroller(logged, root) === path)
      ?.scroller;
  }

  /** A place that is still being put back counts as reached. */
  #readPlaces(): Record<string, Place> {
    const byPath = ({ path, place }: { path?: string; place: Place }): [string, Place][] =>
      path === undefined ? [] : [[path, place]];
    return Object.fromEntries([...this.log.current.flatMap(byPath), ...this.goals.all.flatMap(byPath)]);
  }
}
