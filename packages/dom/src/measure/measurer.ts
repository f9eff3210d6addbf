import type { Manifest, MeasuredNode, ViewId, Viewport } from '@scrollwork/core/shared';
import { MarkSet, Marks } from '../apply/marks.js';
import { labelOf } from '../label.js';
import { NativeScroller } from '../native-scroller.js';
import type { Targets } from '../targets.js';
import { type FoundNode, findAnchor, findNodes } from './find-nodes.js';
import { elementsBefore, findScroller, isTransformedIn } from './find-scroller.js';
import { isDisplayed, lengthOf } from './read.js';
import { readViewport, rootOrigin, scaleIn } from './read-viewport.js';
import { ViewReader } from './read-views.js';

export interface Measurement {
  viewport: Viewport;
  nodes: MeasuredNode[];
}

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };
const NO_EDGES = { top: 0, right: 0, bottom: 0, left: 0 };

/** Measures the coordinator as the page's own CSS lays it out, with our placements and transforms lifted. */
export class Measurer {
  scroller = new NativeScroller();
  content: HTMLElement | undefined;
  /** The elements that anchors name; null for one that is missing. */
  anchors: (HTMLElement | null)[] = [];
  viewport: Viewport | undefined;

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
  }

  /** Undefined while the root is not displayed. */
  measure(manifest: Manifest): Measurement | undefined {
    const { root } = this;
    const found = findNodes(root, manifest);
    this.#nodeMarks.keepOnly(found.map(({ element }) => element));
    for (const { element, reading } of found) {
      const marks = {
        'data-scrollwork-role': reading?.role ?? null,
        'data-scrollwork-is': reading?.lineage.join(' ') || null,
      };
      this.#nodeMarks.of(element).setAttributes(marks);
    }
    if (!isDisplayed(root)) return undefined;

    root.setAttribute('data-scrollwork-measuring', 'lifted');
    try {
      const shown = found.filter(({ element }) => isDisplayed(element));
      this.#findScroller(shown);
      this.viewport = readViewport(root, this.scroller);
      return { viewport: this.viewport, nodes: this.#readNodes(shown) };
    } finally {
      // Styles settle once with transitions still off, or the page's own would animate everything back into place.
      root.setAttribute('data-scrollwork-measuring', 'restoring');
      root.getBoundingClientRect();
      root.removeAttribute('data-scrollwork-measuring');
    }
  }

  /** A cheap look for after the content has changed, which long lists do all the time. */
  isStale(): boolean {
    const { root, scroller, viewport } = this;
    if (!viewport || !scroller.element || !isDisplayed(root) || !isDisplayed(scroller.element)) return true;
    if (this.anchors.some((anchor) => !anchor?.isConnected || this.content?.contains(anchor))) return true;
    const now = { ...readViewport(root, scroller), rootHeight: viewport.rootHeight };
    return JSON.stringify(now) !== JSON.stringify(viewport) || scroller.height !== scroller.element.clientHeight;
  }

  release(): void {
    for (const marks of [this.#nodeMarks, this.#viewMarks, this.#leadingMarks]) marks.keepOnly([]);
    this.#rootMarks.release();
  }

  #findScroller(nodes: FoundNode[]): void {
    const content = nodes.find(({ reading }) => reading?.role === 'content')?.element;
    // Only for this, since what spills out of the root can bring up a scrollbar that would narrow every other reading.
    this.root.toggleAttribute('data-scrollwork-unclipped', true);
    const { element, kind, sticky: canStick } = findScroller(this.root, content);
    this.root.toggleAttribute('data-scrollwork-unclipped', false);
    const transformed = kind === 'outer' && isTransformedIn(this.root, element);
    const sticky = canStick && !transformed;
    if (element !== this.scroller.element) this.scroller = new NativeScroller(element);
    const rowGap =
      element && /flex|grid/.test(getComputedStyle(element).display) ? lengthOf(getComputedStyle(element).rowGap) : 0;
    this.content = content;

    const leading = kind === 'inner' && element && content ? elementsBefore(element, content) : [];
    this.#leadingMarks.keepOnly(leading);
    for (const each of leading) this.#leadingMarks.of(each).setAttributes({ 'data-scrollwork-leading': '' });
    this.#rootMarks.setAttributes({ 'data-scrollwork-scroller': kind === 'outer' && !sticky ? 'distant' : kind });
    Object.assign(this.scroller, { kind, sticky, transformed, rowGap, height: element?.clientHeight ?? 0 });
    this.scroller.scale = scaleIn(this.root, this.scroller);
  }

  #readNodes(found: FoundNode[]): MeasuredNode[] {
    const { root, targets, scroller } = this;
    const { left, top, scale } = rootOrigin(root);
    const origin = { left: left - root.scrollLeft * scale.x, top: top - root.scrollTop * scale.y, scale };
    targets.clear();
    const nodes = found.map(({ element, behavior, reading }): MeasuredNode => {
      if (reading)
        return { ...this.#reader.read(element, reading, origin), elementId: element.id || undefined, behavior };
      return {
        id: targets.idOf(element),
        label: labelOf(element),
        attributes: {},
        box: NO_BOX,
        margin: NO_EDGES,
        behavior,
      };
    });

    this.anchors = [];
    found.forEach(({ element }, index) => {
      if (!element.hasAttribute('data-anchor')) return;
      const anchor = findAnchor(root, element);
      this.anchors.push(anchor);
      if (anchor) (nodes[index] as MeasuredNode).anchor = this.#reader.readAnchor(anchor, root, origin, scroller);
    });

    const views = targets.elements;
    this.#viewMarks.keepOnly(views);
    for (const view of views) this.#viewMarks.of(view).setAttributes({ 'data-scrollwork-view': '' });
    return nodes;
  }
}
