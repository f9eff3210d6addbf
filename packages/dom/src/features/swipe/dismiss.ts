// The page sides of `swipe-dismiss`.
import type { DismissEvents, SwipeMessage, swipeDismiss } from '@scrollwork/core/features/swipe/shared';
import { holdsFocus, tabStopsIn } from '../../helpers/focus.js';
import { isDisplayed, lengthOf } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import { FIRST, listenTo } from '../../helpers/listen.js';
import type { PageSide } from '../../kernel/public.js';
import { yieldAtPageEdge } from './page-edge.js';
import { offerRowMenu } from './row-menu.js';
import type { SwipeEvents } from './types.js';

type DismissSide = PageSide<typeof swipeDismiss, DismissEvents>;

/** Asks the app whether a swipe may take effect. */
export function isSwipeAllowed(row: HTMLElement, detail: SwipeEvents['scrollwork:beforeswipe']['detail']): boolean {
  return row.dispatchEvent(new CustomEvent('scrollwork:beforeswipe', { detail, bubbles: true, cancelable: true }));
}

/** The first tab stop in the nearest sibling that has one, looking after the row and then before it. */
export function tabStopBeside(row: Element): HTMLElement | undefined {
  for (const step of ['nextElementSibling', 'previousElementSibling'] as const) {
    for (let other = row[step]; other; other = other[step]) {
      const [stop] = tabStopsIn(other as HTMLElement);
      if (stop) return stop;
    }
  }
  return undefined;
}

/**
 * The row's parent, or an element further out that has the same sides and clips already. To give a long list a clip
 * of its own makes the browser go through everything in it.
 */
function clipperOf(row: HTMLElement, root: HTMLElement): HTMLElement {
  const parent = row.parentElement ?? root;
  for (let level: HTMLElement | null = parent; level && root.contains(level); level = level.parentElement) {
    if (level.clientWidth > parent.offsetWidth + 1 && isDisplayed(level) && isDisplayed(parent)) break;
    const { overflowX } = getComputedStyle(level);
    if (overflowX !== 'visible') return overflowX === 'clip' ? level : parent;
  }
  return parent;
}

/** Keeps a row that is on its way out, or gone, from making its list scroll sideways. */
const clipWhileSwiped: DismissSide = (row, page) => {
  let clipper: HTMLElement | undefined;
  const render = page.render((patches) => clipper && patches.set(clipper, { 'data-scrollwork-swiping': '' }));
  // A row that the page takes away says nothing, but loses its size. Under jsdom there is no such observer.
  const removal = globalThis.ResizeObserver && new ResizeObserver(() => isDisplayed(row) || release());
  const release = (): void => {
    clipper = undefined;
    render();
    removal?.disconnect();
  };
  page.on('swipe', ({ state }) => {
    if (state === 'idle') release();
    if (state === 'idle' || clipper || !row.isConnected) return;
    clipper = clipperOf(row, page.root);
    render();
    removal?.observe(row);
  });
  page.signal.addEventListener('abort', release);
};

/** Passes the focus from a dismissed row to its neighbour. */
const passFocusOnDismiss: DismissSide = (row, { signal }) => {
  const pass = (event: Event): void => {
    const isGone = event.target === row && row.dataset.state === 'dismissed';
    if (isGone && holdsFocus(row)) tabStopBeside(row)?.focus({ preventScroll: true });
  };
  // Ahead of the page's own listeners, which may remove the row.
  row.addEventListener('scrollwork:swipe', pass, { signal, capture: true });
};

/** Lets the app refuse a dismissal. The row starts to leave at once, but is not gone before the answer. */
const askBeforeDismissing: DismissSide = (row, page) => {
  page.introduce({ veto: 'possible' });
  page.on(
    'swipe-question',
    ({ direction }) => page.send(row, { veto: isSwipeAllowed(row, { direction, action: null }) ? 'waived' : 'used' }),
    { private: true },
  );
};

/** The row is invisible by now, so a margin can take its room away, whatever its height, padding and content. */
const glideGap: DismissSide = (row, page) => {
  let glide: Animation | undefined;
  const onGap = ({ isOpen, duration }: DismissEvents['swipe-gap']): void => {
    const { marginBottom: now } = getComputedStyle(row);
    const wasGliding = glide?.playState === 'running';
    glide?.cancel();
    if (duration === 0 || !isDisplayed(row)) return;
    const { marginTop, marginBottom: open } = getComputedStyle(row);
    const gap = lengthOf(getComputedStyle(row.parentElement ?? row).rowGap);
    const shut = `${-(row.offsetHeight + lengthOf(marginTop) + gap)}px`;
    const [from, to] = isOpen ? [shut, open] : [open, shut];
    glide = row.animate(
      { marginBottom: [wasGliding ? now : from, to] },
      { duration, easing: 'ease-in-out', fill: isOpen ? 'none' : 'forwards' },
    );
  };
  page.on('swipe-gap', onGap, { private: true });
  page.signal.addEventListener('abort', () => glide?.cancel());
};

export const swipeDismissSide: DismissSide = (row, page) => {
  clipWhileSwiped(row, page);
  passFocusOnDismiss(row, page);
  askBeforeDismissing(row, page);
  glideGap(row, page);
};

/** Where the focus can be for Delete to reach a row. In a field, that key is for typing. */
const TAKES_KEYS = 'a[href], button:enabled, summary, [tabindex]:not([tabindex^="-"])';

/** Makes a tab stop of each row that has none. It waits for a Tab, so that rows cost nothing until then. */
const giveTabStops: PageSide = (root, page) => {
  const patches = new PatchSet();
  let given: HTMLElement[] = [];
  const lacksStop = (row: HTMLElement): boolean =>
    page.has(row, 'swipe-dismiss') === true && !row.matches(TAKES_KEYS) && !row.querySelector(TAKES_KEYS);
  const onKey = ({ key }: KeyboardEvent): void => {
    if (key !== 'Tab') return;
    const added = [...root.querySelectorAll<HTMLElement>('[data-layout-behavior]:not([tabindex])')].filter(lacksStop);
    given = [...given.filter((row) => page.has(row, 'swipe-dismiss')), ...added];
    patches.keepOnly(given);
    for (const row of added) patches.of(row).setAttributes({ tabindex: '0', 'aria-keyshortcuts': 'Delete' });
  };
  // A Tab that comes into the page from the browser's own controls is heard only as it goes up.
  listenTo(root.ownerDocument, page.signal)(['keydown', 'keyup'], onKey, FIRST);
  page.signal.addEventListener('abort', () => patches.release());
};

/** What all the root's rows need, even while they sleep. */
export const dismissRowsSide: PageSide = (root, page) => {
  giveTabStops(root, page);
  yieldAtPageEdge(page, 'swipe-dismiss');
  offerRowMenu(page, 'swipe-dismiss', (row) => [
    {
      label: row.dataset.dismissLabel || 'Dismiss',
      run: () => page.send(row, { dismissed: true, animate: true, byUser: true } satisfies SwipeMessage),
    },
  ]);
};
