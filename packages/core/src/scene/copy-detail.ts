import { copyState } from './copy-state.js';

declare const structuredClone: (value: unknown) => unknown;

/** An event's detail as it is now. Most are plain data, which is faster to copy, and can be where Jest hides `structuredClone`. */
export function copyDetail(detail: unknown): unknown {
  try {
    return copyState(detail);
  } catch {
    return structuredClone(detail);
  }
}
