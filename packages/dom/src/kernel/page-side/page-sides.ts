import { type BehaviorReading, type Manifest, spelling } from '@scrollwork/core/shared';
import { labelOf } from '../../helpers/label.js';
import type { BehaviorStyles, RunningPageSides } from './runtime.js';
import type { CoordinatorContext, PageSide, PageSides } from './types.js';

interface Entry {
  readonly name: string;
  readonly forAll: boolean;
  side: PageSides[string];
  loading?: Promise<void>;
  /** An element has had its behavior. */
  met?: true;
}

/** Loads a page side when the first element needs it, and with the first of those the code that runs them. */
export class PageSideLoader {
  /** Both are undefined as long as no element has needed a page side or a style. */
  running: RunningPageSides | undefined;
  styles: BehaviorStyles | undefined;
  readonly #entries: Entry[];

  constructor(
    private readonly coordinator: CoordinatorContext,
    lists: readonly PageSides[],
  ) {
    this.#entries = lists.flatMap(Object.entries).map(([name, side]) => {
      if (typeof side === 'function' || typeof side?.load === 'function')
        return { name: spelling(name), side, forAll: 'load' in side && side.forAll === true };
      throw new TypeError(`The page side "${name}" for ${labelOf(coordinator.root)} must be a function, or { load }.`);
    });
  }

  /** Starts on those that the markup seems to need, so that they come while the worker does. True if there are any. */
  prefetch(): boolean {
    const named = this.coordinator.root.querySelectorAll<HTMLElement>('[data-layout-behavior]');
    const names = spelling([...new Set([...named].map(({ dataset }) => dataset.layoutBehavior))].join());
    const likely = this.#entries.filter(({ name }) => names.includes(name));
    // A failure shows in `meet`.
    if (likely.length > 0) this.#fetch(likely).catch(() => {});
    return likely.length > 0;
  }

  /** All that the behaviors in `manifest` have, used or not. */
  load(manifest: Manifest): Promise<void> {
    return this.#fetch(this.#entriesFor(Object.values(manifest).flatMap(({ lineage }) => lineage)));
  }

  /** Gets an element for each behavior in use. If something has to be loaded first, it returns the promise of that. */
  meet(element: Element, reading: BehaviorReading): Promise<void> | undefined {
    const fresh = this.#entriesFor(reading.lineage).filter(({ met }) => !met);
    const start = (): void => {
      if (this.coordinator.signal.aborted) return;
      this.styles?.notice(element, reading);
      for (const { name, side, forAll } of fresh) if (forAll) this.running?.attachToRoot(name, side as PageSide);
    };
    for (const entry of fresh) entry.met = true;
    const isLoaded = this.running && fresh.every(({ side }) => typeof side === 'function');
    if (!isLoaded && (fresh[0] || reading.style)) return this.#fetch(fresh).then(start);
    start();
    return undefined;
  }

  stop(): void {
    this.running?.attach([]);
    this.styles?.release();
  }

  #entriesFor(behaviors: readonly string[]): Entry[] {
    return this.#entries.filter(({ name }) => behaviors.map(spelling).includes(name));
  }

  async #fetch(needed: readonly Entry[]): Promise<void> {
    for (const entry of needed) {
      if (typeof entry.side !== 'function')
        entry.loading ??= entry.side.load().then((side) => void Object.assign(entry, { side }));
    }
    const [runtime] = await Promise.all([import('./runtime.js'), ...needed.map(({ loading }) => loading)]);
    this.styles ??= new runtime.BehaviorStyles();
    this.running ??= new runtime.RunningPageSides(this.coordinator, (behavior) =>
      this.#entriesFor([behavior]).flatMap(({ side, forAll }) => (typeof side === 'function' && !forAll ? side : [])),
    );
  }
}
