import type { PageSide } from '../../kernel/public.js';
import { sendToSheet } from './any-sheet.js';
import { followStance, listenTo } from './stance.js';

/** The engine takes a pause between stops for a finger that it cannot see. This tells it when the browser knows better. */
export const scrollEnd: PageSide = (sheet, page) => {
  let hasEnded = false;
  // Also when the engine speaks, since a jump has ended before it has heard of it.
  const tell = (): void => {
    if (hasEnded && stance()?.scrolling) sendToSheet(page, sheet, { type: 'scroll-end' });
  };
  const stance = followStance(page, ({ phase }) => phase === 'dragging' && tell());
  listenTo(sheet, page.signal)(['scroll', 'scrollend'], ({ type }) => {
    hasEnded = type === 'scrollend';
    tell();
  });
};
