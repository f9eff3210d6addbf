import type { Memory, NodeMemory, Report, Update, ViewId } from '@scrollwork/core/shared';
import type { Nodes } from '../coordinator/nodes.js';
import type { ViewIds } from '../coordinator/view-ids.js';

/** Filled in later, since a node can leave while an answer about it is on its way. */
interface Remembered {
  readonly behavior: string | undefined;
  memory: NodeMemory | undefined;
}

/** Keeps behaviors' state on the page: for a new engine, and for an element that was hidden or moved and has come back. */
export class Memories {
  #scroll: Memory['scroll'] | undefined;
  #isEngineNew = false;
  /** The nodes of the last measurement. */
  #present = new Map<ViewId, { element: HTMLElement; remembered: Remembered }>();
  /** Those and the ones that have left, until the engine has said that it has forgotten them. */
  readonly #known = new Map<ViewId, Remembered>();
  /** The page may keep an element for as long as it likes, and its state goes when the element does. */
  readonly #away = new WeakMap<HTMLElement, Remembered>();

  constructor(
    private readonly nodes: Pick<Nodes, 'keepsState'>,
    private readonly viewIds: Pick<ViewIds, 'get'>,
  ) {}

  /** The next measurement goes to an engine that knows nothing. */
  restart(): void {
    this.#isEngineNew = true;
  }

  hear({ views, memory }: Update): void {
    for (const { id, reset } of views) if (reset && !this.#present.has(id)) this.#known.delete(id);
    for (const [id, state] of Object.entries(memory.nodes)) {
      const remembered = this.#known.get(Number(id));
      if (remembered) remembered.memory = state;
    }
    this.#scroll = memory.scroll;
  }

  /** Adds to a report's measurement what the engine has to be reminded of. */
  remind({ inputs: [input] }: Report): void {
    if (input?.type !== 'measure') return;
    const before = this.#present;
    const wanted: Memory['nodes'] = {};
    this.#present = new Map();
    for (const { id, behavior } of input.nodes) {
      const element = this.viewIds.get(id)?.element;
      if (!element) continue;
      const last = before.get(id)?.remembered ?? this.#away.get(element);
      const remembered = last && last.behavior === behavior ? last : { behavior, memory: undefined };
      if (remembered.memory && (this.#isEngineNew || !before.has(id))) wanted[id] = remembered.memory;
      this.#away.delete(element);
      this.#present.set(id, { element, remembered });
      this.#known.set(id, remembered);
    }
    for (const [id, { element, remembered }] of before)
      if (!this.#present.has(id) && this.nodes.keepsState(element)) this.#away.set(element, remembered);

    if (this.#isEngineNew && this.#scroll) input.resume = { nodes: wanted, scroll: this.#scroll };
    else input.returning = wanted;
    this.#isEngineNew = false;
  }
}
