import { tabbable } from 'tabbable';

/** Where the Tab key stops in `element`, itself included, through open shadow roots and slots. */
export function tabStopsIn(element: HTMLElement): HTMLElement[] {
  return tabbable(element, { includeContainer: true, getShadowRoot: true }) as HTMLElement[];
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
