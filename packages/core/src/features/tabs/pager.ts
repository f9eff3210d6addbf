import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Child } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { reselect, type Selection, type SelectMessage, select, selectedIndex } from './selection.js';

interface State extends Selection {
  layout: string;
  /** The scroll position at which a mouse took it. */
  draggedFrom?: number;
  /** Snapping is off from the start of a mouse drag until the scroll after it has ended. */
  loose: boolean;
  told?: Selection;
}

/** What a pager tells its page side. */
export interface PagerEvents {
  page: { index: number };
}

const OPTIONS = { selectedIndex };
const PARTS = { pages: { select: ':scope > *' } } as const;
type Pager = Child<typeof OPTIONS, State, typeof PARTS>;

function goTo(pager: Pager, index: number, smooth: boolean): void {
  select(pager.state, pager.parts.pages, index);
  pager.state.draggedFrom = undefined;
  pager.scrollTo(Math.max(0, pager.state.index) * pager.box.width, { smooth });
  pager.notifyDependents();
}

/** From 0 on the first page to one less than their number on the last. */
export function pageProgress({ scroll, box }: Child): number {
  return scroll.position / (box.width || 1);
}

/** Pages side by side, which swipe natively. */
export const pager = defineBehavior({
  name: 'pager',
  role: 'inline',
  scrolls: 'x',
  pointers: 'own',
  options: OPTIONS,
  parts: PARTS,
  state: { index: -1, layout: '', loose: false } as State,

  onLayout(pager) {
    const { state, parts, box, parent } = pager;
    const layout = [box.width, parent.rtl, ...parts.pages.map(({ id }) => id)].join();
    reselect(pager, parts.pages);
    // Browsers differ in where they snap to after such a change.
    if (layout !== state.layout) goTo(pager, state.index, false);
    state.layout = layout;
  },

  onScroll: (pager) => pager.notifyDependents(),

  onScrollEnd(pager) {
    if (pager.state.draggedFrom !== undefined) return;
    pager.state.loose = false;
    select(pager.state, pager.parts.pages, Math.round(pageProgress(pager)));
    pager.notifyDependents();
  },

  onMessage(pager, { index, animate, restored }: SelectMessage) {
    const { state } = pager;
    if (restored) state.told ??= { index: state.index, selectedId: state.selectedId };
    goTo(pager, index, animate);
  },

  onInterceptPointer(pager, pointer) {
    if (pointer.pointerType !== 'mouse' || !pointer.drags(pager, 'x')) return false;
    Object.assign(pager.state, { draggedFrom: pager.scroll.position, loose: true });
    return true;
  },

  onPointer(pager, { phase, dx, vx }) {
    const { draggedFrom } = pager.state;
    if (draggedFrom === undefined) return;
    const forward = pager.parent.rtl ? 1 : -1;
    const position = clamp(draggedFrom + dx * forward, 0, pager.scroll.max);
    const round = vx === 0 ? Math.round : vx * forward > 0 ? Math.ceil : Math.floor;
    if (phase === 'move') pager.scrollTo(position);
    else goTo(pager, round(position / pager.box.width), true);
    pager.notifyDependents();
  },

  onCommit(pager) {
    const { index, selectedId, told, loose } = pager.state;
    pager.setStyle('scroll-snap-type', loose ? 'none' : undefined);
    for (const page of pager.parts.pages) {
      page.inert = page.id !== selectedId;
      page.setData('scrollwork-placed', true);
      page.setData('scrollwork-selected', page.id === selectedId);
    }
    if (told && (told.index !== index || told.selectedId !== selectedId)) pager.emit<PagerEvents>('page', { index });
    pager.state.told = { index, selectedId };
  },
});
