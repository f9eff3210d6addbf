// Some elements are what they are by being their parent's child. This says how the wrapper goes about each kind.

/** What makes an element a coordinator's scrolling view. */
const SCROLLING_VIEW = ['data-layout-behavior', 'data-overlap-top', 'data-virtual-list'];

/** A table's sections have to stay its children, so the wrapper goes beside one. */
export const isTableSection = (content: Element): boolean => content.matches('tbody,thead,tfoot');

/** The element that hides content which is never moved: a section itself, or the pane that React has rendered. */
export const paneInPlace = (content: HTMLElement): HTMLElement | null =>
  isTableSection(content) ? content : content.matches('[data-loading-stays]>*') ? content.parentElement : null;

/** A coordinator lays this element out, as the scrolling view, a pager's page or a sheet's panel. */
export const isCoordinated = (element: Element): boolean =>
  element.matches(
    '[data-layout-behavior=scrolling-view],:is([data-layout-behavior=pager],[data-layout-behavior$=sheet],[data-layout-behavior=drawer],[data-scrollwork-scrolls])>*',
  );

/** Hands the place that a coordinator gives `from` on to `to`, which is about to become the child in its stead. */
export function handOver(from: HTMLElement, to: HTMLElement): void {
  for (const name of from.matches('[data-layout-behavior=scrolling-view]') ? SCROLLING_VIEW : []) {
    const attribute = from.getAttributeNode(name);
    if (attribute) to.setAttributeNode(from.removeAttributeNode(attribute));
  }
  // The coordinator would take its attributes off a frame later, by when they could have been copied as the page's own.
  for (const name of from.getAttributeNames())
    if (/^data-scrollwork-(?!runway|list)/.test(name)) from.removeAttribute(name);
}
