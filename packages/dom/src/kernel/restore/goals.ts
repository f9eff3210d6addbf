import { PatchSet } from '../../helpers/ledger.js';

/** Where a scroller is. */
export interface Place {
  /** Its `scrollTop`. */
  readonly top: number;
  /** Its `scrollLeft` in widths of its own, so that a pager shows the same page at another size. */
  readonly left: number;
  /** For the coordinator's scroller: how much of the position the bars hold. Null leaves that to the position. */
  readonly consumed: number | null;
}

export const AT_START: Place = { top: 0, left: 0, consumed: null };

/** Pixels. Positions lie on device pixels. */
const NEAR = 1.5;

export const isNear = (one: number, other: number): boolean => Math.abs(one - other) < NEAR;

const isAtEnd = ({ scrollTop, scrollHeight, clientHeight }: HTMLElement): boolean =>
  Math.abs(scrollTop) > scrollHeight - clientHeight - NEAR;

/** Why a scroller is to be somewhere. Of two goals for one scroller, the one whose reason comes first wins. */
const REASONS = ['saved', 'returned', 'new-visit'] as const;

/** A vertical position that a scroller is to have. */
export interface Goal {
  readonly reason: (typeof REASONS)[number];
  readonly place: Place;
  /** For a saved one: the scroller's path. */
  readonly path?: string;
  /** Someone else is going to scroll it there, and we only wait for that. */
  readonly isPassive?: boolean;
  /** The scroller, once it is there. It may be another each time. */
  find(): HTMLElement | undefined;
  /** Where a scroller is if nobody has scrolled it. */
  startOf(scroller: HTMLElement): number;
}

/** Pursues goals as rows arrive, each until someone else scrolls. With no goals it reads nothing. */
export class Goals {
  all: readonly Goal[] = [];
  /** Where we last left each goal's scroller. */
  readonly #left = new WeakMap<Goal, { scroller: HTMLElement; top: number }>();
  /** Scrollers that wait for rows. The browser's scroll anchoring is off in them, since it would pass for someone's scroll. */
  readonly #waiting = new PatchSet();

  add(goal: Goal): void {
    const rank = ({ reason }: Goal): number => REASONS.indexOf(reason);
    const { reason, find } = goal;
    const others =
      reason === 'returned' ? this.all.filter((each) => each.reason !== reason || each.find() !== find()) : this.all;
    this.all = [...others, goal].sort((one, other) => rank(one) - rank(other));
  }

  for(scroller: HTMLElement | undefined): Goal | undefined {
    return scroller && this.all.find((goal) => goal.find() === scroller);
  }

  /** Gives up the goals for `scroller`, or all goals if none is named. */
  drop(scroller?: HTMLElement): void {
    this.all = this.all.filter((goal) => scroller && goal.find() !== scroller);
    this.#releaseArrived();
  }

  /** Gives up the goals whose scroller someone else has moved. Call it before we write anything that may scroll. */
  dropOvertaken(): void {
    this.all = this.all.filter((goal) => {
      const scroller = goal.find();
      return !scroller || (this.for(scroller) === goal && !this.#isOvertaken(goal, scroller));
    });
  }

  /** Scrolls as near as the content allows. Returns the scrollers that have moved, or have just been found to be there. */
  pursue(): HTMLElement[] {
    const moved = this.all.flatMap((goal) => {
      const scroller = goal.find();
      if (!scroller) return [];
      const { top } = goal.place;
      const [before, last] = [scroller.scrollTop, this.#left.get(goal)];
      if (!goal.isPassive && !isNear(before, top)) scroller.scrollTo({ top, behavior: 'instant' });
      const now = scroller.scrollTop;
      this.#left.set(goal, { scroller, top: now });
      if (!isNear(now, top)) this.#waiting.of(scroller).setStyle({ 'overflow-anchor': 'none' });
      const hasJustArrived = isNear(now, top) && !(last?.scroller === scroller && isNear(last.top, top));
      return now !== before || hasJustArrived ? scroller : [];
    });
    this.#releaseArrived();
    return moved;
  }

  /** A layout can end with its route, before the next one is rendered. That one still starts at the top. */
  finish(): void {
    this.all = this.all.filter(({ reason }) => reason === 'new-visit');
    this.#releaseArrived();
    queueMicrotask(() => {
      this.dropOvertaken();
      this.pursue();
      this.drop();
    });
  }

  #releaseArrived(): void {
    const isOnItsWay = (scroller: HTMLElement): boolean => {
      const goal = this.for(scroller);
      return goal !== undefined && !isNear(scroller.scrollTop, goal.place.top);
    };
    this.#waiting.keepOnly(this.#waiting.elements.filter(isOnItsWay));
  }

  /** Content that shrinks pulls the position back, which is nobody's scroll. */
  #isOvertaken(goal: Goal, scroller: HTMLElement): boolean {
    const { scrollTop } = scroller;
    const last = this.#left.get(goal);
    const expected = last?.scroller === scroller ? last.top : goal.startOf(scroller);
    const furthest = Math.max(Math.abs(expected), Math.abs(goal.place.top));
    const isAsFarAsItGoes = isAtEnd(scroller) && Math.abs(scrollTop) < furthest;
    return !isNear(scrollTop, expected) && !isNear(scrollTop, goal.place.top) && !isAsFarAsItGoes;
  }
}
