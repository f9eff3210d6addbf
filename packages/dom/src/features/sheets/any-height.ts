import { px } from '../../helpers/geometry.js';
import type { PageSide } from '../../kernel/public.js';
import { panelsOf } from './panel.js';
import { followStance, isOn } from './stance.js';

/** `data-scroll-at-any-height`: at rest, the part of the panel below the screen is border, so its content ends in view. */
export const anyHeight: PageSide = (sheet, page) => {
  const render = page.render((marks) => {
    const at = stance();
    const panel = panelsOf(sheet).at(-1);
    if (!at || !panel || !isOn(sheet, 'scroll-at-any-height') || at.lifted || at.scrolling || at.phase === 'hidden')
      return;
    const below = at.expanded - at.resting;
    if (below >= 1)
      marks.set(panel, {}, { 'max-height': px(at.extent), 'border-bottom': `${below}px solid transparent` });
  });
  const stance = followStance(page, render);
};
