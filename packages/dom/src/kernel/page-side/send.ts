import { requireElement } from '../../helpers/label.js';
import { contextOf } from './context-of.js';

/** Gives `message` to the `onMessage` hook of the element's behavior. It must be something `structuredClone` can copy. */
export function send(element: Element | null, message: unknown): void {
  requireElement(element, 'send');
  contextOf(element).send(element, message);
}
