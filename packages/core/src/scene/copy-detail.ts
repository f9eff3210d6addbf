import { copyState } from './copy-state.js';

declare const structuredClone: (value: unknown) => unknown;

/** An event's detail as it is now. Most are plain data, for which `copyState` is faster, and Jest's jsdom has nothing else. */
export function copyDetail(detail: unknown): unknown {
  try {
    return copyState(detail);
  } catch {
    try {
      return structuredClone(detail);
    } catch {
      throw new TypeError('it emits a detail that structuredClone cannot copy');
    }
  }
}
