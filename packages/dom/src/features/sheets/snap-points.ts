import { quote } from '@scrollwork/core/shared';
import { labelOf } from '../../helpers/label.js';
import { windowOf } from '../../helpers/listen.js';
import type { SheetPage } from './context.js';
import { ASIDE, createChrome } from './panel.js';

/** Each point is an element that is measured, so an absurdly long list is refused. */
const MAX_POINTS = 100;

/** Splits at spaces and commas, except inside brackets. */
function split(list: string): string[] {
  let depth = 0;
  const marked = list.replace(/[()\s,]/g, (sign) => {
    if (sign === '(') depth++;
    else if (sign === ')') depth--;
    else if (depth === 0) return '\n';
    return sign === '\n' ? ' ' : sign;
  });
  return depth === 0 ? marked.split('\n').filter(Boolean) : [list];
}

/** Undefined if it is no length above 0. A bare number up to 1 was meant as a share, and not as a pixel. */
function toHeight(point: string): string | undefined {
  const pixels = /^([\d.]+)(dp)?$/i.exec(point)?.[1];
  if (pixels) return Number(pixels) > 1 ? `${pixels}px` : undefined;
  // Inside calc(), since `auto` and the like are heights too.
  return !(Number.parseFloat(point) <= 0) && globalThis.CSS?.supports('height', `calc(${point})`) !== false
    ? point
    : undefined;
}

/** Gives each of `data-snap-points` an element of that height, which the engine measures. So CSS does the arithmetic. */
export function snapPoints(sheet: HTMLElement, page: SheetPage): void {
  let ruler: HTMLElement | undefined;
  let known: string | undefined;

  const read = (list: string): void => {
    const points = split(list);
    if (points.length > MAX_POINTS) {
      page.report(`${labelOf(sheet)} has ${points.length} points in data-snap-points. Use at most ${MAX_POINTS}.`);
      return;
    }
    const wrong = points.find((point) => !toHeight(point));
    if (points.length === 0 || wrong) {
      const problem = wrong ? `in which ${quote(wrong)} is not a height` : 'which lists no height';
      page.report(
        `${labelOf(sheet)} has data-snap-points=${quote(list)}, ${problem}. Use lengths above 0, such as "120 50% calc(100% - 60px)".`,
      );
      return;
    }
    const create = (point: string): HTMLElement => {
      const element = sheet.ownerDocument.createElement('i');
      element.style.height = toHeight(point) ?? '';
      return element;
    };
    ruler ??= createChrome(sheet, 'i', 'scrollwork-sheet-ruler', ASIDE);
    ruler.replaceChildren(...points.map(create));
  };

  const render = page.render(() => {
    const list = sheet.dataset.snapPoints;
    if (list === undefined) {
      ruler?.remove();
      ruler = undefined;
    } else if (list !== known) {
      read(list);
    }
    known = list;
    if (ruler && ruler.parentElement !== sheet) sheet.append(ruler);
  });
  // Before the measurement, since a command for a new point may come along with it.
  render();
  const observer = new (windowOf(sheet).MutationObserver)(render);
  observer.observe(sheet, { attributeFilter: ['data-snap-points'] });
  page.signal.addEventListener('abort', () => {
    observer.disconnect();
    ruler?.remove();
  });
}
