import { lengthOf, tidy } from '../../helpers/geometry.js';
import { ownStyle, PatchSet } from '../../helpers/ledger.js';
import { windowOf } from '../../helpers/listen.js';
import type { PageContext } from '../../kernel/public.js';

/** A sticky element that the content passes under, unlike a sidebar. */
interface Heading {
  readonly element: HTMLElement;
  /** How far below the app bar it reaches while it sticks. */
  readonly reach: number;
}

const isTablePart = (element: Element): boolean => element.matches('thead, tr, th, td');

/** What it sticks within. */
const scopeOf = (element: HTMLElement): HTMLElement | null =>
  isTablePart(element) ? element.closest('table') : element.parentElement;

function liesOverContent(element: HTMLElement): boolean {
  const { left, right, height } = element.getBoundingClientRect();
  if (height === 0 || height > windowOf(element).innerHeight / 2) return false;
  if (isTablePart(element)) return true;
  const next = element.nextElementSibling?.getBoundingClientRect();
  // What follows may have no box yet, and is then taken to come below.
  return next !== undefined && (next.width === 0 || (next.left < right - 1 && next.right > left + 1));
}

/** Has links and the focus land below the sticky headings. Returns the function that takes all sticky elements. */
export function coverContent(page: PageContext): (elements: readonly HTMLElement[]) => void {
  const patches = new PatchSet();
  let all: readonly HTMLElement[] = [];
  let byScope = new Map<Element | null, Heading[]>();
  let most = 0;
  /** Those with a scroll margin of ours, which takes back what the padding has too much for them. */
  let withMargin = new Set<Element>();

  /** A heading lies over the earlier ones of its own scope, and so need not be clear of them. */
  function reachOver(target: Element): number {
    let reach = 0;
    for (let level = target; level.parentElement && level !== page.root; level = level.parentElement) {
      const headings = byScope.get(level.parentElement) ?? [];
      if (headings.some(({ element }) => element.contains(target))) continue;
      const last = headings.findLast(
        ({ element }) => element.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING,
      );
      reach = Math.max(reach, last?.reach ?? 0);
    }
    return reach;
  }

  const tellOfChange = page.coverTop((target) => (target && !withMargin.has(target) ? reachOver(target) : most));

  /** After the browser's layout. */
  function measure(): void {
    const headings = all.filter(liesOverContent).map((element): Heading => {
      const offset = lengthOf(getComputedStyle(element).getPropertyValue('--scrollwork-sticky-offset'));
      return { element, reach: tidy(offset + element.offsetHeight) };
    });
    byScope = new Map();
    for (const heading of headings) {
      const scope = scopeOf(heading.element);
      if (!byScope.get(scope)?.push(heading)) byScope.set(scope, [heading]);
    }
    most = headings.reduce((most, { reach }) => Math.max(most, reach), 0);

    // No event announces `scrollIntoView`, so its usual targets, the headings and their sections, say it ahead of time.
    const starts = new Set([...headings.map(({ element }) => element), ...byScope.keys()] as HTMLElement[]);
    const margins = [...starts]
      .filter((start) => withMargin.has(start) || ownStyle(start, ['scroll-margin-top'])[0] === '0px')
      .map((start) => [start, reachOver(start) - most] as const);
    withMargin = new Set(margins.map(([start]) => start));
    patches.keepOnly(margins.map(([start]) => start));
    for (const [start, margin] of margins) patches.of(start).setStyle({ 'scroll-margin-top': `${margin}px` });
    tellOfChange();
  }

  const sizes = new ResizeObserver(measure);
  page.signal.addEventListener('abort', () => {
    sizes.disconnect();
    patches.release();
  });

  return (elements) => {
    if (elements === all) return;
    all = elements;
    sizes.disconnect();
    for (const element of all) sizes.observe(element, { box: 'border-box' });
    if (all.length === 0) measure();
  };
}
