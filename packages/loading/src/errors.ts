import { isElement } from './elements.js';

/** Throws an error that names the helper's content. */
export function fail(content: unknown, problem: string, options?: ErrorOptions): never {
  const name = isElement(content) ? `<${content.localName}${content.id && ` id="${content.id}"`}>` : String(content);
  throw new Error(`LoadingHelper(${name}): ${problem}`, options);
}

/** Runs the user's code, and says whose it was if it throws. */
export function attempt<Result>(content: Element, who: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    fail(content, `${who} threw ${cause}`, { cause });
  }
}

/** Runs the user's clean-up, whose failure must not stop ours. */
export function cleanUp(action: () => void): void {
  try {
    action();
  } catch (error) {
    reportError(error);
  }
}

/** Runs an adapter's create method. An element that is already in the page would be torn out of it. */
export function createView(content: Element, who: string, create: () => unknown): HTMLElement {
  const view = attempt(content, who, create);
  if (!isElement(view) || view.isConnected || view.contains(content)) {
    fail(content, `${who} must return a new element.`);
  }
  return view;
}

/** Refuses anything but a function. */
export function needFunction(value: unknown, who: string): void {
  if (typeof value !== 'function') fail(value, `${who} needs a function.`);
}
