import { isElement } from '../../helpers/label.js';
import { windowOf } from '../../helpers/listen.js';
import { panelsOf } from './panel.js';

/** How many elements to look at, of the sheet as it opens and of what changes in one frame. */
const MOST_VISITS = 150;

export interface Overhangs {
  /** One is `position: fixed`, and would be displaced by a transform on the sheet. */
  readonly hasFixed: boolean;
  /** Where those that reach beyond the panel are now, from the sheet's top left. */
  boxes(): DOMRect[];
  /** Looks through the top of the sheet again. */
  search(): void;
}

const positionOf = (element: Element): string => (element.isConnected ? getComputedStyle(element).position : '');

function isCutOff(element: HTMLElement, sheet: HTMLElement): boolean {
  for (let box = element.offsetParent; box && box !== sheet; box = (box as HTMLElement).offsetParent)
    if (getComputedStyle(box).overflow !== 'visible') return true;
  return false;
}

/** Finds what is in a sheet but may be drawn outside its panel, such as a menu. `onChange` comes after the browser's layout. */
export function watchOverhangs(sheet: HTMLElement, signal: AbortSignal, onChange: () => void): Overhangs {
  const window = windowOf(sheet);
  let found: HTMLElement[] = [];
  let hasFixed = false;
  const suspects = new Set<Element>();
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const look = (): void => {
    const queue = [...suspects];
    suspects.clear();
    if (signal.aborted || sheet.inert) return;
    for (const element of queue)
      for (let child = element.firstElementChild; child && queue.length < MOST_VISITS; child = child.nextElementSibling)
        queue.push(child);
    const isOut = (element: HTMLElement): boolean =>
      !element.closest('[class^="scrollwork-sheet-"]') &&
      (positionOf(element) === 'fixed' || (positionOf(element) === 'absolute' && !isCutOff(element, sheet)));
    found = [...new Set([...(queue as HTMLElement[]), ...found])]
      .filter((each) => each !== sheet && isOut(each))
      .slice(0, MOST_VISITS);
    hasFixed = found.some((each) => positionOf(each) === 'fixed' && each.getClientRects().length > 0);
    onChange();
  };
  const suspect = (element: Element): void => {
    if (suspects.size === 0) frame = window.requestAnimationFrame(() => (timer = setTimeout(look)));
    if (suspects.size < MOST_VISITS) suspects.add(element);
  };
  const observer = new window.MutationObserver((records) => {
    for (const { type, target, addedNodes } of records)
      for (const node of type === 'attributes' ? [target] : addedNodes)
        if (isElement(node) && node !== sheet) suspect(node);
  });
  observer.observe(sheet, {
    subtree: true,
    childList: true,
    attributeFilter: ['class', 'style', 'open', 'hidden', 'data-state'],
  });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    window.cancelAnimationFrame(frame);
    clearTimeout(timer);
  });

  return {
    get hasFixed() {
      return hasFixed;
    },
    search: () => suspect(sheet),
    boxes() {
      const panel = found.length > 0 && panelsOf(sheet)[0]?.getBoundingClientRect();
      if (!panel) return [];
      const { x, y } = sheet.getBoundingClientRect();
      return found
        .map((each) => each.getBoundingClientRect())
        .filter(
          ({ top, left, right, width }) => width > 1 && (top < panel.top || left < panel.left || right > panel.right),
        )
        .map((box) => new DOMRect(box.x - x, box.y - y, box.width, box.height));
    },
  };
}
