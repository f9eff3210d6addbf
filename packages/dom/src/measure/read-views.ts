import type { Measured, MeasuredAnchor, Reading, ViewId } from '@scrollwork/core/shared';
import { labelOf } from '../label.js';
import type { NativeScroller } from '../native-scroller.js';
import type { Targets } from '../targets.js';
import { boxOf, dataOf, edgesOf, isDisplayed, lengthOf, type Origin, originAt, tidy } from './read.js';

/** Reads what a behavior asked to know of its element and that element's parts. */
export class ViewReader {
  constructor(
    private readonly targets: Targets,
    private readonly isOurs: (view: ViewId, attribute: string) => boolean,
  ) {}

  read(element: HTMLElement, reading: Reading, origin: Origin, pseudo?: string): Measured {
    const id = this.targets.add(element, pseudo);
    const style = getComputedStyle(element, pseudo);
    const inner = originAt(element, origin.scale);
    const parts = Object.entries(reading.parts ?? {}).map(([name, part]) => {
      const measured = partsOf(element, part).map((each) => this.read(each, part, inner, part.pseudo));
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
    while (view !== root && this.targets.measuredId(view) === undefined) view = view.parentElement as HTMLElement;
    const box = boxOf(anchor, view === root ? origin : originAt(view, origin.scale));
    const list = scroller.element;
    const scrolls = list?.contains(anchor) ?? false;
    // Measured as if the list were at its top, with no runway before it.
    if (list && scrolls && scroller.kind === 'inner' && list !== anchor) {
      box.y = tidy(box.y + list.scrollTop - lengthOf(list.style.getPropertyValue('--scrollwork-runway-start')));
    }
    return {
      id: this.targets.idOf(anchor),
      label: labelOf(anchor),
      within: this.targets.measuredId(view),
      scrolls,
      box,
    };
  }
}

function partsOf(owner: HTMLElement, { select, pseudo }: { select?: string; pseudo?: string }): HTMLElement[] {
  if (pseudo) return /^(none|normal)$/.test(getComputedStyle(owner, pseudo).content) ? [] : [owner];
  return select ? [...owner.querySelectorAll<HTMLElement>(select)].filter(isDisplayed) : [];
}
