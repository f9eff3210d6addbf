import { isDisplayed } from '../../helpers/geometry.js';
import type { FoundNode } from '../coordinator/find-nodes.js';
import type { Nodes } from '../coordinator/nodes.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import { SHELVED } from '../measure/find-parts.js';
import { type Fingerprint, Fingerprints } from '../measure/fingerprint.js';
import type { Measurer } from '../measure/measurer.js';
import { isOverridden, type OwnLengths, readOwnLengths } from '../measure/natural-size.js';
import type { Plan } from '../measure/plan.js';
import { readsStyles } from '../measure/read-views.js';
import { isInTransition } from '../measure/unplace.js';

/** What observers have seen since the last check. It may well have moved nothing. */
export interface Hints {
  /** Other rules may apply anywhere: an ancestor has another class, or the window another size. */
  restyled: boolean;
  /** Something happened in or to these nodes. */
  readonly nodes: Set<HTMLElement>;
}

/** The browser skips what is inside a shelved node, and to read it would undo that saving. It is checked when it shows again. */
const isShelved = ({ element }: FoundNode): boolean => element.hasAttribute(SHELVED);

/** Its behavior keeps it out of sight while it is empty. It keeps its last size, which its next content may have too. */
const isVacant = ({ element }: FoundNode): boolean => element.matches('[data-scrollwork-parked]:empty');

/** To measure it would cut the transition short, so it is checked when that ends. */
const isResizing = ({ element }: FoundNode): boolean =>
  element.hasAttribute('data-scrollwork-resizes') && isInTransition(element);

/** Tells by fingerprints whether the last measurement still holds. After the browser's own layout, it costs none. */
export class ChangeCheck {
  readonly #fingerprints = new Fingerprints();
  readonly #ownLengths = new WeakMap<HTMLElement, OwnLengths>();

  constructor(
    private readonly nodes: Nodes,
    private readonly measurer: Measurer,
    private readonly viewIds: ViewIds,
  ) {}

  /** Call while the plan's nodes are unplaced and have just been measured. */
  remember({ toRead, isPartial }: Plan): void {
    const { root, found } = this.nodes;
    if (!isPartial) this.#fingerprints.remember(root, this.measurer.sceneFingerprint(found));
    this.#readOwnLengths(toRead);
    for (const node of toRead)
      if (!isShelved(node)) this.#fingerprints.remember(node.element, this.#fingerprintOf(node));
  }

  /** The nodes that have changed, and the root if the scene around them has. */
  findChanges({ restyled, nodes }: Hints): HTMLElement[] {
    const { root, found } = this.nodes;
    const hinted = found.filter(
      (node) => nodes.has(node.element) || (restyled && (node.isSampled || readsStyles(node.reading))),
    );
    const readable = new Set(hinted.filter((node) => !isShelved(node) && !isVacant(node) && !isResizing(node)));
    if (restyled) this.#readOwnLengths([...readable]);
    const isRootShown = isDisplayed(root);
    const changed = hinted.filter(
      (node) =>
        (readable.has(node) && this.#fingerprints.differs(node.element, this.#fingerprintOf(node))) ||
        (isRootShown && this.#hasComeOrGone(node)),
    );
    return changed.map(({ element }) => element).concat(this.#hasSceneChanged(restyled, isRootShown) ? root : []);
  }

  #hasComeOrGone({ element, reading }: FoundNode): boolean {
    return reading !== undefined && isDisplayed(element) !== this.viewIds.hasNode(element);
  }

  #hasSceneChanged(restyled: boolean, isRootShown: boolean): boolean {
    const { nodes, measurer } = this;
    const { scrollerFinder } = measurer;
    const differs = this.#fingerprints.differs(
      nodes.root,
      measurer.sceneFingerprint(restyled ? nodes.search() : nodes.found),
    );
    // A root that scrolls, or grows with its content, goes on doing so until it is restyled.
    const mayHaveOtherScroller = (restyled || !measurer.scroller.sticky) && isRootShown;
    if (!mayHaveOtherScroller) scrollerFinder.bounded.noteHeights();
    return differs || (mayHaveOtherScroller && scrollerFinder.doubts(measurer.content));
  }

  #readOwnLengths(nodes: readonly FoundNode[]): void {
    const elements = nodes.filter(isOverridden).map(({ element }) => element);
    for (const [element, lengths] of readOwnLengths(this.nodes.root, elements)) this.#ownLengths.set(element, lengths);
  }

  #fingerprintOf(node: FoundNode): Fingerprint {
    return this.measurer.nodeFingerprint(node, isOverridden(node) ? this.#ownLengths.get(node.element) : undefined);
  }
}
