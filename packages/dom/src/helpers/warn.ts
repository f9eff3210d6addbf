import { labelOf } from './label.js';

/** The message follows the element's name. Each topic comes once, and is by default the two together. */
export type Warn = (element: Element, message: string, topic?: string) => void;

/** Makes a function that warns in the console. */
export function warnOnce(): Warn {
  const said = new Set<string>();
  return (element, message, topic = `${labelOf(element)} ${message}`) => {
    if (!said.has(topic)) console.warn(`Scrollwork: ${labelOf(element)} ${message}`, element);
    said.add(topic);
  };
}
