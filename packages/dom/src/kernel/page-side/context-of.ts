import { requireElement } from '../../helpers/label.js';
import { loopAround, loopOf } from '../loop/find-loop.js';
import type { CoordinatorContext } from './types.js';

/** For commands: the coordinator that `element` is inside. With `orRoot`, the element may also be its root. */
export function contextOf(element: Element | null, { orRoot = false } = {}): CoordinatorContext {
  requireElement(element, 'contextOf');
  return (orRoot ? loopOf : loopAround)(element).context;
}
