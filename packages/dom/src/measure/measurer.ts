import type { Manifest, MeasuredNode, ViewId, Viewport } from '@scrollwork/core/shared';
import { MarkSet, Marks } from '../apply/marks.js';
import { NativeScroller } from '../native-scroller.js';
import type { Targets } from '../targets.js';
import { AwakeNodes } from './awake-nodes.js';
import { type FoundNode, findNodes, findReferenced } from './find-nodes.js';
import { elementsBefore, findScroller, isTransformedIn } from './find-scroller.js';
import { isDisplayed, lengthOf, type Origin } from './read.js';
import { readViewport, rootOrigin, scaleIn } from './read-viewport.js';
import { ViewReader } from './read-views.js';

export interface Measurement {
  viewport: Viewport;
  nodes: MeasuredNode[];
}

/** Measures the coordinator as the page's own CSS lays it out, with our placements and transforms lifted. */
export class Measurer {
  scroller = new NativeScroller();
  /** All but the lazy ones, displayed or not. */
  found: FoundNode[] = [];
  content: HTMLElement | undefined;
  /** The elements that anchors name; null for one that is missing. */
  anchors: (HTMLElement | null)[] = [];
  readonly awake: AwakeNodes;

  #eager: Measurement | undefined;
  #lazy: MeasuredNode[] = [];
  readonly #rootMarks: Marks;
  readonly #nodeMarks = new MarkSet();
  readonly #viewMarks = new MarkSet();
  readonly #leadingMarks = new MarkSet();
  readonly #reader: ViewReader;

  constructor(
    private readonly root: HTMLElement,
    private readonly targets: Targets,
    isOurs: (view: ViewId, attribute: string) => boolean,
  ) {
    this.#rootMarks = new Marks(root);
    this.#rootMarks.setAttributes({ 'data-coordinator': root.getAttribute('data-coordinator') ?? '' });
    this.#reader = new ViewReader(targets, isOurs);
    this.awake = new AwakeNodes(root);
  }

  /** Finds the nodes, and marks them for the stylesheet. */
  find(manifest: Manifest): FoundNode[] {
    this.found = findNodes(this.root, manifest);
    this.#nodeMarks.keepOnly(this.found.map(({ element }) => element));
    for (const { element, reading } of this.found) {
      this.#nodeMarks.of(element).setAttributes({
        'data-scrollwork-role': reading?.role ?? null,
        'data-scrollwork-is': reading?.lineage.join(' ') || null,
        'data-scrollwork-scrolls': reading?.scrolls ?? null,
      });
    }
    return this.found;
  }

  /** Measures what `find` found. Undefined while the root is not displayed. */
  measure(manifest: Manifest): Measurement | undefined {
    const { root } = this;
    if (!isDisplayed(root)) return undefined;
    root.setAttribute('data-scrollwork-measuring', 'lifted');
    try {
      const shown = this.found.filter(({ element }) => isDisplayed(element));
      this.#findScroller(shown);
      this.#eager = { viewport: this.#readViewport(), nodes: this.#readNodes(shown) };
      return this.measureAwake(manifest, true);
    } finally {
      // Styles settle once with transitions still off, or the page's own would animate everything back into place.
      root.setAttribute('data-scrollwork-measuring', 'restoring');
      root.getBoundingClientRect();
      root.removeAttribute('data-scrollwork-measuring');
    }
  }

  /** The last measurement with the lazy nodes as they are now. It lifts nothing, so a touch on a row stays cheap. */
  measureAwake(manifest: Manifest, lifted = false): Measurement | undefined {
    if (!this.#eager) return undefined;
    const origin = this.#origin();
    const before = new Map(this.#lazy.map((node) => [node.id, node]));
    for (const id of before.keys()) this.targets.remove(id);
    this.#lazy = this.awake.measure(manifest, (found) => {
      const node = this.#reader.readNode(found, origin);
      // One that is on the move would be measured along with its transform.
      return (!lifted && found.element.hasAttribute('data-state') && before.get(node.id)) || node;
    });

    const views = this.targets.elements;
    this.#viewMarks.keepOnly(views);
    for (const view of views) this.#viewMarks.of(view).setAttributes({ 'data-scrollwork-view': '' });
    return { viewport: this.#eager.viewport, nodes: [...this.#eager.nodes, ...this.#lazy] };
  }

  /** A cheap look for after the content has changed, which long lists do all the time. */
  isStale(): boolean {
    const { root, scroller } = this;
    const { element } = scroller;
    if (!this.#eager || !element || !isDisplayed(root) || !isDisplayed(element)) return true;
    if (
      root.contains(element.closest('[inert]')) ||
      (scroller.kind !== 'inner' && !scroller.sticky && this.#outgrown())
    )
      return true;
    if (this.anchors.some((anchor) => !anchor?.isConnected || this.content?.contains(anchor))) return true;
    const { viewport } = this.#eager;
    const now = { ...this.#readViewport(), rootHeight: viewport.rootHeight };
    return JSON.stringify(now) !== JSON.stringify(viewport) || scroller.height !== element.clientHeight;
  }

  release(): void {
    for (const marks of [this.#nodeMarks, this.#viewMarks, this.#leadingMarks]) marks.keepOnly([]);
    this.#rootMarks.release();
  }

  /** Content that spilled out of a root of fixed height no longer does, so a list may have taken its place. */
  #outgrown(): boolean {
    const { content, scroller } = this;
    return scroller.spilling && content !== undefined && content.scrollHeight <= content.clientHeight + 1;
  }

  #readViewport(): Viewport {
    const { element } = this.scroller;
    return readViewport(this.root, this.scroller, element ? this.targets.idOf(element) : 0);
  }

  #origin(): Origin {
    const { root } = this;
    const { left, top, scale } = rootOrigin(root);
    return { left: left - root.scrollLeft * scale.x, top: top - root.scrollTop * scale.y, scale };
  }

  #findScroller(nodes: FoundNode[]): void {
    const { root } = this;
    const content = nodes.find(({ reading }) => reading?.role === 'content')?.element;
    // Only for this, since what spills out of the root can bring up a scrollbar that would narrow every other reading.
    root.toggleAttribute('data-scrollwork-unclipped', true);
    const { element, kind, sticky: canStick, peers = [], spilling = false } = findScroller(root, content);
    root.toggleAttribute('data-scrollwork-unclipped', false);
    const transformed = kind === 'outer' && isTransformedIn(root, element);
    const sticky = canStick && !transformed;
    if (element !== this.scroller.element) this.scroller = new NativeScroller(element);
    const style = getComputedStyle(element ?? root);
    const rowGap = /flex|grid/.test(style.display) ? lengthOf(style.rowGap) : 0;
    this.content = content;

    const leading = kind === 'inner' && element && content ? elementsBefore(element, content) : [];
    this.#leadingMarks.keepOnly(leading);
    for (const each of leading) this.#leadingMarks.of(each).setAttributes({ 'data-scrollwork-leading': '' });
    this.#rootMarks.setAttributes({ 'data-scrollwork-scroller': kind === 'outer' && !sticky ? 'distant' : kind });
    Object.assign(this.scroller, {
      kind,
      sticky,
      transformed,
      spilling,
      peers,
      rowGap,
      height: element?.clientHeight ?? 0,
    });
    this.scroller.scale = scaleIn(root, this.scroller);
    this.scroller.findDirection();
    this.scroller.read();
  }

  #readNodes(found: FoundNode[]): MeasuredNode[] {
    const { root, targets, scroller } = this;
    const origin = this.#origin();
    targets.clear();
    const nodes = found.map((node) => this.#reader.readNode(node, origin));
    this.anchors = [];
    found.forEach(({ element }, index) => {
      if (!element.hasAttribute('data-anchor')) return;
      const anchor = findReferenced(root, element, 'data-anchor');
      this.anchors.push(anchor);
      if (anchor) (nodes[index] as MeasuredNode).anchor = this.#reader.readAnchor(anchor, root, origin, scroller);
    });
    return nodes;
  }
}
