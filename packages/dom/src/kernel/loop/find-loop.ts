import { labelOf } from '../../helpers/label.js';
import type { FrameLoop } from './frame-loop.js';

/** On the element rather than in a module, so that the inspector, or another copy of the library, can find it. */
export const LOOP = Symbol.for('scrollwork.coordinator');
export type Root = HTMLElement & { [LOOP]?: FrameLoop };

/** The coordinator that `element` is inside. */
export function loopAround(element: HTMLElement): FrameLoop {
  for (let root: Root | null = element.parentElement; root; root = root.parentElement) {
    if (root[LOOP]) return root[LOOP];
  }
  throw new Error(`${labelOf(element)} is not inside a coordinator. Call coordinate() on its parent first.`);
}

/** The coordinator that `element` is the root of, or else is inside. */
export function loopOf(element: Root): FrameLoop {
  return element[LOOP] ?? loopAround(element);
}
