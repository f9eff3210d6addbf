/** Dispatches `scrollwork:TYPE`. False if a listener prevented the default. */
export function dispatch(element: Element, type: string, detail: unknown): boolean {
  return element.dispatchEvent(
    new CustomEvent(`scrollwork:${type}`, { detail, bubbles: true, cancelable: type === 'error' }),
  );
}

/** Dispatches `scrollwork:error`, and logs it unless a listener prevents that. */
export function dispatchError(element: Element, error: Error): void {
  if (dispatch(element, 'error', error)) console.error(`Scrollwork: ${error.message}`, element);
}
