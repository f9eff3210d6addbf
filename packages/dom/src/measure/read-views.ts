import type { Measured, MeasuredAnchor, MeasuredNode, Reading, ViewId } from '@scrollwork/core/shared';
import { labelOf } from '../label.js';
import type { NativeScroller } from '../native-scroller.js';
import type { Target, Targets } from '../targets.js';
import type { FoundNode } from './find-nodes.js';
import { boxOf, dataOf, edgesOf, isDisplayed, lengthOf, type Origin, originAt, tidy } from './read.js';

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };
const NO_EDGES = { top: 0, right: 0, bottom: 0, left: 0 };

/** What is inside a node that scrolls by itself is measured as if it had not. */
function originIn(element: HTMLElement, scale: Origin['scale']): Origin {
  const { left, top } = originAt(element, scale);
  if (!element.dataset.scrollworkScrolls) return { left, top, scale };
  return { left: left - element.scrollLeft * scale.x, top: top - element.scrollTop * scale.y, scale };
}

/** Reads what a behavior asked to know of its element and that element's parts. */
export class ViewReader {
  constructor(
    private readonly targets: Targets,
    private readonly isOurs: (view: ViewId, attribute: string) => boolean,
  ) {}

  readNode({ element, behavior, reading, nested }: FoundNode, origin: Origin): MeasuredNode {
    const node = { elementId: element.id || undefined, tag: element.localName, behavior, nested };
    if (reading) return { ...this.#read({ element }, reading, origin), ...node };
    return {
      id: this.targets.idOf(element),
      label: labelOf(element),
      attributes: {},
      box: NO_BOX,
      margin: NO_EDGES,
      ...node,
    };
  }

  #read(target: Target, reading: Reading, origin: Origin, owner?: ViewId): Measured {
    const { element, pseudo } = target;
    const id = this.targets.add(target, owner);
    const style = getComputedStyle(element, pseudo);
    const inner = originIn(element, origin.scale);
    const parts = Object.entries(reading.parts ?? {}).map(([name, part]) => {
      const measured = partsOf(element, part).map((each) =>
        this.#read({ element: each, pseudo: part.pseudo }, part, inner, id),
      );
      return [name, measured] as const;
    });
    return {
      id,
      label: labelOf(element) + (pseudo ?? ''),
      attributes: pseudo ? {} : dataOf(element, (name) => this.isOurs(id, name)),
      box: pseudo
        ? { x: 0, y: 0, width: lengthOf(style.width), height: lengthOf(style.height) }
        : boxOf(element, origin),
      margin: edgesOf(style, 'margin'),
      minHeight: style.minHeight.endsWith('px') ? lengthOf(style.minHeight) : undefined,
      css: reading.css && Object.fromEntries(reading.css.map((name) => [name, style.getPropertyValue(name)])),
      text: reading.text ? element.textContent : undefined,
      parts: Object.fromEntries(parts),
    };
  }

  /** Call once all views are read. */
  readAnchor(anchor: HTMLElement, root: HTMLElement, origin: Origin, scroller: NativeScroller): MeasuredAnchor {
    let view = anchor;
    while (view !== root && this.targets.viewsOf(view).length === 0) view = view.parentElement as HTMLElement;
    const box = boxOf(anchor, view === root ? origin : (view === anchor ? originAt : originIn)(view, origin.scale));
    const list = scroller.element;
    const scrolls = list?.contains(anchor) ?? false;
    // Measured as if the list were at its top, with no runway before it.
    if (list && scrolls && scroller.kind === 'inner' && list !== anchor) {
      box.y = tidy(box.y + list.scrollTop - lengthOf(list.style.getPropertyValue('--scrollwork-runway-start')));
    }
    return {
      id: this.targets.idOf(anchor),
      label: labelOf(anchor),
      within: this.targets.viewsOf(view)[0],
      scrolls,
      box,
    };
  }
}

function partsOf(owner: HTMLElement, { select, pseudo }: { select?: string; pseudo?: string }): HTMLElement[] {
  if (pseudo === '::backdrop') return owner.matches(':modal') ? [owner] : [];
  if (pseudo) return /^(none|normal)$/.test(getComputedStyle(owner, pseudo).content) ? [] : [owner];
  return select ? [...owner.querySelectorAll<HTMLElement>(select)].filter(isDisplayed) : [];
}
