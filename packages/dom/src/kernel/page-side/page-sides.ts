import { type Manifest, spelling } from '@scrollwork/core/shared';
import { reportMistake } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import type { FoundNode } from '../measure/find-nodes.js';
import { createPageContext } from './page-context.js';
import type { CoordinatorContext, PageSide, PageSides } from './types.js';

interface Attached {
  readonly behavior: string | undefined;
  readonly life: AbortController;
  readonly renderers: (() => void)[];
}

interface Entry {
  readonly name: string;
  side: PageSides[string];
  loading?: Promise<void>;
}

/** Keeps each node's page sides running for as long as it has its behavior. */
export class RunningPageSides {
  readonly #entries: Entry[];
  readonly #attached = new Map<HTMLElement, Attached>();

  constructor(
    private readonly coordinator: CoordinatorContext,
    lists: readonly PageSides[],
  ) {
    this.#entries = lists.flatMap(Object.entries).map(([name, side]) => {
      if (typeof side === 'function' || typeof side?.load === 'function') return { name: spelling(name), side };
      throw new TypeError(`The page side "${name}" for ${labelOf(coordinator.root)} must be a function, or { load }.`);
    });
  }

  /** Loads those of the behaviors in `manifest`, or without one all. */
  load(manifest?: Manifest): Promise<unknown> {
    const served = manifest && Object.values(manifest).flatMap(({ lineage }) => lineage.map(spelling));
    const loads = this.#entries.map((entry) => {
      if (typeof entry.side === 'function' || served?.includes(entry.name) === false) return undefined;
      entry.loading ??= entry.side.load().then((side) => void Object.assign(entry, { side }));
      return entry.loading;
    });
    return Promise.all(loads);
  }

  attach(nodes: readonly FoundNode[]): void {
    const wanted = new Map(nodes.map((node) => [node.element, node]));
    for (const [element, { behavior, life }] of this.#attached) {
      if (wanted.get(element)?.behavior === behavior) continue;
      life.abort();
      this.#attached.delete(element);
    }
    for (const { element, behavior, reading } of nodes) {
      if (this.#attached.has(element)) continue;
      const sidesOf = (name: string): Entry[] => this.#entries.filter((entry) => entry.name === spelling(name));
      const entries = reading?.lineage.flatMap(sidesOf) ?? [];
      if (entries.length === 0) continue;
      const attached: Attached = { behavior, life: new AbortController(), renderers: [] };
      const page = createPageContext(element, this.coordinator, attached.life.signal, attached.renderers);
      this.#attached.set(element, attached);
      for (const { side } of entries) this.#guard(element, attached, () => (side as PageSide)(element, page));
    }
  }

  /** For all nodes, or `only` for some. */
  render(only?: ReadonlySet<HTMLElement>): void {
    for (const [element, attached] of this.#attached) {
      if (!only || only.has(element)) for (const render of attached.renderers) this.#guard(element, attached, render);
    }
  }

  stop(): void {
    this.attach([]);
  }

  /** One that fails is switched off, and takes no other element's with it. */
  #guard(element: HTMLElement, { behavior, life }: Attached, run: () => void): void {
    try {
      if (!life.signal.aborted) run();
    } catch (cause) {
      life.abort();
      const message = `The page side of "${behavior}" on ${labelOf(element)} failed: ${cause}. It is switched off until you mend it.`;
      queueMicrotask(() => reportMistake(element, new Error(message, { cause })));
    }
  }
}
