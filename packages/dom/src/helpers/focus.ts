const TABBABLE = 'a[href], button, input, select, textarea, summary, iframe, [tabindex], [contenteditable]';

/** The element and what is drawn inside it, through open shadow roots and slots. */
function flatten(element: Element): Element[] {
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedElements() : [];
  const children = slotted.length > 0 ? slotted : [...(element.shadowRoot ?? element).children];
  return (element as HTMLElement).inert ? [] : [element, ...children.flatMap(flatten)];
}

/** Where the Tab key stops in `element`, itself included. */
export function tabStopsIn(element: HTMLElement): HTMLElement[] {
  return (element.closest('[inert]') ? [] : (flatten(element) as HTMLElement[])).filter(
    (each) =>
      each.matches(TABBABLE) && each.tabIndex >= 0 && !each.matches(':disabled') && each.getClientRects().length > 0,
  );
}

/** What has the focus inside `container`, however deep in open shadow roots. */
export function focusedIn(container: Element): HTMLElement | undefined {
  let focused = (container.getRootNode() as Document | ShadowRoot).activeElement;
  if (focused === container || !container.contains(focused)) return undefined;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement;
}

/** Still true in the frame that makes the element inert, since browsers take the focus away only afterwards. */
export function holdsFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document | ShadowRoot).activeElement);
}

/** Where keys are for typing. */
export const FIELD = 'input, textarea, select, [contenteditable]:not([contenteditable="false"])';
