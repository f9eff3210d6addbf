import type { Manifest, MeasuredNode } from '@scrollwork/core/shared';
import { asNode, type FoundNode } from './find-nodes.js';
import { isDisplayed } from '../../helpers/geometry.js';

/** The few elements with a lazy behavior that the engine knows of: those just touched, and those that show a state. */
export class AwakeNodes {
  #awake = new Map<HTMLElement, MeasuredNode | undefined>();
  #justWoken = new Set<HTMLElement>();

  constructor(private readonly root: HTMLElement) {}

  wake(element: HTMLElement): void {
    for (const each of this.#awake.keys()) {
      if (!this.#justWoken.has(each) && !each.hasAttribute('data-state')) this.#awake.delete(each);
    }
    this.#justWoken.add(element);
    if (!this.#awake.has(element)) this.#awake.set(element, undefined);
  }

  measure(manifest: Manifest, read: (node: FoundNode) => MeasuredNode): MeasuredNode[] {
    this.#justWoken.clear();
    return [...this.#awake].flatMap(([element, before]) => {
      const node = element.isConnected ? asNode(element, this.root, manifest) : undefined;
      if (!node?.reading?.lazy) {
        this.#awake.delete(element);
        return [];
      }
      const now = read(node);
      // The page may hide a dismissed row, and later want it back.
      const measured = before && !isDisplayed(element) ? before : now;
      this.#awake.set(element, measured);
      return measured;
    });
  }
}
