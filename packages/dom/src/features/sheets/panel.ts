import { windowOf } from '../../helpers/listen.js';
import { hasTouchScreen, type SheetPart } from './context.js';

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

const floats = (child: HTMLElement): boolean =>
  child.matches('dialog, [popover]') || /absolute|fixed/.test(getComputedStyle(child).position);

/** A portal's wrapper is in the flow, but takes no room there. */
const isWrapper = (child: HTMLElement): boolean =>
  [...child.childNodes].every((node) =>
    node.nodeType === 1 ? floats(node as HTMLElement) : !node.nodeValue?.trim(),
  ) && !(child.hasAttribute(ASIDE) && child.offsetHeight > 0);

/** Marks the panel for the stylesheet, and adds the shield that takes a finger while the engine moves the sheet. */
export const panel: SheetPart = (sheet, context) => {
  const { axis } = context;
  const isCentered = context.presentation === 'dialog';
  const shield = createChrome(sheet, 'i', 'scrollwork-sheet-shield');
  shield.dataset.sheetShield = axis;
  let asides = 0;
  const render = context.render((patches) => {
    if (!isCentered && shield.parentElement !== sheet) sheet.append(shield);
    const children = childrenOf(sheet, '[data-scrollwork-chrome], [class^="scrollwork-"]');
    const first = children.length > 1 ? children.find((child) => !floats(child)) : children[0];
    const aside = children.filter((child) => child !== first && (floats(child) || isWrapper(child)));
    for (const child of children)
      patches.set(
        child,
        aside.includes(child) ? { [ASIDE]: '' } : { 'data-scrollwork-panel': isCentered ? 'center' : axis },
      );
    if (aside.length !== asides) context.page.measure();
    asides = aside.length;
    // A developer's tools can switch one on at any time.
    context.tell({ hasTouchScreen: hasTouchScreen(sheet) });
  });
  // Before the first measurement, which has to find the panel styled, and before a popup is first drawn.
  render();
  const observer = new (windowOf(sheet).MutationObserver)((records) => {
    if (records.some(({ addedNodes }) => [...addedNodes].some(({ nodeType }) => nodeType === 1))) render();
  });
  observer.observe(sheet, { childList: true });
  context.signal.addEventListener('abort', () => {
    observer.disconnect();
    shield.remove();
  });
};
