// What each feature adds to the diagnostics, by the name of its behavior.
import type { Warn } from '../helpers/warn.js';
import { checkRows } from './app-bar/diagnostics.js';

/** What the checks of markup cannot learn from a behavior's definition. */
interface MarkupCheck {
  /** The `data-*` attributes that only its page side reads, without the prefix. */
  readonly attributes?: readonly string[];
  /** Gets each element with the behavior. It may read styles, but no boxes. */
  check?(element: HTMLElement, warn: Warn): void;
}

export const STOCK_CHECKS = new Map<string, MarkupCheck>([
  ['app-bar', { check: checkRows }],
  ['sheet', { attributes: ['no-drag', 'handle-label'] }],
]);
