import { type BehaviorReading, type Manifest, spelling } from '@scrollwork/core/shared';
import { reportMistake } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import type { BehaviorStyles, RunningPageSides } from './runtime.js';
import type { CoordinatorContext, PageSide, PageSides } from './types.js';

interface Entry {
  readonly name: string;
  side: PageSides[string];
  readonly forAll: boolean;
  loading?: Promise<void>;
}

/** Loads the page sides that an engine's behaviors need, and the code that runs them. */
export class PageSideLoader {
  /** Both are undefined as long as no behavior has a page side or a style. */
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

  /** For the behaviors in `manifest`, or without one for all. */
  async load(manifest?: Manifest): Promise<void> {
    const served = Object.values(manifest ?? {});
    const names = served.flatMap(({ lineage }) => lineage.map(spelling));
    const needed = this.#entries.filter(({ name, forAll }) => !forAll && (!manifest || names.includes(name)));
    if (needed.length > 0 || served.some(({ style }) => style)) await this.#fetch(needed);
  }

  /** Gets an element for each behavior that the markup names. */
  meet(element: Element, reading: BehaviorReading): void {
    const { root, signal } = this.coordinator;
    this.styles?.notice(element, reading);
    for (const entry of this.#entries) {
      if (!entry.forAll || entry.loading || !reading.lineage.map(spelling).includes(entry.name)) continue;
      this.#fetch([entry]).then(
        () => signal.aborted || this.running?.attachToRoot(entry.name, entry.side as PageSide),
        (cause) =>
          reportMistake(
            root,
            new Error(
              `The page side "${entry.name}" could not be loaded (${cause}). Serve every file of the build, and reload.`,
            ),
          ),
      );
    }
  }

  async #fetch(needed: readonly Entry[]): Promise<void> {
    for (const entry of needed) {
      if (typeof entry.side !== 'function')
        entry.loading ??= entry.side.load().then((side) => void Object.assign(entry, { side }));
    }
    const [runtime] = await Promise.all([import('./runtime.js'), ...needed.map(({ loading }) => loading)]);
    this.styles ??= new runtime.BehaviorStyles();
    this.running ??= new runtime.RunningPageSides(this.coordinator, (behavior) =>
      this.#entries
        .filter(({ name, forAll }) => !forAll && name === spelling(behavior))
        .map(({ side }) => side as PageSide),
    );
  }

  stop(): void {
    this.running?.attach([]);
    this.styles?.release();
  }
}
