// Without a browser nothing has a box. These are made up, just well enough for every state to be distinct.
import type { Measured, MeasuredNode, PartReading, ViewId, Viewport } from '@scrollwork/core/shared';
import { findReferenced } from '../helpers/find-referenced.js';
import { dataOf, textOf } from '../helpers/geometry.js';
import { labelOf } from '../helpers/label.js';
import type { FoundNode } from '../kernel/coordinator/find-nodes.js';
import type { ViewIds } from '../kernel/coordinator/view-ids.js';

/** A phone's. */
export const SCREEN = { width: 400, height: 800 };
/** For what has no height in pixels: a part of something that scrolls by itself, and anything else. */
const HEIGHTS = { scrolled: 600, plain: 56 };
const NO_EDGES = { top: 0, right: 0, bottom: 0, left: 0 };

const pixelsOf = (length: string): number | undefined =>
  length.endsWith('px') ? Number.parseFloat(length) : undefined;

const isShown = (element: HTMLElement): boolean =>
  !element.matches('[hidden], dialog:not([open])') && getComputedStyle(element).display !== 'none';

/** The root, as a scroller that fills the screen. Motion is reduced, so that no test has to wait for an animation. */
export function pretendViewport(root: HTMLElement): Viewport {
  return {
    ...SCREEN,
    label: labelOf(root),
    attributes: dataOf(root),
    rootHeight: SCREEN.height,
    padding: NO_EDGES,
    rtl: root.closest('[dir]')?.getAttribute('dir') === 'rtl',
    reducedMotion: true,
    scroller: 'root',
    scrollerId: 0,
    sticky: true,
    column: true,
    lead: 0,
  };
}

/** Stacks boxes as wide as the screen. */
export class PretendLayout {
  constructor(
    private readonly root: HTMLElement,
    private readonly viewIds: ViewIds,
    private readonly isOurs: (view: ViewId, attribute: string) => boolean,
  ) {}

  measure(found: readonly FoundNode[]): MeasuredNode[] {
    const shown = found.filter(({ element }) => isShown(element));
    const views: ViewId[] = [];
    let flow = 0;
    const nodes = shown.map(({ element, behavior, reading, nested }): MeasuredNode => {
      const node = this.#read(element, reading ?? {}, reading?.scrolls ? HEIGHTS.scrolled : HEIGHTS.plain, views);
      if (reading?.scrolls || reading?.role === 'content') Object.assign(node.box, SCREEN);
      if (reading?.role === 'header' || reading?.role === 'content') {
        node.box.y = flow;
        flow += node.box.height;
      }
      return { ...node, elementId: element.id || undefined, tag: element.localName, behavior, nested };
    });
    this.viewIds.keepOnly(views);
    shown.forEach(({ element }, index) => {
      const anchor = findReferenced(this.root, element, 'data-anchor');
      if (!anchor) return;
      (nodes[index] as MeasuredNode).anchor = {
        id: this.viewIds.idOf(anchor),
        label: labelOf(anchor),
        within: this.viewIds.viewsOf(anchor)[0],
        scrolls: false,
        box: { x: 0, y: 0, width: SCREEN.width, height: HEIGHTS.plain },
      };
    });
    return nodes;
  }

  /** Adds the ids that it gives out to `views`. */
  #read(element: HTMLElement, reading: PartReading, leafHeight: number, views: ViewId[], owner?: ViewId): Measured {
    const id = this.viewIds.add({ element }, owner);
    const style = getComputedStyle(element);
    views.push(id);
    let tallest = 0;
    const parts = Object.entries(reading.parts ?? {}).map(([name, part]) => {
      const elements = part.select ? [...element.querySelectorAll<HTMLElement>(part.select)] : [];
      let bottom = 0;
      const measured = elements.filter(isShown).map((each) => {
        const view = this.#read(each, part, leafHeight, views, id);
        view.box.y = bottom;
        bottom += view.box.height;
        return view;
      });
      tallest = Math.max(tallest, bottom);
      return [name, measured] as const;
    });
    const height = pixelsOf(style.height) ?? (tallest || leafHeight);
    return {
      id,
      label: labelOf(element),
      attributes: dataOf(element, (name) => this.isOurs(id, name)),
      box: { x: 0, y: 0, width: pixelsOf(style.width) ?? SCREEN.width, height },
      margin: NO_EDGES,
      minHeight: pixelsOf(style.minHeight),
      css: reading.css && Object.fromEntries(reading.css.map((name) => [name, style.getPropertyValue(name)])),
      text: textOf(element, reading),
      parts: Object.fromEntries(parts),
    };
  }
}
