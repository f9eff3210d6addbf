import type { AppBarMessage } from '@scrollwork/core/shared';
import { requireElement } from '../label.js';
import { loopAround } from '../loop-of.js';

export interface AppBar {
  /** Expands or collapses the bar, and leaves the list where it is. Animated unless `animate` is false. */
  setExpanded(expanded: boolean, options?: { animate?: boolean }): void;
}

/** The commands of an element with `data-layout-behavior="app-bar"`. */
export function appBar(element: Element | null): AppBar {
  requireElement(element, 'appBar');
  return {
    setExpanded(expanded, { animate = true } = {}) {
      const message: AppBarMessage = { expanded: Boolean(expanded), animate: Boolean(animate) };
      loopAround(element).send(element, message, 'app-bar');
    },
  };
}
