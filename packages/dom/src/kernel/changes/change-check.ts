import type { Manifest } from '@scrollwork/core/shared';
import { isDisplayed } from '../../helpers/geometry.js';
import type { FoundNode } from '../measure/find-nodes.js';
import { SHELVED } from '../measure/find-parts.js';
import { isTransformedIn } from '../measure/find-scroller.js';
import type { Measurer } from '../measure/measurer.js';
import type { ViewIds } from '../measure/view-ids.js';
import type { FLOAT_SHAPES } from './float-shapes.js';
import { nodeShape, plainShape, type Shape } from './read-shape.js';
import { type OwnLengths, readTwins } from './read-twins.js';
import { Shapes } from './shapes.js';

/** What observers have seen since the last check. */
export interface Suspicion {
  /** Other rules may apply anywhere: an ancestor has another class, or the window another size. */
  restyled: boolean;
  /** Something happened in or to these nodes. */
  readonly nodes: Set<HTMLElement>;
}

/** Those whose margins our placement overrides. */
const isPlaced = ({ element, reading }: FoundNode): boolean =>
  reading?.role === 'content' || (reading?.role === 'float' && !reading.scrolls && element.localName !== 'dialog');

/** One that is shelved is checked when it shows again. */
const isReadable = ({ element }: FoundNode): boolean => !element.hasAttribute(SHELVED);

/** Tells whether the last measurement still holds. It lifts nothing, so after the browser's own layout it costs none. */
export class ChangeCheck {
  /** Any float has waited for these. */
  floats: typeof FLOAT_SHAPES | undefined;
  readonly #shapes = new Shapes();
  readonly #ownLengths = new WeakMap<HTMLElement, OwnLengths>();

  constructor(
    private readonly root: HTMLElement,
    private readonly measurer: Measurer,
    private readonly viewIds: ViewIds,
  ) {}

  /** Call while `nodes` are lifted and have just been measured, either `alone` or with the scene around them. */
  remember(nodes: readonly FoundNode[], alone: boolean): void {
    if (!alone) this.#shapes.remember(this, this.#sceneShape(this.measurer.found));
    this.#readTwins(nodes);
    for (const node of nodes.filter(isReadable)) this.#shapes.remember(node.element, this.#nodeShape(node));
  }

  /** The nodes that have changed, and the root if the scene around them has. */
  changes({ restyled, nodes }: Suspicion, manifest: Manifest): HTMLElement[] {
    const { measurer } = this;
    const suspects = measurer.found.filter(
      (node) =>
        ((restyled && node.crowd !== 'boxes') || nodes.has(node.element)) &&
        isReadable(node) &&
        !this.floats?.isResizing(node.element),
    );
    if (restyled) this.#readTwins(suspects);
    const changed = suspects.filter((node) => this.#shapes.differs(node.element, this.#nodeShape(node)));
    const sceneDiffers = this.#shapes.differs(
      this,
      this.#sceneShape(restyled ? measurer.search(manifest) : measurer.found),
    );
    // A root that scrolls, or grows with its content, goes on doing so until it is restyled.
    const mayHaveOtherScroller = (restyled || !measurer.scroller.sticky) && isDisplayed(this.root);
    if (!mayHaveOtherScroller) measurer.scrollerFinder.bounded.noteHeights();
    const isOver = sceneDiffers || (mayHaveOtherScroller && measurer.scrollerFinder.doubts(measurer.content));
    return changed.map(({ element }) => element).concat(isOver ? this.root : []);
  }

  #readTwins(nodes: readonly FoundNode[]): void {
    const placed = nodes.filter(isPlaced).map(({ element }) => element);
    for (const [element, lengths] of readTwins(this.root, placed)) this.#ownLengths.set(element, lengths);
  }

  #nodeShape(node: FoundNode): Shape {
    const own = isPlaced(node) ? this.#ownLengths.get(node.element) : undefined;
    const ofFloat = own && node.reading?.role === 'float' && this.floats?.floatShape(node.element, this.root, own);
    return [nodeShape(node, own, this.measurer.parts), ofFloat];
  }

  /** All that belongs to no single node. */
  #sceneShape(found: readonly FoundNode[]): Shape {
    const { root, measurer, viewIds } = this;
    if (!isDisplayed(root)) return [];
    const { scroller } = measurer;
    const { label, attributes, rootHeight, ...viewport } = measurer.readViewport();
    const nodes = new Set(found.map(({ element }) => element));
    const plain = ([...root.children] as HTMLElement[]).filter((child) => !nodes.has(child));
    const list = scroller.kind === 'inner' ? scroller.element : undefined;
    return [
      viewport,
      attributes.keylines,
      scroller.element?.clientHeight,
      scroller.locked,
      list && getComputedStyle(list).rowGap,
      scroller.kind === 'outer' && isTransformedIn(root, scroller.element),
      found.map(({ element, behavior }) => [viewIds.idOf(element), behavior, element.id]),
      plain.flatMap(plainShape),
      this.floats?.sitesShape(measurer, root, viewIds) ?? [],
    ];
  }
}
