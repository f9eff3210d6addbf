import type { Manifest, MeasuredNode } from '@scrollwork/core/shared';
import { isDisplayed } from '../../helpers/geometry.js';
import { MarkSet } from '../../helpers/marks.js';
import { asNode, type FoundNode } from './find-nodes.js';
import type { Surroundings } from './read-sites.js';
import type { ViewReader } from './read-views.js';

/** The few elements with a lazy behavior that the engine knows of: those just touched, and those that show a state. */
export class AwakeNodes {
  /** As of the last measurement. */
  found: FoundNode[] = [];
  readonly marks = new MarkSet();
  #measured = new Map<HTMLElement, MeasuredNode>();

  /** Those without a state go back to sleep when others are `woken`. */
  measure(
    woken: ReadonlySet<HTMLElement>,
    manifest: Manifest,
    lifted: boolean,
    reader: ViewReader,
    surroundings: Surroundings,
  ): MeasuredNode[] {
    const before = this.#measured;
    const hasNewcomer = [...woken].some((each) => !before.has(each));
    const staying = [...before.keys()].filter((each) => !hasNewcomer || each.hasAttribute('data-state'));
    this.found = [...new Set([...staying, ...woken])].flatMap((element) => {
      const node = element.isConnected ? asNode(element, surroundings.root, manifest) : undefined;
      return node?.reading?.lazy ? node : [];
    });
    this.#measured = new Map();
    for (const node of this.found) {
      const { element } = node;
      const now = reader.readNode(node, surroundings.origin);
      // One that is on the move would be measured along with its transform. One that is hidden may be wanted back.
      const isUnreadable = (!lifted && element.hasAttribute('data-state')) || !isDisplayed(element);
      this.#measured.set(element, (isUnreadable && before.get(element)) || now);
    }
    this.marks.keepOnly([...this.#measured.keys()]);
    for (const { element } of this.found) this.marks.of(element).setAttributes({ 'data-scrollwork-awake': '' });
    return [...this.#measured.values()];
  }
}
