import type { PagerEvents, pager as pagerBehavior } from '@scrollwork/core/features/tabs/shared';
import { focusedIn, holdsFocus } from '../../helpers/focus.js';
import { ABSENT, PatchSet } from '../../helpers/ledger.js';
import { FIRST, listenTo } from '../../helpers/listen.js';
import type { PageSide } from '../../kernel/public.js';
import { itemsOf } from './items.js';

/**
 * A browser shows a form's first invalid field by focusing it, which it cannot do on an inert page. So such a page stops
 * being inert for a moment, and is selected if it gets the focus. After a mere `checkValidity()` it does not.
 */
export const revealInvalid: PageSide<typeof pagerBehavior, PagerEvents> = (pager, page) => {
  const patches = new PatchSet();
  const opened = new Set<HTMLElement>();
  /** The page that has got the focus, until the engine has selected it. */
  let wanted: HTMLElement | undefined;

  const decide = (): void => {
    wanted = [...opened].find(holdsFocus) ?? wanted;
    opened.clear();
    patches.keepOnly(wanted ? [wanted] : []);
    const index = wanted ? itemsOf(pager).indexOf(wanted) : -1;
    if (index < 0 || page.signal.aborted) return;
    page.send(pager, { index, animate: false });
    page.settled().then(finish);
  };
  const finish = (): void => {
    // Only now is it known what covers that page.
    if (wanted) focusedIn(wanted)?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    wanted = undefined;
    patches.keepOnly(opened);
  };
  const onInvalid = ({ target }: Event): void => {
    const item = itemsOf(pager).find((each) => each.contains(target as Node));
    if (!item?.inert) return;
    if (opened.size === 0) requestAnimationFrame(decide);
    opened.add(item);
    patches.of(item).setAttributes({ inert: ABSENT, 'aria-hidden': ABSENT });
    // WebKit passes over the field unless its style and box are up to date by the end of this event.
    (target as Element).getClientRects();
  };
  listenTo(pager, page.signal)('invalid', onInvalid, FIRST);
  page.signal.addEventListener('abort', () => patches.release());
};
