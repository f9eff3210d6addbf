import { defineBehavior } from '../../behavior/define-behavior.js';
import { option } from '../../behavior/option.js';
import type { Child, View } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import { HELD, isHeld, TOLERANCE_OPTIONS } from '../../motion/tolerance.js';
import {
  collapsedHeight,
  collapseRow,
  commitLayers,
  isScrimShown,
  showScrim,
  stickToolbars,
} from './collapsing-row.js';
import { barFling, startsBarDrag } from './drag.js';
import { flagsOf, ROW } from './row-parts.js';
import {
  type Exit,
  exitsOf,
  goesUnder,
  has,
  outerHeight,
  quickReturnRange,
  type Row,
  snapTarget,
  totalRange,
} from './rows.js';
import { styleTitle } from './title.js';
import { BACKGROUND, coverOf, poseRow, stackRow, stopOf } from './under-collapsed.js';

export interface AppBarState {
  /** From 0 when expanded to `-range` when collapsed. */
  offset: number;
  /** How far the bar can move up. */
  range: number;
  /** How much of that comes back before the list scrolls. */
  quickReturnRange: number;
}

interface State extends AppBarState {
  /** The offset at which a pointer took it. */
  draggedFrom?: number;
  /** What is left of the tolerance: positive before it hides, negative before it returns. */
  slack: number;
  /** As of the last layout. */
  rows: Row[];
  exits: Exit[];
  /** What the page was last told. */
  scrims: boolean[];
  told?: AppBarOffset;
}

export interface AppBarMessage {
  expanded: boolean;
  animate: boolean;
}

/** Where an app bar is, as `onOffset` gives it. */
export interface AppBarOffset {
  /** From 0 when expanded to `-range` when collapsed. */
  offset: number;
  range: number;
  /** From 0 when expanded to 1 when collapsed. */
  fraction: number;
}

const OPTIONS = {
  ...TOLERANCE_OPTIONS,
  liftOnScroll: option.boolean(),
  /** Set by the page's `onOffset`. An offset that nobody watches is not worth a message in every frame. */
  offsetWatched: option.boolean(),
};
const PARTS = { rows: ROW, statusBar: { pseudo: '::before' } } as const;
type Bar = Child<typeof OPTIONS, State, typeof PARTS>;

/** Native positions lie on device pixels, so the bar can rest this close to an end without reaching it. */
const NEAR = 1;
const MAX_SETTLE_MS = 600;

function rowsOf(bar: Bar): Row[] {
  let bottom = 0;
  return bar.parts.rows.map((row) => {
    const top = bottom;
    const height = outerHeight(row);
    bottom += height;
    return { top, height, minHeight: collapsedHeight(row), flags: flagsOf(row, bar) };
  });
}

/** How far a row has moved up past the top, or past the rows that it leaves beneath. */
function hiddenOf(bar: Bar, row: View, index: number): number {
  const { offset, exits } = bar.state;
  const [first] = bar.parts.rows;
  const below = row.box.y + row.y - (first?.box.y ?? 0) - coverOf(exits[index]);
  return clamp(-offset - below, 0, row.box.height);
}

function setOffset(bar: Bar, offset: number): void {
  bar.y = bar.state.offset = clamp(offset, -bar.state.range, 0);
  for (const [index, row] of bar.parts.rows.entries()) {
    poseRow(bar, row, index, -bar.y);
    collapseRow(row, hiddenOf(bar, row, index), bar.parent);
  }
  for (const cover of bar.parts.statusBar) cover.y = cover.box.height > 0 ? -bar.y : 0;
}

/** Moves the bar by as much of `delta` as keeps its offset at or below `max`, and returns that much. */
function consume(bar: Bar, delta: number, max = 0): number {
  const { offset, range } = bar.state;
  const wanted = offset - delta;
  if (offset > max) return 0;
  setOffset(bar, clamp(wanted, -range, max));
  return bar.state.offset === wanted ? delta : offset - bar.state.offset;
}

function settleTo(bar: Bar, offset: number, animate = true): void {
  const distance = bar.state.offset - offset;
  const duration = Math.min(MAX_SETTLE_MS, Math.trunc(150 * (1 + Math.abs(distance) / (bar.box.height || 1))));
  bar.requestScroll(distance, animate ? duration : 0);
}

function isLifted(bar: Bar): boolean {
  if (bar.options.liftOnScroll) return bar.parent.listScroll >= NEAR;
  const hidden = -bar.state.offset;
  return bar.state.rows.some(
    (row) =>
      has(row, 'scroll', 'exitUntilCollapsed') && hidden > 0 && hidden > row.top + row.height - row.minHeight - NEAR,
  );
}

function tellOffset(bar: Bar): void {
  const { offset, range, told } = bar.state;
  const now = { offset: offset + 0, range, fraction: range > 0 ? Math.abs(offset) / range : 0 };
  bar.state.told = bar.options.offsetWatched ? now : undefined;
  if (bar.state.told && (offset !== told?.offset || range !== told.range)) bar.emit('bar-offset', now);
}

/** A column of rows that leaves and returns with the scroll, as each row's `data-scroll-flags` says. */
export const appBar = defineBehavior({
  name: 'app-bar',
  role: 'header',
  pointers: 'own',
  options: OPTIONS,
  parts: PARTS,
  css: [HELD, 'overflow-y', ...BACKGROUND],
  state: { offset: 0, range: 0, quickReturnRange: 0, slack: 0, rows: [], exits: [], scrims: [] } as State,

  onLayout(bar) {
    const rows = rowsOf(bar);
    bar.held = isHeld(bar.options, bar.css);
    bar.state.rows = rows;
    bar.state.exits = exitsOf(rows);
    bar.state.range = totalRange(rows);
    bar.state.quickReturnRange = quickReturnRange(rows);
    for (const [index, row] of bar.parts.rows.entries()) {
      stackRow(bar, row, index);
      row.setStyle('--scrollwork-content-scrim', row.options.contentScrim);
      styleTitle(row, bar.parent.rtl);
      stickToolbars(row, bar, (bar.parts.rows[0]?.box.y ?? 0) + coverOf(bar.state.exits[index]));
    }
    // For what sticks below the bar.
    const { range, quickReturnRange: returns } = bar.state;
    bar.setData('scrollwork-ranges', `${range} ${bar.held ? 0 : Math.min(range, returns)}`);
    setOffset(bar, bar.state.offset);
    // The rows may be others now, so their scrims start afresh.
    if (rows.length !== bar.state.scrims.length) bar.state.scrims = [];
  },

  scrollRange: (bar, axis) => (axis === 'y' ? bar.state.range : 0),

  onNestedPreScroll(bar, { delta }) {
    const { state } = bar;
    const tolerance = state.quickReturnRange > 0 ? bar.options.tolerance : 0;
    const slack = Math.max(state.slack, -bar.parent.listScroll);
    const ignored = clamp(delta, Math.min(0, slack), Math.max(0, slack));
    const taken = consume(bar, delta - ignored, delta > 0 ? 0 : Math.min(0, state.quickReturnRange - state.range));
    state.slack = clamp(slack - delta + taken, -tolerance, tolerance) + 0;
    return taken;
  },

  onNestedScroll(bar, { unconsumed }) {
    if (unconsumed >= 0) return 0;
    bar.state.slack = 0;
    return consume(bar, unconsumed);
  },

  onStopNestedScroll(bar, { flinging }) {
    const { offset } = bar.state;
    const target = -snapTarget(bar.state.rows, -offset);
    if (!flinging && !bar.held && bar.state.draggedFrom === undefined && Math.abs(target - offset) >= NEAR)
      settleTo(bar, target);
  },

  onRequestedScroll(bar, delta) {
    bar.state.slack = 0;
    consume(bar, delta);
  },

  wantsPointers: (bar) => bar.parent.scroller === 'inner',
  onInterceptPointer: startsBarDrag,

  onPointer(bar, { phase, dy, vy }) {
    const { state } = bar;
    state.draggedFrom ??= state.offset;
    const held = clamp(state.draggedFrom + dy, -state.range, 0);
    if (phase === 'move') {
      bar.requestScroll(state.offset - held);
      return;
    }
    state.draggedFrom = undefined;
    const flung = barFling(held, state.range, vy);
    const snapped = -snapTarget(bar.state.rows, -flung.offset);
    if (snapped === flung.offset) bar.requestScroll(state.offset - snapped, flung.duration);
    else settleTo(bar, snapped);
  },

  onMessage(bar, { expanded, animate }: AppBarMessage) {
    settleTo(bar, expanded ? 0 : -bar.state.range, animate);
  },

  onFocus(bar, target) {
    const [cover] = bar.parts.statusBar;
    const exit = bar.state.exits[bar.parts.rows.findIndex((row) => target.parts.includes(row))];
    const top = (cover?.box.height ?? 0) + coverOf(exit);
    // A row that has gone under another comes back alone.
    if (target.top < top - NEAR) settleTo(bar, exit && goesUnder(exit) ? -exit.from : 0);
  },

  onCommit(bar) {
    const { offset, range, quickReturnRange, scrims } = bar.state;
    const expanded = offset > -NEAR;
    bar.setData('state', expanded ? 'expanded' : offset < NEAR - range ? 'collapsed' : 'intermediate');
    bar.setData('lifted', isLifted(bar));
    // A jump up the list brings back the quick-return rows, and leaves alone a bar that was expanded from code.
    const covering = Math.max(
      Math.min(0, quickReturnRange - range),
      bar.held || bar.parent.listScroll >= NEAR ? offset : -range,
    );
    bar.scrollPadding = bar.box.height + Math.round(covering);

    bar.state.scrims = bar.parts.rows.map((row, index) => {
      const was = scrims[index];
      const hidden = hiddenOf(bar, row, index);
      commitLayers(row, hidden, stopOf(bar, index) !== undefined);
      const is = isScrimShown(row, hidden);
      const isStale = row.parts.scrim.some((scrim) => !scrim.animating && scrim.opacity !== Number(is));
      if (is !== was || isStale) showScrim(row, is, was !== undefined && is !== was);
      row.setData('scrim-shown', is && row.parts.scrim.length > 0);
      return is;
    });
    tellOffset(bar);
  },
});
