/** Whether a framework has yet to hydrate the element. If so, it calls `retry` once it has. */
export type HydrationCheck = (element: Element, retry?: () => void) => boolean;

/** Where the React package leaves its check, for as long as some markup is waiting. */
const CHECK = Symbol.for('scrollwork.hydration');

/** Such an element has to stay as the server sent it, or the framework reports a mismatch. */
export const awaitsHydration: HydrationCheck = (element, retry) =>
  !!(element.ownerDocument as { [CHECK]?: HydrationCheck })[CHECK]?.(element, retry);
