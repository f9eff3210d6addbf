// The ARIA tabs pattern. Which tab is selected is the engine's to say.
import { findReferenced } from '../../helpers/find-referenced.js';
import { holdsFocus } from '../../helpers/focus.js';
import { labelOf } from '../../helpers/label.js';
import type { PageSide, Patcher } from '../../kernel/public.js';
import { itemsOf, selectItem } from './items.js';
import { followsSections } from './read-sections.js';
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
function idOf(element: HTMLElement, marks: Patcher): string {
  const own = marks.original(element, 'id');
  if (own) return own;
  const id = givenIds.get(element) ?? `scrollwork-tab-${++lastId}`;
  givenIds.set(element, id);
  marks.set(element, { id });
  return id;
}

/** Gives a strip its roles, and turns clicks and keys into selections. */
const tabList: PageSide = (strip, page) => {
  const { signal } = page;
  let complaint = '';

  const check = (pager: HTMLElement | null): void => {
    const name = strip.dataset.pager;
    const message =
      name === undefined || (pager && page.has(pager, 'pager'))
        ? ''
        : `${labelOf(strip)} has data-pager="${name}". Use the id of an element with data-layout-behavior="pager".`;
    if (message && message !== complaint) page.report(message);
    complaint = message;
  };

  const render = page.render((marks) => {
    if (followsSections(strip)) return;
    const pager = findReferenced(page.root, strip, 'data-pager');
    const panels = pager ? itemsOf(pager) : [];
    check(pager);
    marks.set(strip, { role: 'tablist' });
    itemsOf(strip).forEach((tab, index) => {
      const selected = tab.hasAttribute('data-selected');
      const panel = panels[index];
      marks.set(tab, {
        role: 'tab',
        'aria-selected': String(selected),
        tabindex: selected ? '0' : '-1',
        'aria-controls': panel ? idOf(panel, marks) : null,
      });
      if (panel) marks.set(panel, { role: 'tabpanel', 'aria-labelledby': idOf(tab, marks) });
    });
  });
  page.on('tab', render);

  const choose = (event: Event, pick: (tabs: HTMLElement[], from: HTMLElement) => HTMLElement | undefined): void => {
    const tabs = itemsOf(strip);
    const from = tabs.find((tab) => tab.contains(event.target as Node));
    const tab = from && pick(tabs, from);
    if (!tab || !isEnabled(tab) || followsSections(strip)) return;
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

export const tabsSide: PageSide = (strip, page) => {
  tabList(strip, page);
  sectionLinks(strip, page);
};

/** A page can take the focus, so that the keyboard can scroll it and turn to the next. */
export const pagerSide: PageSide = (pager, page) => {
  page.on<{ index: number }>('page', ({ index }) => {
    const selected = itemsOf(pager)[index];
    if (selected && holdsFocus(pager) && !holdsFocus(selected)) selected.focus({ preventScroll: true });
  });
  page.render((marks) => {
    for (const item of itemsOf(pager))
      if (marks.original(item, 'tabindex') === null) marks.set(item, { tabindex: '0' });
  });
};
