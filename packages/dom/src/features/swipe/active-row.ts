import {
  CLOSED_ROW,
  followRow,
  isAt,
  isHeld,
  isIdle,
  isOpen,
  maySnap,
  type RowInput,
  type RowState,
  type RowStep,
  SWIPE_SIDES,
  type SwipeSide,
  steerRow,
} from '@scrollwork/core/features/swipe/shared';
import { dispatch } from '../../helpers/dispatch.js';
import { scaleOf } from '../../helpers/geometry.js';
import type { Gesture, PageContext, Patcher } from '../../kernel/public.js';
import { isSwipeAllowed } from './dismiss.js';
import type { RowScroller } from './row-scroller.js';

/**
 * A row with actions, from when it is touched or moves until it rests closed again. The others are CSS alone. Core's
 * `action-row.ts` decides what it does; this reads the row, and carries out the answers.
 */
export class ActiveRow {
  #state = CLOSED_ROW;
  /** Where it could rest when that last changed. */
  #stops: number[] | undefined;
  readonly #life = new AbortController();
  readonly #render: () => void;
  readonly #startGesture: ReturnType<PageContext['onGesture']>;

  constructor(
    readonly scroller: RowScroller,
    page: PageContext,
    private readonly onShow: () => void,
  ) {
    const { signal } = this;
    this.#render = page.render((patches) => this.#draw(patches), { signal });
    this.#startGesture = page.onGesture(scroller.element, (gesture) => this.#onGesture(gesture), { signal });
  }

  /** Aborts when the row is left to its CSS again. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  get state(): RowState {
    return this.#state;
  }

  get isOpen(): boolean {
    return isOpen(this.#state);
  }

  get isHeld(): boolean {
    return isHeld(this.#state);
  }

  /** A finger has come down on it. */
  followTouch(start: TouchEvent): void {
    if (!this.isHeld) this.take({ type: 'touch' });
    this.#startGesture(start);
  }

  close(animate = true): void {
    this.take({ type: 'go', side: null, animate });
  }

  take(input: RowInput): void {
    if (this.signal.aborted) return;
    this.#carryOut(steerRow(this.#state, input, this.scroller.read()));
    this.follow();
  }

  /** Catches up with where the row is, and tells the page. */
  follow(): void {
    if (this.signal.aborted) return;
    this.#followStops();
    const before = this.#state.side;
    const step = followRow(this.#state, this.scroller.read());
    const { side } = step.row;
    this.#carryOut(step);
    if (isIdle(step.row)) this.release();
    // Last, so that the app's listeners have the last word on where the row goes.
    if (side && !before) this.onShow();
    if (side !== before) dispatch(this.scroller.element, 'actions', { side });
    if (step.swiped) this.#runOutermost(step.swiped);
  }

  release(): void {
    this.scroller.keepingPlace(() => this.#life.abort());
  }

  #followStops(): void {
    const reading = this.scroller.read();
    const { start, end } = reading.stops;
    const stops = [start.open, start.full, end.open, end.full];
    const hasChanged = this.#stops?.some((stop, index) => !isAt(stop, stops[index] as number));
    if (hasChanged !== false) this.#stops = stops;
    if (hasChanged) this.#carryOut(steerRow(this.#state, { type: 'reshape' }, reading));
  }

  #carryOut({ row, scroll }: RowStep): void {
    this.#state = row;
    this.scroller.keepingPlace(this.#render);
    if (!scroll) return;
    this.scroller.scrollTo(scroll.offset, scroll.animate);
    if (row.heading) this.#startGesture();
  }

  #onGesture({ phase, scrolled, travel }: Gesture): void {
    if (phase === 'start') return;
    const { element, forward } = this.scroller;
    this.follow();
    if (phase === 'end') this.take({ type: 'scroll-end', scrolled });
    else this.take({ type: 'lift', travel: travel && (travel.x * forward) / scaleOf(element).x });
  }

  #runOutermost(side: SwipeSide): void {
    const action = this.scroller.outermostControlAt(side) ?? null;
    const direction = side === 'start' ? 'start-to-end' : 'end-to-start';
    if (isSwipeAllowed(this.scroller.element, { direction, action })) action?.click();
  }

  #draw(patches: Patcher): void {
    const { scroller } = this;
    const row = this.#state;
    patches.set(
      scroller.element,
      { 'data-state': row.side && `open-${row.side}` },
      { 'scroll-snap-type': maySnap(row) ? null : 'none', 'overflow-x': row.fling === 'blocked' ? 'hidden' : null },
    );
    for (const side of SWIPE_SIDES) {
      const group = scroller.groupAt(side);
      const action = scroller.outermostAt(side);
      if (!group || !action) continue;
      // The end of a full swipe is a snap point only while it is armed, so that no fling can run an action.
      const armed = row.isArmed && side === row.side ? '' : null;
      patches.set(group, { 'data-armed': armed, 'data-scrollwork-actions-in-use': '' });
      patches.set(action, { 'data-scrollwork-outermost': '' }, { 'scroll-snap-align': side });
      // The colour may be the control's, and not that of the form around it.
      patches.set(scroller.outermostControlAt(side) ?? action, { 'data-scrollwork-outermost': '' });
    }
  }
}
