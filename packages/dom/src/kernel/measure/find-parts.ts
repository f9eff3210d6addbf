import type { PartReading } from '@scrollwork/core/shared';
import { isDisplayed } from '../../helpers/geometry.js';

/** On what comes before an inner list in the scrolling view. */
export const LEADING = 'data-scrollwork-leading';
/** On a node that draws nothing and has its insides skipped by the browser. To read them would undo that saving. */
export const SHELVED = 'data-scrollwork-shelved';

/** For a selector that can only match children, the part of it that they have to match. */
function childSelector(select: string): string | undefined {
  const rest = /^\s*:scope\s*>\s*(.+?)\s*$/s.exec(select)?.[1];
  const outsideBrackets = rest?.replace(/\[[^\]]*\]/g, '').replace(/\([^()]*\)/g, '');
  return outsideBrackets === undefined || /[\s>+~,()]|:scope/.test(outsideBrackets) ? undefined : rest;
}

/** Finds the parts that behaviors ask for. `querySelectorAll` goes through every descendant, so it is the last resort. */
export class PartFinder {
  /** The elements that have `LEADING`. */
  leading: readonly HTMLElement[] = [];

  #select(owner: HTMLElement, { select }: PartReading): HTMLElement[] {
    if (!select) return [];
    if (select === `[${LEADING}]`) return this.leading.filter((element) => owner.contains(element));
    const ofChild = childSelector(select);
    const found = ofChild
      ? [...owner.children].filter((each) => each.matches(ofChild))
      : owner.querySelectorAll(select);
    return [...found] as HTMLElement[];
  }

  /** Those that are displayed. A pseudo-element is given by its owner. */
  shown(owner: HTMLElement, part: PartReading): HTMLElement[] {
    const { pseudo } = part;
    if (pseudo === '::backdrop') return owner.matches(':modal') ? [owner] : [];
    if (pseudo) return /^(none|normal)$/.test(getComputedStyle(owner, pseudo).content) ? [] : [owner];
    return this.#select(owner, part).filter(isDisplayed);
  }
}
