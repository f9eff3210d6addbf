import { type BehaviorReading, spelling } from '@scrollwork/core/shared';
import { dispatchError } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import { keepTrying } from '../../helpers/retry.js';
import type { AnyPageSide, CoordinatorContext, PageSides } from './types.js';

type Source =
  | { readonly state: 'unasked'; load(): Promise<AnyPageSide> }
  /** One that has failed or is overdue is no longer `awaited` by `ready` and `settled()`, though it may still come. */
  | { readonly state: 'loading'; readonly loading: AbortController; isAwaited: boolean }
  | { readonly state: 'loaded'; readonly side: AnyPageSide };

export interface Entry {
  readonly behavior: string;
  readonly forAll: boolean;
  source: Source;
}

/** Milliseconds after which a file is overdue. */
const PATIENCE = 10_000;

/** Has each behavior's page sides, and fetches those that are still to be loaded when an element first needs them. */
export class PageSideLoader {
  readonly #entries: Entry[];
  #byReading = new WeakMap<BehaviorReading, Entry[]>();

  /** `onChange` is called when one has come, or is no longer awaited. */
  constructor(
    private readonly coordinator: Pick<CoordinatorContext, 'root' | 'signal'>,
    lists: readonly PageSides[],
    private readonly onChange: (loaded?: Entry) => void,
  ) {
    this.#entries = lists.flatMap(Object.entries).map(([behavior, given]): Entry => {
      if (typeof given === 'function') return { behavior, forAll: false, source: { state: 'loaded', side: given } };
      if (typeof given?.load === 'function')
        return { behavior, forAll: given.forAll === true, source: { state: 'unasked', load: () => given.load() } };
      throw new TypeError(
        `The page side "${behavior}" for ${labelOf(coordinator.root)} must be a function, or { load }.`,
      );
    });
  }

  get isLoading(): boolean {
    return this.#entries.some(({ source }) => source.state === 'loading' && source.isAwaited);
  }

  /** Those of the behavior itself, then those of the behaviors that it extends. */
  entriesFor(reading: BehaviorReading): Entry[] {
    const entries = this.#byReading.get(reading) ?? reading.lineage.flatMap((name) => this.#entriesNamed(name));
    this.#byReading.set(reading, entries);
    return entries;
  }

  /** Starts on those that the markup seems to need, so that they come while the worker does. */
  prefetch(): void {
    const named = this.coordinator.root.querySelectorAll<HTMLElement>('[data-layout-behavior]');
    const names = spelling([...new Set([...named].map(({ dataset }) => dataset.layoutBehavior))].join());
    for (const entry of this.#entries) if (names.includes(spelling(entry.behavior))) this.fetch(entry);
  }

  fetch(entry: Entry): void {
    if (entry.source.state !== 'unasked') return;
    const { root, signal } = this.coordinator;
    const { load } = entry.source;
    const loading = new AbortController();
    const source: Source = { state: 'loading', loading, isAwaited: true };
    entry.source = source;
    const stopAwaiting = (): void => {
      source.isAwaited = false;
      this.onChange();
    };
    const overdue = setTimeout(stopAwaiting, PATIENCE);
    loading.signal.addEventListener('abort', () => clearTimeout(overdue));
    signal.addEventListener('abort', () => loading.abort(), { signal: loading.signal });
    const onFailure = (cause: unknown, failures: number): void => {
      if (failures > 1) return;
      stopAwaiting();
      const message =
        `${labelOf(root)} could not load the script for "${entry.behavior}" (${cause}), and tries again. ` +
        'Elements with that behavior wait for it. Serve every file of the build.';
      dispatchError(root, new Error(message, { cause }));
    };
    keepTrying(load, loading.signal, onFailure).then((side) => side && this.#use(entry, side));
  }

  /** Takes a page side that a command has brought along, in place of the first for that behavior which is not loaded. */
  provide(behavior: string, side: AnyPageSide): void {
    const entries = this.#entriesNamed(behavior);
    if (entries.some(({ source }) => source.state === 'loaded' && source.side === side)) return;
    let entry = entries.find(({ source }) => source.state !== 'loaded');
    if (!entry) {
      entry = { behavior, forAll: false, source: { state: 'loaded', side } };
      this.#entries.push(entry);
      this.#byReading = new WeakMap();
    }
    this.#use(entry, side);
  }

  #entriesNamed(behavior: string): Entry[] {
    return this.#entries.filter((entry) => spelling(entry.behavior) === spelling(behavior));
  }

  #use(entry: Entry, side: AnyPageSide): void {
    if (entry.source.state === 'loading') entry.source.loading.abort();
    entry.source = { state: 'loaded', side };
    this.onChange(entry);
  }
}
