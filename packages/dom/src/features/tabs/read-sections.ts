import { stickLine } from '@scrollwork/core/features/sticky/shared';
import type { Sections } from '@scrollwork/core/features/tabs/shared';
import { readBarPlace, ruler } from '../../helpers/bar-place.js';
import { mayScroll, overflows } from '../../helpers/find-lists.js';
import { findLinked } from '../../helpers/find-referenced.js';
import { isDisplayed, lengthOf } from '../../helpers/geometry.js';
import type { PageContext } from '../../kernel/public.js';
import { itemsOf } from './items.js';

/** The element that a tab links to. */
export const sectionOf = (tab: HTMLElement): HTMLElement | null => findLinked(tab, tab.getAttribute('href') ?? '');

function closest(
  from: HTMLElement | null,
  end: Element,
  test: (level: HTMLElement) => boolean,
): HTMLElement | undefined {
  for (let level = from; level && level !== end; level = level.parentElement) if (test(level)) return level;
  return undefined;
}

/** What the strip covers below the app bar, if it sticks there and is no part of it. */
function heightOfStuck(strip: HTMLElement, scroller: HTMLElement): number {
  if (!scroller.contains(strip)) return 0;
  const stuck = closest(strip, scroller, (level) => getComputedStyle(level).position === 'sticky');
  if (!stuck || stuck.closest('[data-scrollwork-header]') || stuck.hasAttribute('data-scrollwork-pin')) return 0;
  return stuck.offsetHeight + lengthOf(getComputedStyle(stuck).getPropertyValue('--scrollwork-sticky-offset'));
}

/** Undefined while no section is displayed, or nothing scrolls. */
export function readSections(
  strip: HTMLElement,
  page: Pick<PageContext, 'root' | 'scroller' | 'coveredAbove'>,
): (Sections & { scroller: HTMLElement }) | undefined {
  const { root } = page;
  const sections = itemsOf(strip)
    .map(sectionOf)
    .map((section) => (section && isDisplayed(section) ? section : undefined));
  const first = sections.find(Boolean);
  // They may be in a sheet, or in some other scroller of their own.
  const own = closest(first?.parentElement ?? null, root, (level) => mayScroll(level) && overflows(level));
  const scroller = own ?? page.scroller;
  if (!first || !scroller) return undefined;

  const isUnderBar = scroller === page.scroller && root.querySelector(':scope > [data-scrollwork-header]') !== null;
  const { top, rise, fall } = isUnderBar ? stickLine(readBarPlace(root, scroller)) : { top: 0, rise: 0, fall: 0 };
  const padding = isUnderBar ? 0 : lengthOf(getComputedStyle(scroller).scrollPaddingTop);
  const line = Math.max(padding, top + heightOfStuck(strip, scroller));
  const distance = ruler(root, scroller);
  const topOf = (section: HTMLElement): number => {
    const covered = scroller === page.scroller ? top + page.coveredAbove(section) : 0;
    return distance(section, 'top') - lengthOf(getComputedStyle(section).scrollMarginTop) - Math.max(line, covered);
  };
  const tops = sections.map((section) => section && topOf(section));
  return {
    scroller,
    tops,
    line,
    rise,
    fall,
    position: scroller.scrollTop,
    max: scroller.scrollHeight - scroller.clientHeight,
  };
}
