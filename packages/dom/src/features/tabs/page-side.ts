// The ARIA tabs pattern. Which tab is selected is the engine's to say.
import type { SelectMessage } from '@scrollwork/core/shared';
import { MarkSet } from '../../helpers/marks.js';
import { reportMistake } from '../../events.js';
import type { FrameLoop } from '../../kernel/loop/frame-loop.js';
import { labelOf } from '../../helpers/label.js';
import { findReferenced } from '../../kernel/measure/find-nodes.js';
import type { Companion } from '../../kernel/page-side/page-sides.js';
import { holdsFocus } from '../../helpers/focus.js';
import { onOwn } from '../../helpers/own-events.js';

let lastId = 0;

/** The tabs of a strip or the pages of a pager. */
export function itemsOf(element: HTMLElement): HTMLElement[] {
  return ([...element.children] as HTMLElement[]).filter((child) => getComputedStyle(child).display !== 'none');
}

/** With a pager, it is the pager that selects, and the tabs follow. */
export function selectItem(
  loop: FrameLoop,
  element: HTMLElement,
  message: SelectMessage,
  behavior: 'tabs' | 'pager',
): void {
  const pager = findReferenced(loop.root, element, 'data-pager');
  loop.send(pager ?? element, message, pager ? 'pager' : behavior);
}

const isEnabled = (tab: HTMLElement): boolean => !tab.matches(':disabled, [aria-disabled="true"]');

function tabForKey(key: string, tabs: HTMLElement[], from: HTMLElement, rtl: boolean): HTMLElement | undefined {
  const enabled = tabs.filter((tab) => isEnabled(tab) || tab === from);
  if (key === 'Home' || key === 'End') return enabled.at(key === 'Home' ? 0 : -1);
  if (key === 'Enter' || key === ' ') return from.localName === 'button' ? undefined : from;
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  return enabled.at((enabled.indexOf(from) + ((key === 'ArrowRight') !== rtl ? 1 : -1)) % enabled.length);
}

/** Gives a strip its roles, and turns clicks and keys into selections. */
export const tabsCompanion: Companion = (strip, loop, signal) => {
  const marks = new MarkSet();
  let complaint = '';

  const idOf = (element: HTMLElement): string => {
    if (!element.id) marks.of(element).setAttributes({ id: `scrollwork-tab-${++lastId}` });
    return element.id;
  };

  const check = (pager: HTMLElement | null): void => {
    const name = strip.dataset.pager;
    const isPager = pager?.matches('[data-scrollwork-is~="pager"]');
    const message =
      name === undefined || isPager
        ? ''
        : `${labelOf(strip)} has data-pager="${name}". Use the id of an element with data-layout-behavior="pager".`;
    // Not in the middle of a measurement, where a listener could pull the page from under it.
    if (message && message !== complaint) queueMicrotask(() => reportMistake(strip, new Error(message)));
    complaint = message;
  };

  const refresh = (): void => {
    const tabs = itemsOf(strip);
    const pager = findReferenced(loop.root, strip, 'data-pager');
    const pages = pager ? itemsOf(pager) : [];
    check(pager);
    marks.keepOnly([strip, ...tabs, ...pages]);
    marks.of(strip).setAttributes({ role: 'tablist' });
    tabs.forEach((tab, index) => {
      const selected = tab.hasAttribute('data-selected');
      const page = pages[index];
      marks.of(tab).setAttributes({
        role: 'tab',
        'aria-selected': String(selected),
        tabindex: selected ? '0' : '-1',
        'aria-controls': page ? idOf(page) : null,
      });
      if (page) marks.of(page).setAttributes({ role: 'tabpanel', 'aria-labelledby': idOf(tab) });
    });
  };
  onOwn(strip, 'tab', signal, refresh);

  const choose = (event: Event, pick: (tabs: HTMLElement[], from: HTMLElement) => HTMLElement | undefined): void => {
    const tabs = itemsOf(strip);
    const from = tabs.find((tab) => tab.contains(event.target as Node));
    const tab = from && pick(tabs, from);
    if (!tab || !isEnabled(tab)) return;
    if (event.type === 'keydown') event.preventDefault();
    tab.focus({ preventScroll: true });
    selectItem(loop, strip, { index: tabs.indexOf(tab), animate: true }, 'tabs');
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    choose(event, (tabs, from) => tabForKey(event.key, tabs, from, getComputedStyle(strip).direction === 'rtl'));
  };
  strip.addEventListener('click', (event) => choose(event, (_, from) => from), { signal });
  strip.addEventListener('keydown', onKey, { signal });
  signal.addEventListener('abort', () => marks.keepOnly([]));
  return refresh;
};

/** A page can take the focus, so that the keyboard can scroll it and turn to the next. */
export const pagerCompanion: Companion = (pager, _loop, signal) => {
  const marks = new MarkSet();
  onOwn<{ index: number }>(pager, 'page', signal, ({ index }) => {
    const page = itemsOf(pager)[index];
    if (page && holdsFocus(pager) && !holdsFocus(page)) page.focus({ preventScroll: true });
  });
  signal.addEventListener('abort', () => marks.keepOnly([]));
  return () => {
    const pages = itemsOf(pager);
    marks.keepOnly(pages);
    for (const page of pages) if (!page.hasAttribute('tabindex')) marks.of(page).setAttributes({ tabindex: '0' });
  };
};
