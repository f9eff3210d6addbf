/** The stylesheet leaves out our placements and transforms for an element on which this is `natural`. */
export const MEASURING = 'data-scrollwork-measuring';

/**
 * Takes our placements and transforms off `elements`, so that they are where the page's own CSS puts them. Returns the
 * function that puts them back. Each gets its own attribute: one on the root would have the browser search all of it.
 */
export function unplace(elements: readonly HTMLElement[]): () => void {
  for (const element of elements) element.setAttribute(MEASURING, 'natural');
  return () => {
    // Styles settle once with transitions still off, or the page's own would animate everything back into place.
    for (const element of elements) element.setAttribute(MEASURING, 'restoring');
    for (const element of elements) getComputedStyle(element).opacity;
    for (const element of elements) element.removeAttribute(MEASURING);
  };
}

/** Whether one of the page's transitions is running on it, which `unplace` would cut short. */
export const isInTransition = (element: HTMLElement): boolean =>
  element.getAnimations().some((each) => 'transitionProperty' in each);
