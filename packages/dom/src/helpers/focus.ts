const TABBABLE = 'a[href], button, input, select, textarea, summary, iframe, [tabindex], [contenteditable]';

/** Where the Tab key stops in `element`, itself included. */
export function tabStopsIn(element: HTMLElement): HTMLElement[] {
  return [element, ...element.querySelectorAll<HTMLElement>(TABBABLE)].filter(
    (each) =>
      each.matches(TABBABLE) &&
      each.tabIndex >= 0 &&
      !each.matches(':disabled') &&
      !each.closest('[inert]') &&
      each.getClientRects().length > 0,
  );
}

/** Still true in the frame that makes the element inert, since browsers take the focus away only afterwards. */
export function holdsFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document | ShadowRoot).activeElement);
}

/** Where keys are for typing. */
export const FIELD = 'input, textarea, select, [contenteditable]:not([contenteditable="false"])';
