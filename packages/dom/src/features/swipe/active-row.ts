import {
  type ActionsCommand,
  type ActionsDrag,
  isArmed,
  isAt,
  offsetFor,
  restingDistance,
  type SwipeSide,
  sideAt,
} from '@scrollwork/core/features/swipe/shared';
import { dispatch } from '../../helpers/dispatch.js';
import { isDisplayed } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import type { RowScroller } from './row-scroller.js';
import { isAllowed } from './veto.js';

/** Frames without a move, after which a scroll of ours is asked for again, and then made at once. */
const [STALLED, STUCK] = [4, 20];

/** A row with actions, from when it is touched or moves until it rests closed again. The others are CSS alone. */
export class ActiveRow {
  /** The side that shows. */
  side: SwipeSide | null = null;
  readonly #life = new AbortController();
  readonly #marks = new PatchSet();
  /** A finger or a mouse is on it. */
  #held = false;
  #armed = false;
  #hidden = false;
  /** The offset that we are scrolling it to. */
  #heading: number | undefined;
  #frame = 0;
  #draggedFrom: number | undefined;
  /** A wheel was the last thing to take it, and may not have moved it yet. */
  #wheeled = false;
  /** Snapping is off while a mouse drags it, and until a scroll of ours has arrived. */
  #loose = false;
  /** The browser's own fling or snap is shut out until then, or it would be added to our scroll. */
  #braked = false;

  constructor(
    readonly scroller: RowScroller,
    private readonly onShow: () => void,
  ) {}

  /** Aborts when the row is left to its CSS again. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** Whether it shows actions, and is not on its way back. */
  get isOpen(): boolean {
    return this.side !== null && this.#heading !== 0;
  }

  get isHeld(): boolean {
    return this.#held;
  }

  /** A finger has come down on it. */
  hold(): void {
    // By where it last rested, since on a slow page it has moved on by now.
    const from = this.side && this.isOpen ? offsetFor(this.side, this.scroller.stopsAt(this.side).open) : 0;
    this.#held = true;
    this.#wheeled = false;
    this.#yieldToUser();
    this.#draggedFrom = from;
  }

  wheel(): void {
    this.#wheeled = true;
    this.#yieldToUser();
  }

  /**
   * The finger has lifted `dx` from where it came down, or was cancelled. A full swipe is judged by that and finished by
   * us, since on a slow page the browser can have begun to snap before it learns that the row is armed.
   */
  letGo(dx: number | undefined): void {
    this.follow();
    const { scroller, side } = this;
    const offset = (this.#draggedFrom ?? 0) + (dx ?? 0) * scroller.forward;
    this.#held = false;
    this.#draggedFrom = undefined;
    this.#braked = this.#armed;
    if (!side || !this.#armed) this.follow();
    else if (dx === undefined) this.close();
    else if (sideAt(offset) === side && isArmed(offset, scroller.stopsAt(side)))
      this.#headFor(offsetFor(side, scroller.stopsAt(side).full), true);
    else this.moveTo({ side, animate: true });
  }

  drag({ phase, dx, vx }: ActionsDrag): void {
    const { scroller } = this;
    this.#draggedFrom ??= scroller.offset;
    const wanted = this.#draggedFrom + dx * scroller.forward;
    const side = wanted > 0 ? 'start' : 'end';
    const stops = scroller.stopsAt(side);
    const offset = offsetFor(side, Math.min(Math.abs(wanted), stops.full));
    this.#heading = undefined;
    this.#held = true;
    this.#scrollTo(offset, false);
    if (phase === 'move') return;

    this.#held = false;
    this.#draggedFrom = undefined;
    const distance = phase === 'up' ? restingDistance(offset, vx * scroller.forward, stops) : 0;
    this.#headFor(offsetFor(side, distance), true);
  }

  moveTo({ side, animate }: ActionsCommand): void {
    this.#headFor(side ? offsetFor(side, this.scroller.stopsAt(side).open) : 0, animate);
  }

  /** The user has turned to something else. A full swipe that they have let go of still counts. */
  leave(): void {
    const heading = this.#heading ?? 0;
    const side = sideAt(heading);
    if (side && isArmed(heading, this.scroller.stopsAt(side))) this.#scrollTo(heading, false);
    else this.close();
  }

  close(animate = true): void {
    if (!animate || this.#heading !== 0) this.moveTo({ side: null, animate });
  }

  /** Catches up with where the row is. */
  follow(): void {
    if (this.signal.aborted) return;
    const { element } = this.scroller;
    const wasHidden = this.#hidden;
    this.#hidden = !isDisplayed(element);
    // A hidden row counts as closed. It could not be scrolled then, and has got its old position back.
    if (wasHidden && !this.#hidden) this.scroller.scrollTo(0, false);
    const { offset } = this.scroller;
    // The browser's snap can outlast our scroll, so the row is held shut until it has been still for a while.
    const isHeldShut = this.#braked && this.#heading === 0;
    const side = isHeldShut && !this.side ? null : sideAt(offset);
    const stops = side && this.scroller.stopsAt(side);
    // Not by a finger's fling, which can overshoot a long way before it snaps back.
    const isMeant = this.#held || this.#wheeled || (stops !== null && isArmed(this.#heading ?? 0, stops));
    if (this.#heading !== undefined && !isHeldShut && isAt(offset, this.#heading)) {
      // The rest of a smooth scroll would go on after snapping is back.
      if (offset !== this.#heading) this.scroller.scrollTo(this.#heading, false);
      this.#heading = undefined;
      this.#loose = false;
    }
    const isUsers = this.#heading === undefined;
    this.#armed = stops !== null && isArmed(offset, stops) && (isMeant || (!isUsers && this.#armed));
    const isComplete = this.#armed && isUsers && !this.#held && isAt(Math.abs(offset), stops?.full ?? 0);
    this.#braked &&= this.#loose || isComplete;
    const before = this.side;
    this.side = side;
    if (before && !side) this.#wheeled = false;

    if (side === null && isUsers && !this.#held && !this.#wheeled && !this.#hidden) this.release();
    else this.scroller.keepingPlace(() => this.#mark());
    if (side && !before) this.onShow();
    if (side !== before) dispatch(element, 'actions', { side });
    if (side && isComplete) this.#runOutermost(side);
  }

  release(): void {
    this.#life.abort();
    this.scroller.keepingPlace(() => this.#marks.keepOnly([]));
  }

  /** The browser is about to scroll it, which ends any scroll of ours. */
  #yieldToUser(): void {
    this.#heading = this.#draggedFrom = undefined;
    this.#loose = this.#braked = false;
    this.follow();
  }

  #headFor(offset: number, animate: boolean): void {
    this.#heading = offset;
    this.#scrollTo(offset, animate);
    this.#seeThrough(Number.NaN, 0);
  }

  #scrollTo(offset: number, animate: boolean): void {
    if (this.signal.aborted) return;
    this.#loose = true;
    this.#wheeled = false;
    this.#mark();
    this.scroller.scrollTo(offset, animate);
    this.follow();
  }

  /** A browser drops a smooth scroll that begins while its own snap is still running. */
  #seeThrough(last: number, stillFor: number): void {
    cancelAnimationFrame(this.#frame);
    if (this.#heading === undefined || this.signal.aborted) return;
    if (stillFor === STALLED || stillFor === STUCK) this.#scrollTo(this.#heading, stillFor === STALLED);
    if (stillFor === STUCK) this.#yieldToUser();
    this.#frame = requestAnimationFrame(() => {
      const { offset } = this.scroller;
      this.#seeThrough(offset, offset === last ? stillFor + 1 : 0);
    });
  }

  #runOutermost(side: SwipeSide): void {
    const { element } = this.scroller;
    const action = this.scroller.outermostAt(side) ?? null;
    // First, so that the app's listeners have the last word on where the row goes.
    this.close();
    if (isAllowed(element, { direction: side === 'start' ? 'start-to-end' : 'end-to-start', action })) action?.click();
  }

  /** The end of a full swipe is a snap point only while it is armed, so that no fling can run an action. */
  #mark(): void {
    const { scroller, side } = this;
    const row = this.#marks.of(scroller.element);
    const sides = (['start', 'end'] as const).map(
      (each) => [each, scroller.groupAt(each), scroller.outermostAt(each)] as const,
    );
    // The page may have changed the actions meanwhile.
    this.#marks.keepOnly([
      scroller.element,
      ...sides.flatMap(([, group, action]) => (group && action ? [group, action] : [])),
    ]);
    row.setAttributes({ 'data-state': side && `open-${side}` });
    row.setStyle({ 'scroll-snap-type': this.#loose ? 'none' : null, 'overflow-x': this.#braked ? 'hidden' : null });
    for (const [each, group, action] of sides) {
      if (!group || !action) continue;
      const armed = this.#armed && each === side ? '' : null;
      this.#marks.of(group).setAttributes({ 'data-armed': armed, 'data-scrollwork-actions-in-use': '' });
      this.#marks.of(action).setAttributes({ 'data-scrollwork-outermost': '' });
      this.#marks.of(action).setStyle({ 'scroll-snap-align': each });
    }
  }
}
