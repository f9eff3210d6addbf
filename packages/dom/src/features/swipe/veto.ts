import type { VetoMessage } from '@scrollwork/core/features/swipe/shared';
import type { PageSide } from '../../kernel/public.js';
import type { SwipeEvents } from './types.js';

type Question = SwipeEvents['scrollwork:beforeswipe']['detail'];

/** Asks the app whether a swipe may take effect. */
export function isAllowed(row: HTMLElement, detail: Question): boolean {
  return row.dispatchEvent(new CustomEvent('scrollwork:beforeswipe', { detail, bubbles: true, cancelable: true }));
}

/** Lets the app refuse a dismissal. The row starts to leave at once, but is not gone before the answer. */
export const askBeforeDismissing: PageSide = (row, page) => {
  const say = (veto: VetoMessage['veto']): void => page.send(row, { veto });
  const ask = ({ direction }: Question): void => say(isAllowed(row, { direction, action: null }) ? 'waived' : 'used');
  page.on('swipe-question', ask, { private: true });
  say('possible');
};
