/** The window that an element is in, which for an iframe's is not the script's own. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView as Window & typeof globalThis;

/** The first and last to hear an event of this element that does not leave its shadow root. */
export function topmostTarget(element: Element): EventTarget {
  const scope = element.getRootNode();
  return 'host' in scope && scope.nodeType === scope.DOCUMENT_FRAGMENT_NODE ? scope : windowOf(element);
}

/** Returns an `addEventListener` for `target`. Its listeners are passive unless they say otherwise, and end with `signal`. */
export function listenTo(target: EventTarget, signal: AbortSignal) {
  return <Type extends keyof HTMLElementEventMap>(
    types: Type | Type[],
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void => {
    for (const type of [types].flat())
      target.addEventListener(type, listener as EventListener, { signal, passive: true, ...options });
  };
}

/** For a listener that prevents defaults. */
export const BLOCKING = { passive: false };
/** For one that has to hear of an event, whatever the page does with it. */
export const FIRST = { capture: true };
