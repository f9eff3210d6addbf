import type { PageSide } from '../../kernel/public.js';
import { axisOf, hasTouchScreen, windowOf } from './stance.js';

/** On a child of the sheet that is neither panel nor one of our moving parts, such as a popup that was portalled there. */
export const ASIDE = 'data-scrollwork-aside';

/** An element of ours in a sheet, which is no part of the panel. */
export function createChrome(
  sheet: HTMLElement,
  tag: string,
  className: string,
  mark = 'data-scrollwork-chrome',
): HTMLElement {
  const element = Object.assign(sheet.ownerDocument.createElement(tag), { className });
  element.setAttribute(mark, '');
  return element;
}

const childrenOf = (sheet: HTMLElement, except: string): HTMLElement[] =>
  ([...sheet.children] as HTMLElement[]).filter((child) => !child.matches(`script, style, ${except}`));

/** The children that make up what people see as the sheet. */
export const panelsOf = (sheet: HTMLElement): HTMLElement[] =>
  childrenOf(sheet, `[data-scrollwork-chrome], [${ASIDE}]`);

/** Has the coordinator look at the sheet again. It takes no notice of what changes during a render. */
export function remeasure(sheet: HTMLElement): void {
  queueMicrotask(() => sheet.appendChild(sheet.ownerDocument.createTextNode('')).remove());
}

const floats = (child: HTMLElement): boolean =>
  child.matches('dialog, [popover]') || /absolute|fixed/.test(getComputedStyle(child).position);

/** A portal's wrapper is in the flow, but takes no room there. */
const isWrapper = (child: HTMLElement): boolean =>
  [...child.childNodes].every((node) =>
    node.nodeType === 1 ? floats(node as HTMLElement) : !node.nodeValue?.trim(),
  ) && !(child.hasAttribute(ASIDE) && child.offsetHeight > 0);

/** Marks the panel for the stylesheet, and adds the shield that takes a finger while the engine moves the sheet. */
export const panel: PageSide = (sheet, page) => {
  const axis = axisOf(sheet, page);
  const shield = createChrome(sheet, 'i', 'scrollwork-sheet-shield');
  shield.dataset.sheetShield = axis;
  let asides = 0;
  const render = page.render((marks) => {
    if (shield.parentElement !== sheet) sheet.append(shield);
    const children = childrenOf(sheet, '[data-scrollwork-chrome], [class^="scrollwork-"]');
    const first = children.length > 1 ? children.find((child) => !floats(child)) : children[0];
    const aside = children.filter((child) => child !== first && (floats(child) || isWrapper(child)));
    for (const child of children)
      marks.set(child, aside.includes(child) ? { [ASIDE]: '' } : { 'data-scrollwork-panel': axis });
    if (aside.length !== asides) remeasure(sheet);
    asides = aside.length;
    marks.set(sheet, {}, { '--scrollwork-sheet-input': hasTouchScreen(sheet) ? 'touch' : 'mouse' });
  });
  // Before the first measurement, which has to find the panel styled, and before a popup is first drawn.
  render();
  const observer = new (windowOf(sheet).MutationObserver)((records) => {
    if (records.some(({ addedNodes }) => [...addedNodes].some(({ nodeType }) => nodeType === 1))) render();
  });
  observer.observe(sheet, { childList: true });
  page.signal.addEventListener('abort', () => {
    observer.disconnect();
    shield.remove();
  });
};
