import { reportMistake } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import type { FoundNode } from '../measure/find-nodes.js';
import { createPageContext } from './page-context.js';
import type { CoordinatorContext, PageSide } from './types.js';

interface Attached {
  readonly behavior: string | undefined;
  readonly life: AbortController;
  readonly renderers: (() => void)[];
}

/** Keeps each node's page sides running for as long as it has its behavior. */
export class RunningPageSides {
  readonly #attached = new Map<HTMLElement, Attached>();
  readonly #onRoot: Attached[] = [];

  constructor(
    private readonly coordinator: CoordinatorContext,
    private readonly sidesOf: (behavior: string) => PageSide[],
  ) {}

  attach(nodes: readonly FoundNode[]): void {
    const wanted = new Map(nodes.map((node) => [node.element, node]));
    for (const [element, { behavior, life }] of this.#attached) {
      if (wanted.get(element)?.behavior === behavior) continue;
      life.abort();
      this.#attached.delete(element);
    }
    for (const { element, behavior, reading } of nodes) {
      if (this.#attached.has(element)) continue;
      const sides = reading?.lineage.flatMap(this.sidesOf) ?? [];
      if (sides.length === 0) continue;
      const attached: Attached = { behavior, life: new AbortController(), renderers: [] };
      const page = createPageContext(element, this.coordinator, attached.life.signal, attached.renderers);
      this.#attached.set(element, attached);
      for (const side of sides) this.#guard(element, attached, () => side(element, page));
    }
  }

  /** For a page side that serves all elements with its behavior. It runs until the coordinator ends. */
  attachToRoot(behavior: string, side: PageSide): void {
    const { root, signal } = this.coordinator;
    const attached: Attached = { behavior, life: new AbortController(), renderers: [] };
    signal.addEventListener('abort', () => attached.life.abort());
    this.#onRoot.push(attached);
    this.#guard(root, attached, () =>
      side(root, createPageContext(root, this.coordinator, attached.life.signal, attached.renderers)),
    );
  }

  /** For all nodes, or `only` for some. */
  render(only?: ReadonlySet<HTMLElement>): void {
    for (const attached of this.#onRoot)
      for (const render of attached.renderers) this.#guard(this.coordinator.root, attached, render);
    for (const [element, attached] of this.#attached) {
      if (!only || only.has(element)) for (const render of attached.renderers) this.#guard(element, attached, render);
    }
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
