// The ARIA tabs pattern. Which tab is selected is the engine's to say.
import type {
  PagerEvents,
  PagerMessage,
  pager as pagerBehavior,
  StripEvents,
  tabs as tabsBehavior,
} from '@scrollwork/core/features/tabs/shared';
import { findReferenced } from '../../helpers/find-referenced.js';
import { holdsFocus } from '../../helpers/focus.js';
import { elementsReachedBy } from '../../helpers/input-owner.js';
import { labelOf } from '../../helpers/label.js';
import { BLOCKING, listenTo } from '../../helpers/listen.js';
import { wheelPixels } from '../../helpers/wheel.js';
import type { CoordinatorContext, PageContext, PageSide, Patcher } from '../../kernel/public.js';
import { itemsOf, selectItem } from './items.js';
import { revealInvalid } from './reveal-invalid.js';
import { sectionLinks } from './section-links.js';

let lastId = 0;
const givenIds = new WeakMap<Element, string>();

const isEnabled = (tab: HTMLElement): boolean => !tab.matches(':disabled, [aria-disabled="true"]');

function tabForKey(key: string, tabs: HTMLElement[], from: HTMLElement, rtl: boolean): HTMLElement | undefined {
  const enabled = tabs.filter((tab) => isEnabled(tab) || tab === from);
  if (key === 'Home' || key === 'End') return enabled.at(key === 'Home' ? 0 : -1);
  // The browser turns these into a click, which for a link also follows it.
  if (from.matches(key === 'Enter' ? 'button, a[href]' : 'button') && /^(Enter| )$/.test(key)) return undefined;
  if (key === 'Enter' || key === ' ') return from;
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  return enabled.at((enabled.indexOf(from) + ((key === 'ArrowRight') !== rtl ? 1 : -1)) % enabled.length);
}

/** The element's own id, or else one of ours. */
function idOf(element: HTMLElement, patches: Patcher): string {
  const own = patches.original(element, 'id');
  if (own) return own;
  const id = givenIds.get(element) ?? `scrollwork-tab-${++lastId}`;
  givenIds.set(element, id);
  patches.set(element, { id });
  return id;
}

/** Keeps the selection by history entry. Returns the function that takes each new one. */
function keepSelection(
  element: HTMLElement,
  page: Pick<PageContext<typeof pagerBehavior>, 'keep' | 'send'>,
): (index: number) => void {
  const { selectedIndex: first = null } = element.dataset;
  const remember = page.keep<{ index: number; first: string | null }>((saved) => {
    // If the markup starts elsewhere than it did, the app is restoring the selection by itself.
    if (saved.first === first && Number.isInteger(saved.index))
      page.send(element, { index: saved.index, animate: false, restored: true });
  });
  return (index) => remember({ index, first });
}

/** Returns the function that tells a strip's pager which of its pages have a disabled tab, whenever that is news. */
function shareDisabled(page: CoordinatorContext): (pager: HTMLElement | null, tabs: HTMLElement[]) => void {
  let told: { pager: HTMLElement; disabled: number[] } | undefined;
  const send = (pager: HTMLElement, disabled: number[]): void => {
    if (page.has(pager, 'pager')) page.send(pager, { disabled } satisfies PagerMessage);
  };
  const share = (pager: HTMLElement | null, tabs: HTMLElement[]): void => {
    const disabled = tabs.flatMap((tab, index) => (isEnabled(tab) ? [] : index));
    const next = pager && page.has(pager, 'pager') && disabled.length > 0 ? { pager, disabled } : undefined;
    if (told && told.pager !== next?.pager) send(told.pager, []);
    if (next && (next.pager !== told?.pager || String(disabled) !== String(told.disabled))) send(next.pager, disabled);
    told = next;
  };
  page.signal.addEventListener('abort', () => share(null, []));
  return share;
}

/** Gives a strip its roles, and turns clicks and keys into selections. */
const tabList: PageSide<typeof tabsBehavior, StripEvents> = (strip, page) => {
  const { signal } = page;
  let lastError = '';
  /** A pager that has been there may be away for a while, as under a router that keeps it. */
  let lastFound: string | undefined;

  const check = (pager: HTMLElement | null): void => {
    const name = page.options?.pager;
    if (pager && page.has(pager, 'pager')) lastFound = name;
    const message =
      name === undefined || name === lastFound
        ? ''
        : `${labelOf(strip)} has data-pager="${name}". Use the id of an element with data-layout-behavior="pager".`;
    if (message && message !== lastError) page.report(message);
    lastError = message;
  };

  const tellPager = shareDisabled(page);
  const render = page.render((patches) => {
    if (!page.options || page.options.followSections) return;
    const pager = findReferenced(page.root, strip, 'data-pager');
    const panels = pager ? itemsOf(pager) : [];
    check(pager);
    patches.set(strip, { role: 'tablist' });
    const tabs = itemsOf(strip);
    tellPager(pager, tabs);
    // A disabled button takes no focus, and would leave the keyboard no way in.
    const stop = tabs.find((tab) => tab.matches('[data-selected]:not(:disabled)')) ?? tabs.find(isEnabled);
    tabs.forEach((tab, index) => {
      const selected = tab.hasAttribute('data-selected');
      const panel = panels[index];
      patches.set(tab, {
        role: 'tab',
        'aria-selected': String(selected),
        tabindex: tab === stop ? '0' : '-1',
        'aria-controls': panel ? idOf(panel, patches) : null,
      });
      if (panel) patches.set(panel, { role: 'tabpanel', 'aria-labelledby': idOf(tab, patches) });
    });
  });
  const remember = keepSelection(strip, page);
  page.on('tab', ({ index }) => {
    render();
    // Otherwise the selection follows from a position, which is kept.
    if (page.options?.pager === undefined && !page.options?.followSections) remember(index);
  });

  const choose = (event: Event, pick: (tabs: HTMLElement[], from: HTMLElement) => HTMLElement | undefined): void => {
    const tabs = itemsOf(strip);
    const from = elementsReachedBy(event, strip).find((each) => tabs.includes(each));
    const tab = from && pick(tabs, from);
    if (!tab || !isEnabled(tab) || page.options?.followSections) return;
    if (event.type === 'keydown') event.preventDefault();
    tab.focus({ preventScroll: true });
    selectItem(page, strip, { index: tabs.indexOf(tab), animate: true }, 'tabs');
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    choose(event, (tabs, from) => tabForKey(event.key, tabs, from, getComputedStyle(strip).direction === 'rtl'));
  };
  strip.addEventListener('click', (event) => choose(event, (_, from) => from), { signal });
  strip.addEventListener('keydown', onKey, { signal });
};

/** A plain wheel scrolls tabs that overflow. Past their end it is the page's again. */
const scrollByWheel: PageSide<typeof tabsBehavior, StripEvents> = (strip, page) => {
  const onWheel = (event: WheelEvent): void => {
    const { x, y } = wheelPixels(event);
    const room =
      y > 0 ? strip.scrollWidth - strip.clientWidth - Math.abs(strip.scrollLeft) : Math.abs(strip.scrollLeft);
    if (x !== 0 || y === 0 || room < 1 || event.ctrlKey || !event.cancelable || event.defaultPrevented) return;
    event.preventDefault();
    strip.scrollBy({ left: getComputedStyle(strip).direction === 'rtl' ? -y : y, behavior: 'instant' });
  };
  // A wheel has to wait for such a listener, so only a strip that can overflow gets one.
  let listening: AbortController | undefined;
  page.render(() => {
    const mayOverflow = page.options !== undefined && page.options.tabMode !== 'fixed';
    if (mayOverflow === (listening !== undefined)) return;
    listening?.abort();
    listening = mayOverflow ? new AbortController() : undefined;
    if (listening) listenTo(strip, listening.signal)('wheel', onWheel, BLOCKING);
  });
  page.signal.addEventListener('abort', () => listening?.abort());
};

/** A pager that shares another's page with just its tabs fills the rest of it, so that its own pages are what scrolls. */
const fillOuterPage: PageSide<typeof pagerBehavior, PagerEvents> = (pager, page) => {
  let wasFilling = false;
  page.render((patches) => {
    const { parentElement: outerPage, previousElementSibling, nextElementSibling } = pager;
    const outerPager = outerPage?.childElementCount === 2 && outerPage.parentElement;
    const strip = (previousElementSibling ?? nextElementSibling) as HTMLElement;
    const isFilling = Boolean(outerPager && page.has(outerPager, 'pager') && page.has(strip, 'tabs'));
    if (isFilling !== wasFilling) page.measure();
    wasFilling = isFilling;
    if (!outerPage || !isFilling) return;
    patches.set(outerPage, { 'data-scrollwork-holds-pager': '' });
    patches.set(strip, {}, { 'flex-shrink': '0' });
  });
};

export const tabsSide: PageSide<typeof tabsBehavior, StripEvents> = (strip, page) => {
  tabList(strip, page);
  sectionLinks(strip, page);
  scrollByWheel(strip, page);
};

/** A page can take the focus, so that the keyboard can scroll it and turn to the next. */
export const pagerSide: PageSide<typeof pagerBehavior, PagerEvents> = (pager, page) => {
  fillOuterPage(pager, page);
  revealInvalid(pager, page);
  const remember = keepSelection(pager, page);
  page.on('page', ({ index }) => {
    remember(index);
    const selected = itemsOf(pager)[index];
    if (selected && holdsFocus(pager) && !holdsFocus(selected)) selected.focus({ preventScroll: true });
  });
  page.render((patches) => {
    for (const item of itemsOf(pager))
      if (patches.original(item, 'tabindex') === null) patches.set(item, { tabindex: '0' });
  });
};
