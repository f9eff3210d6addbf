import { labelOf, requireElement } from '../../helpers/label.js';
import { loopAround } from '../loop/find-loop.js';

/** Gives `message` to the `onMessage` hook of the element's behavior. It must be something `structuredClone` can copy. */
export function send(element: Element | null, message: unknown): void {
  requireElement(element, 'send');
  let copy: unknown;
  try {
    // Now rather than in the next frame, where the failure would take the frame's other input with it.
    copy = structuredClone(message);
  } catch (cause) {
    throw new TypeError(`The message for ${labelOf(element)} cannot be copied to the worker. Send plain data.`, {
      cause,
    });
  }
  loopAround(element).send(element, copy);
}
