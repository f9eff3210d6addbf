// Tabs that lead to sections hide nothing, so they are links in a navigation and not the ARIA tabs pattern.
import type { SelectMessage, StripEvents, tabs as tabsBehavior } from '@scrollwork/core/features/tabs/shared';
import { elementsReachedBy } from '../../helpers/input-owner.js';
import { labelOf } from '../../helpers/label.js';
import { Patch } from '../../helpers/ledger.js';
import type { PageSide } from '../../kernel/public.js';
import { itemsOf } from './items.js';
import { sectionOf } from './read-sections.js';
import { SectionFollower } from './section-follower.js';

/** As after any link within a page, Tab and a screen reader carry on from the section. */
function moveFocusTo(section: HTMLElement, signal: AbortSignal): void {
  if (section.tabIndex < 0 && !section.hasAttribute('tabindex')) {
    const patch = new Patch(section);
    const blurred = new AbortController();
    patch.setAttributes({ tabindex: '-1' });
    blurred.signal.addEventListener('abort', () => patch.release());
    section.addEventListener('blur', () => blurred.abort(), { signal: blurred.signal });
    signal.addEventListener('abort', () => blurred.abort(), { signal: blurred.signal });
  }
  section.focus({ preventScroll: true });
}

/** The address names the section, with no entry in the history for each tab. */
function showInAddress({ href, ownerDocument }: HTMLAnchorElement): void {
  const window = ownerDocument.defaultView;
  if (window && href.split('#')[0] === window.location.href.split('#')[0])
    window.history.replaceState(window.history.state, '', href);
}

function findMarkupError(strip: HTMLElement, hasPager: boolean): string | undefined {
  if (hasPager) return `${labelOf(strip)} has both data-pager and data-follow-sections. Remove one.`;
  const other = itemsOf(strip).find((tab) => !tab.matches('a[href]'));
  return other && `${labelOf(other)} is a tab that follows a section. Make it a link, such as <a href="#prices">.`;
}

/** For a strip with `data-follow-sections`. It does nothing while that is off. */
export const sectionLinks: PageSide<typeof tabsBehavior, StripEvents> = (strip, page) => {
  const { signal } = page;
  const { ownerDocument } = strip;
  const follower = new SectionFollower(strip, page);
  let isDue = false;
  let lastError: string | undefined;
  let hasStarted = false;

  const isOn = (): boolean => page.options?.followSections === true;

  const visit = ({ index, animate }: SelectMessage): HTMLElement | null => {
    const tab = itemsOf(strip)[index] as HTMLElement;
    const section = sectionOf(tab);
    if (!section) page.report(`${labelOf(tab)} links to "${tab.getAttribute('href')}". Give its section that id.`);
    follower.goTo(index, animate);
    return section;
  };

  const follow = (): void => {
    isDue = false;
    if (signal.aborted || !strip.isConnected) return;
    if (!hasStarted) follower.landOnTarget();
    hasStarted = true;
    follower.follow();
  };
  const requestFollow = (): void => {
    if (isDue || !isOn() || !page.scroller) return;
    isDue = true;
    requestAnimationFrame(follow);
  };

  const render = page.render((patches) => {
    if (!isOn()) return;
    const error = findMarkupError(strip, page.options?.pager !== undefined);
    if (error && error !== lastError) page.report(error);
    lastError = error;
    if (strip.localName !== 'nav' && !strip.parentElement?.closest('nav') && patches.original(strip, 'role') === null)
      patches.set(strip, { role: 'navigation' });
    for (const tab of itemsOf(strip))
      if (tab.hasAttribute('data-selected')) patches.set(tab, { 'aria-current': 'location' });
    requestFollow();
  });
  page.on('tab', render);
  page.on('section-wanted', visit, { private: true });

  const onClick = (event: MouseEvent): void => {
    const tabs = itemsOf(strip);
    const reached = elementsReachedBy(event, strip);
    const index = tabs.findIndex((tab) => reached.includes(tab));
    const link = tabs[index];
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!isOn() || !link?.matches('a[href]') || opensElsewhere || event.defaultPrevented) return;
    // A link to another page is the browser's.
    if (!sectionOf(link) && !link.matches('[href^="#"]')) return;
    event.preventDefault();
    const section = link.ariaDisabled === 'true' ? null : visit({ index, animate: true });
    if (!section) return;
    moveFocusTo(section, signal);
    showInAddress(link as HTMLAnchorElement);
  };
  strip.addEventListener('click', onClick, { signal });

  const options = { capture: true, passive: true, signal };
  const onScroll = ({ target }: Event): void => void (target === strip || requestFollow());
  // Scroll events do not bubble, and the scroller can become another.
  for (const target of new Set([ownerDocument, strip.getRootNode()]))
    target.addEventListener('scroll', onScroll, options);
  // Not by the scroller's gestures, which do not tell a drag of the scrollbar from a script's scroll.
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    ownerDocument.addEventListener(type, () => follower.interrupt(), options);
};
