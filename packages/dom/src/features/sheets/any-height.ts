import { LIST_SHARE } from '@scrollwork/core/features/sheets/shared';
import { overflows } from '../../helpers/find-lists.js';
import { px } from '../../helpers/geometry.js';
import { FIRST, listenTo } from '../../helpers/listen.js';
import type { SheetPart } from './context.js';
import { panelsOf } from './panel.js';

/** Whether the scroller is the last one that a touch in it meets before the sheet, and no mere detail of the content. */
const isMainList = (scroller: HTMLElement, panel: HTMLElement): boolean =>
  scroller === panel ||
  (panel.contains(scroller) && !overflows(panel) && scroller.offsetHeight >= panel.clientHeight * LIST_SHARE);

/** After a user's scroll, WebKitGTK leaves a list past its end when that gets more room. */
function keepInRange(list: HTMLElement): void {
  const end = list.scrollHeight - list.clientHeight;
  if (list.scrollTop > end + 1) list.scrollTo({ top: end, behavior: 'instant' });
}

/** `data-scroll-at-any-height`: the part of the panel below the screen is border, so its content ends in view. */
export const anyHeight: SheetPart = (sheet, context) => {
  /** Lists that have left their top. At their end, a flick or wheel must not go on to raise the sheet. */
  const scrolled = new Set<HTMLElement>();
  /**
   * A scroll has the sheet above where it rested, so more of the content has to show. On the way down the
   * layout stays as it is: Firefox would answer a change by snapping the sheet under the finger.
   */
  let hasRisen = false;

  const render = context.render((patches) => {
    const at = context.status;
    const panel = panelsOf(sheet).at(-1);
    if (!at || !panel || !context.options.scrollAtAnyHeight || at.driven || hasRisen || at.phase === 'hidden') return;
    const below = at.expanded - at.resting;
    if (below < 1) return;
    patches.set(panel, {}, { 'max-height': px(at.extent), 'border-bottom': `${below}px solid transparent` });
    for (const list of scrolled) {
      if (list.isConnected) patches.set(list, {}, { 'overscroll-behavior-y': 'contain' });
      else scrolled.delete(list);
    }
  });
  context.onStatus(({ scrolling, resting }) => {
    hasRisen = scrolling && sheet.scrollTop >= resting + 1;
    render();
    scrolled.forEach(keepInRange);
  });

  const onScroll = ({ target }: Event): void => {
    const at = context.status;
    const panel = context.options.scrollAtAnyHeight && panelsOf(sheet).at(-1);
    if (!at || !panel) return;
    const scroller = target as HTMLElement;
    if (scroller === sheet) {
      if (hasRisen === (at.scrolling && sheet.scrollTop >= at.resting + 1)) return;
      hasRisen = !hasRisen;
    } else if (scroller.scrollTop < 1) {
      if (!scrolled.delete(scroller)) return;
    } else {
      if (scrolled.has(scroller) || !isMainList(scroller, panel)) return;
      scrolled.add(scroller);
    }
    render();
  };
  // A list's own scroll events do not bubble.
  listenTo(sheet, context.signal)('scroll', onScroll, FIRST);
};
