import type { PageSide } from '../../kernel/public.js';

/** An element of ours in a sheet, which is no part of the panel. */
export function createChrome(sheet: HTMLElement, tag: string, className: string): HTMLElement {
  const element = Object.assign(sheet.ownerDocument.createElement(tag), { className });
  element.dataset.scrollworkChrome = '';
  return element;
}

/** The page's own children of a sheet. */
export const panelsOf = (sheet: HTMLElement): HTMLElement[] =>
  ([...sheet.children] as HTMLElement[]).filter((child) => !child.hasAttribute('data-scrollwork-chrome'));

/** Marks the panel for the stylesheet, and adds the shield that takes a finger while the engine moves the sheet. */
export const panel: PageSide = (sheet, page) => {
  const axis = page.has(sheet, 'side-sheet') ? 'x' : 'y';
  const shield = createChrome(sheet, 'i', 'scrollwork-sheet-shield');
  shield.dataset.sheetShield = axis;
  const render = page.render((marks) => {
    if (shield.parentElement !== sheet) sheet.append(shield);
    for (const each of panelsOf(sheet)) marks.set(each, { 'data-scrollwork-panel': axis });
  });
  // Before the first measurement, which has to find the panel styled.
  render();
  page.signal.addEventListener('abort', () => shield.remove());
};
