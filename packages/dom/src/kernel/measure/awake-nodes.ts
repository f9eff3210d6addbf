import type { Manifest, MeasuredNode } from '@scrollwork/core/shared';
import { isDisplayed } from '../../helpers/geometry.js';
import { asNode, type FoundNode } from './find-nodes.js';

/** The few elements with a lazy behavior that the engine knows of: those just touched, and those that show a state. */
export class AwakeNodes {
  /** As of the last measurement. */
  found: FoundNode[] = [];
  #awake = new Map<HTMLElement, MeasuredNode | undefined>();
  #justWoken = new Set<HTMLElement>();

  constructor(private readonly root: HTMLElement) {}

  wake(element: HTMLElement): void {
    this.#justWoken.add(element);
    if (this.#awake.has(element)) return;
    for (const each of this.#awake.keys()) {
      if (!this.#justWoken.has(each) && !each.hasAttribute('data-state')) this.#awake.delete(each);
    }
    this.#awake.set(element, undefined);
  }

  measure(manifest: Manifest, read: (node: FoundNode) => MeasuredNode): MeasuredNode[] {
    this.#justWoken.clear();
    this.found = [];
    return [...this.#awake].flatMap(([element, before]) => {
      const node = element.isConnected ? asNode(element, this.root, manifest) : undefined;
      if (!node?.reading?.lazy) {
        this.#awake.delete(element);
        return [];
      }
      this.found.push(node);
      const now = read(node);
      // The page may hide a dismissed row, and later want it back.
      const measured = before && !isDisplayed(element) ? before : now;
      this.#awake.set(element, measured);
      return measured;
    });
  }
}
