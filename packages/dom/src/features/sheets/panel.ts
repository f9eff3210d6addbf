import { MarkSet } from '../../helpers/marks.js';
import type { Companion } from '../../kernel/page-side/page-sides.js';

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
export const sheetPanelCompanion: Companion = (sheet, loop, signal) => {
  const marks = new MarkSet();
  const shield = createChrome(sheet, 'i', 'scrollwork-sheet-shield');
  const axis = loop.readingOf(sheet)?.scrolls ?? 'y';
  shield.dataset.sheetShield = axis;
  const refresh = (): void => {
    const panels = panelsOf(sheet);
    if (shield.parentElement !== sheet) sheet.append(shield);
    marks.keepOnly(panels);
    for (const panel of panels) marks.of(panel).setAttributes({ 'data-scrollwork-panel': axis });
  };
  refresh();
  signal.addEventListener('abort', () => {
    marks.keepOnly([]);
    shield.remove();
  });
  return refresh;
};
