import { isDisplayed } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import { windowOf } from '../../helpers/listen.js';
import type { Place } from './goals.js';
import { findByPath, pathOf } from './paths.js';
import { type SavedScreen, saveScreen } from './saved-screens.js';
import { currentVisit, namedVisit, type RestoreKey, type Visit, watchForReturns } from './visits.js';

/** What one page side keeps. */
interface Kept {
  readonly element: HTMLElement;
  restore(value: unknown): void;
  last: { path: string; value: unknown } | undefined;
  /** The screen that it has been restored from. */
  servedFrom: SavedScreen | undefined;
}

/** The roots of all running coordinators that keep their screens. */
const roots = new Set<HTMLElement>();

/** Saves one coordinator's screen when a history entry is left, and finds it again when that entry comes back. */
export class HistoryKeeper {
  #visit: Visit;
  /** Something has scrolled, or been selected, during this visit. */
  #hasChanged = false;
  /** The coordinator has been there since before this visit, so what is on screen belongs to this one too. */
  #hasLivedThrough = false;
  readonly #kept = new Set<Kept>();
  readonly #window: Window;
  #name: string;
  /** The address's hash, as of this visit's last change. */
  #hash = '';

  constructor(
    private readonly root: HTMLElement,
    private readonly named: RestoreKey | undefined,
    /** The scrollers' places, by path. */
    private readonly readPlaces: () => Record<string, Place>,
    signal: AbortSignal,
  ) {
    this.#window = windowOf(root);
    this.#visit = this.#findVisit(undefined);
    this.#name = labelOf(root);
    roots.add(root);
    signal.addEventListener('abort', () => roots.delete(root));
  }

  get key(): string {
    return this.#visit.key;
  }

  /** Whether any coordinator has something to put back. */
  get isReturn(): boolean {
    return this.#visit.saved !== undefined;
  }

  /** What is to be put back. A hash that has changed since leads elsewhere, and wins. */
  get saved(): SavedScreen | undefined {
    const screen = this.#visit.saved?.[this.#name];
    return screen && (screen.hash === this.#window.location.hash || !this.hasTarget) ? screen : undefined;
  }

  /** Whether the address's hash names something in the coordinator. */
  get hasTarget(): boolean {
    const { root } = this;
    const id = this.#window.location.hash.slice(1);
    return (
      id !== '' && (root.contains(root.ownerDocument.getElementById(id)) || root.querySelector(':target') !== null)
    );
  }

  /** Saves the last entry's screen if the history has moved on, and returns whether it has. `wasShown` is as of that entry. */
  followHistory(wasShown: boolean): boolean {
    const visit = this.#findVisit(this.#visit);
    if (visit === this.#visit) return false;
    this.save(wasShown);
    this.#visit = visit;
    this.#hasChanged = false;
    this.#hasLivedThrough = true;
    this.#hash = this.#window.location.hash;
    return true;
  }

  /** Coordinators that look alike are told apart by their order. Call it while the root is displayed. */
  findName(): void {
    const label = labelOf(this.root);
    const comesBefore = (other: HTMLElement): boolean =>
      (other.compareDocumentPosition(this.root) & other.DOCUMENT_POSITION_FOLLOWING) !== 0;
    const twins = [...roots].filter(
      (each) =>
        each.ownerDocument === this.root.ownerDocument &&
        labelOf(each) === label &&
        comesBefore(each) &&
        isDisplayed(each),
    ).length;
    this.#name = twins > 0 ? `${label} ${twins}` : label;
  }

  noteChange(): void {
    this.#hasChanged = true;
    this.#hash = this.#window.location.hash;
  }

  /** The user has taken over, so nothing more is put back during this visit. */
  forgetSaved(): void {
    this.#visit.saved = undefined;
  }

  /** Without `isShown`, only what has changed during this visit is saved: a route that is on its way out owns nothing of the next. */
  save(isShown: boolean): void {
    if (!this.#hasChanged && !(isShown && this.#hasLivedThrough)) return;
    const kept = [...this.#kept].flatMap(({ last }) => (last ? [[last.path, last.value] as const] : []));
    const values = { ...this.saved?.values, ...Object.fromEntries(kept) };
    const places = this.readPlaces();
    if (!this.#hasChanged && Object.keys({ ...places, ...values }).length === 0) return;
    saveScreen(this.#window, this.key, this.#name, { hash: this.#hash, places, values });
    if (this.named === undefined) watchForReturns(this.#window);
  }

  /** For a page side, until `signal` aborts. Returns the function that takes the value to keep. */
  keep(element: HTMLElement, restore: (value: unknown) => void, signal: AbortSignal): (value: unknown) => void {
    const kept: Kept = { element, restore, last: undefined, servedFrom: undefined };
    this.#kept.add(kept);
    signal.addEventListener('abort', () => this.#kept.delete(kept));
    this.restoreValues();
    return (value) => {
      if (!this.root.contains(element)) return;
      // Now, so that a value which cannot be stored fails where it is given.
      kept.last = { path: pathOf(element, this.root), value: JSON.parse(JSON.stringify(value ?? null)) };
      this.noteChange();
    };
  }

  /** Gives each page side its saved value, once. */
  restoreValues(): void {
    const { saved } = this;
    for (const [path, value] of Object.entries(saved?.values ?? {})) {
      const element = findByPath(path, this.root);
      for (const kept of this.#kept) {
        if (kept.element !== element || kept.servedFrom === saved) continue;
        kept.servedFrom = saved;
        kept.last = { path, value };
        kept.restore(value);
      }
    }
  }

  #findVisit(last: Visit | undefined): Visit {
    return this.named === undefined ? currentVisit(this.#window) : namedVisit(this.#window, this.named, last);
  }
}
