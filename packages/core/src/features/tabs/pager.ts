import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Pointer } from '../../behavior/hooks.js';
import { option } from '../../behavior/option.js';
import type { Child } from '../../behavior/view.js';
import { clamp, lerp } from '../../geometry.js';
import { reselect, type Selection, type SelectMessage, select, selectedIndex } from './selection.js';

interface State extends Selection {
  /** The indexes of the pages whose tabs are disabled. */
  disabled: number[];
  /** The indexes of the pages that lie side by side. The others take no room, so that no swipe can stop on one. */
  lineup: number[];
  layout: string;
  /** The scroll position at which a drag took it. */
  draggedFrom?: number;
  /** Snapping is off from the start of a drag until the scroll after it has ended. */
  loose: boolean;
  /** A command may have cut into the browser's own snap, and no finger has scrolled it since. */
  isContested?: boolean;
  told?: Selection;
}

type DragStep = Pick<Pointer, 'phase' | 'dx' | 'vx'>;

export type PagerMessage =
  | SelectMessage
  | { disabled: number[] }
  /** A step of a finger's swipe that the browser has given to something in the page, such as a row. */
  | { drag: DragStep };

/** What a pager tells its page side. */
export interface PagerEvents {
  page: { index: number };
}

/** Milliseconds for which the browser's own snap may go on. */
const LONGEST_SNAP = 1000;

const OPTIONS = { selectedIndex, swipeable: option.boolean(true) };
const PARTS = { pages: { select: ':scope > *' } } as const;
type Pager = Child<typeof OPTIONS, State, typeof PARTS>;

function showSelected(pager: Pager, smooth: boolean): void {
  const { lineup, index } = pager.state;
  pager.state.draggedFrom = undefined;
  pager.scrollTo(Math.max(0, lineup.indexOf(index)) * pager.box.width, { smooth });
}

/** Leaves out the disabled pages. One that the app has selected stays until the user has left it. */
function lineUp(pager: Pager): void {
  const { state, parts, box, parent } = pager;
  state.lineup = [...parts.pages.keys()].filter((index) => index === state.index || !state.disabled.includes(index));
  const layout = [box.width, parent.rtl, ...state.lineup.map((index) => parts.pages[index]?.id)].join();
  // Browsers differ in where they snap to after such a change.
  if (layout !== state.layout) showSelected(pager, false);
  state.layout = layout;
  pager.notifyDependents();
}

function goTo(pager: Pager, index: number, smooth: boolean): void {
  const { state } = pager;
  select(state, pager.parts.pages, index);
  if (state.lineup.includes(state.index)) showSelected(pager, smooth);
  else lineUp(pager);
  pager.notifyDependents();
}

/** How many widths it has scrolled. */
const placeOf = ({ scroll, box }: Pager): number => scroll.position / (box.width || 1);

const isBetweenPages = (pager: Pager): boolean =>
  Math.abs(pager.scroll.position - Math.round(placeOf(pager)) * pager.box.width) >= 1;

/**
 * A command does not stop Chromium's own snap, which can move the pager on even after `scrollend`. So for a while, a
 * scroll that ends between pages goes back to the selected one.
 */
function contest(pager: Pager): void {
  pager.state.isContested = true;
  pager.setTimer('contested', LONGEST_SNAP);
}

/** The index of the page that lies `place` widths from the start. */
const indexAt = ({ state: { lineup } }: Pager, place: number): number =>
  lineup[clamp(place, 0, lineup.length - 1)] ?? 0;

/** From 0 on the first page to one less than their number on the last. */
export function pageProgress(pager: Pager): number {
  const place = placeOf(pager);
  return lerp(indexAt(pager, Math.floor(place)), indexAt(pager, Math.ceil(place)), place % 1);
}

function startDrag(pager: Pager): void {
  Object.assign(pager.state, { draggedFrom: pager.scroll.position, loose: true });
}

function followDrag(pager: Pager, { phase, dx, vx }: DragStep): void {
  const { draggedFrom } = pager.state;
  if (draggedFrom === undefined) return;
  const forward = pager.parent.rtl ? 1 : -1;
  const position = clamp(draggedFrom + dx * forward, 0, pager.scroll.max);
  const round = vx === 0 ? Math.round : vx * forward > 0 ? Math.ceil : Math.floor;
  if (phase === 'down' || phase === 'move') pager.scrollTo(position);
  else goTo(pager, indexAt(pager, round(position / pager.box.width)), true);
  pager.notifyDependents();
}

/** Pages side by side, which swipe natively. */
export const pager = defineBehavior({
  name: 'pager',
  role: 'inline',
  scrolls: 'x',
  pointers: 'own',
  options: OPTIONS,
  parts: PARTS,
  state: { index: -1, disabled: [], lineup: [], layout: '', loose: false } as State,

  onLayout(pager) {
    reselect(pager, pager.parts.pages);
    lineUp(pager);
  },

  onScroll(pager) {
    if (pager.scroll.touching) pager.state.isContested = false;
    pager.notifyDependents();
  },

  onTimer(pager) {
    pager.state.isContested = false;
  },

  onScrollEnd(pager) {
    if (pager.state.draggedFrom !== undefined) return;
    pager.state.loose = false;
    if (pager.state.isContested && isBetweenPages(pager)) showSelected(pager, false);
    select(pager.state, pager.parts.pages, indexAt(pager, Math.round(placeOf(pager))));
    lineUp(pager);
  },

  onMessage(pager, message: PagerMessage) {
    const { state } = pager;
    if ('disabled' in message) {
      state.disabled = message.disabled;
      lineUp(pager);
    } else if ('drag' in message) {
      if (message.drag.phase === 'down') startDrag(pager);
      followDrag(pager, message.drag);
    } else if (!message.restored || !state.disabled.includes(message.index)) {
      if (message.restored) state.told ??= { index: state.index, selectedId: state.selectedId };
      if (!message.animate || isBetweenPages(pager)) contest(pager);
      goTo(pager, message.index, message.animate);
    }
  },

  onInterceptPointer(pager, pointer) {
    if (!pager.options.swipeable || pointer.pointerType !== 'mouse' || !pointer.drags(pager, 'x')) return false;
    startDrag(pager);
    return true;
  },

  onPointer: followDrag,

  onCommit(pager) {
    const { index, selectedId, lineup, told, loose } = pager.state;
    pager.setStyle('scroll-snap-type', loose ? 'none' : undefined);
    for (const [each, page] of pager.parts.pages.entries()) {
      page.inert = page.id !== selectedId;
      page.hidden = !lineup.includes(each);
      page.setData('scrollwork-skipped', page.hidden);
      page.setData('scrollwork-placed', true);
      page.setData('scrollwork-selected', page.id === selectedId);
    }
    if (told && (told.index !== index || told.selectedId !== selectedId)) pager.emit<PagerEvents>('page', { index });
    pager.state.told = { index, selectedId };
  },
});
