/** Making more elements than this inert is too much restyling for the first frame of an animation. */
const MOST_MADE_INERT = 200;

/**
 * Takes the old view out of the layout and out of the user's reach, and holds it where it `was` on screen, within the
 * new view's bounds. `settle` runs once the layout is final. Returns a function that hides the old view.
 */
export function overlay(pane: HTMLElement, from: Element, to: Element, was: DOMRect, settle: () => void): () => void {
  const makeInert = (): void => {
    pane.inert = true;
  };
  const setLeaving = (isLeaving: boolean): void => {
    for (const element of [pane, from]) element.toggleAttribute('data-loading-leaving', isLeaving);
    // A large view becomes inert only if the user reaches for it. Until then, the stylesheet keeps pointers off it.
    pane[isLeaving ? 'addEventListener' : 'removeEventListener']('focusin', makeInert);
    pane.onpointermove = pane.onpointerdown = isLeaving ? makeInert : null;
    pane.ariaHidden = isLeaving ? 'true' : null;
    pane.inert = isLeaving && !pane.getElementsByTagName('*')[MOST_MADE_INERT];
    pane.hidden = !isLeaving;
    pane.style.cssText = isLeaving ? `width:${was.width}px;height:${was.height}px` : '';
  };
  setLeaving(true);
  settle();

  // Measured, since a transformed ancestor can be the origin of a fixed element.
  const now = from.getBoundingClientRect();
  pane.style.translate = `${was.x - now.x}px ${was.y - now.y}px`;
  const own = pane.getBoundingClientRect();
  const bounds = to.getBoundingClientRect();
  pane.style.clipPath = `inset(${bounds.y - own.y}px ${own.right - bounds.right}px ${own.bottom - bounds.bottom}px ${bounds.x - own.x}px)`;

  return () => setLeaving(false);
}
