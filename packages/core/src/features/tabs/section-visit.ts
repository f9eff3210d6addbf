// A visit is the scroll to a section that was asked for. Its tab stays selected on the way there, and until the page
// scrolls away again. The page runs these rules, since it makes the scroll.
import { landingPosition, type Sections } from './sections.js';

interface Aimed {
  readonly index: number;
  /** Where the section lay in the content when it was last aimed at or seen. */
  readonly place: number;
  readonly aimsLeft: number;
  /** How far the section has moved in all. A browser's scroll anchoring may have moved the position by as much. */
  readonly shifted: number;
}

interface Travelling extends Aimed {
  readonly phase: 'travelling';
  /** The scroll began at `from`, and is heading for `goal`. */
  readonly from: number;
  readonly goal: number;
  readonly hasReachedGoal: boolean;
}

interface Arrived extends Aimed {
  readonly phase: 'arrived';
  readonly position: number;
}

export type Visit = Travelling | Arrived;

export interface VisitStep {
  /** Undefined once it is over, and the selection follows the scroll again. */
  readonly visit?: Visit;
  /** A position for the page to scroll to. */
  readonly scrollTo?: number;
}

/** Pictures that load on the way, and content that is laid out only near the screen, move the section. */
const MOST_AIMS = 12;
/** Pixels. Scroll positions are rounded. */
const NEAR = 1.5;

const isNear = (one: number, other: number): boolean => Math.abs(one - other) < NEAR;
const placeOf = (top: number, { position, line }: Sections): number => position + line + top;
const isAtGoal = ({ goal }: Travelling, { position, max }: Sections): boolean => isNear(position, Math.min(goal, max));

/** Whether the position is between `one` and `other`, give or take `slack`. */
const isBetween = (position: number, one: number, other: number, slack: number): boolean =>
  position > Math.min(one, other) - slack - NEAR && position < Math.max(one, other) + slack + NEAR;

/** The visit with the section where it is now. */
function seenAt(top: number, { index, place, aimsLeft, shifted }: Aimed, sections: Sections): Aimed {
  const now = placeOf(top, sections);
  return { index, aimsLeft, place: now, shifted: shifted + (isNear(now, place) ? 0 : Math.abs(now - place)) };
}

function aim(top: number, aimed: Aimed, sections: Sections): VisitStep {
  if (aimed.aimsLeft === 0) return {};
  const goal = landingPosition(top, sections);
  const [from, aimsLeft] = [sections.position, aimed.aimsLeft - 1];
  return { visit: { ...aimed, phase: 'travelling', from, goal, hasReachedGoal: false, aimsLeft }, scrollTo: goal };
}

const arrive = (aimed: Aimed, { position }: Sections): VisitStep => ({
  visit: { ...aimed, phase: 'arrived', position },
});

/** Sets off for a section. It scrolls even to where the page is, since that stops a scroll to another section. */
export function startVisit(index: number, sections: Sections): VisitStep {
  const top = sections.tops[index];
  if (top === undefined) return {};
  return aim(top, { index, place: placeOf(top, sections), aimsLeft: MOST_AIMS, shifted: 0 }, sections);
}

/** A picture can load after the arrival. The browser then makes up for all of that, some or none. */
function stay(top: number, visit: Arrived, sections: Sections): VisitStep {
  const seen = seenAt(top, visit, sections);
  const moved = seen.place - visit.place;
  if (!isBetween(sections.position, visit.position, visit.position + moved, 0)) return {};
  if (Math.abs(moved) < NEAR) return { visit };
  return isNear(sections.position, landingPosition(top, sections)) ? arrive(seen, sections) : aim(top, seen, sections);
}

/** After a scroll or a layout. */
export function followVisit(visit: Visit, sections: Sections): VisitStep {
  const top = sections.tops[visit.index];
  if (top === undefined) return {};
  if (visit.phase === 'arrived') return stay(top, visit, sections);
  if (isAtGoal(visit, sections)) return { visit: { ...visit, hasReachedGoal: true } };
  const { shifted } = seenAt(top, visit, sections);
  return visit.hasReachedGoal && !isBetween(sections.position, visit.goal, visit.goal, shifted) ? {} : { visit };
}

/**
 * At the end of a scroll, which may be an earlier one's if the page has `scrolled` since the last end. A visit that is
 * still travelling afterwards needs another end, whether or not it asks for a scroll.
 */
export function endVisitScroll(visit: Visit, sections: Sections, scrolled: boolean): VisitStep {
  const { position } = sections;
  const top = sections.tops[visit.index];
  if (visit.phase === 'arrived' || top === undefined) return followVisit(visit, sections);
  const seen = seenAt(top, visit, sections);
  if (isNear(position, landingPosition(top, sections)) || (seen.shifted === 0 && isAtGoal(visit, sections)))
    return arrive(seen, sections);
  // Scroll anchoring can cut a smooth scroll short, or carry it past its goal.
  const isOffByShift = seen.shifted > 0 && isBetween(position, visit.from, visit.goal, seen.shifted);
  if (isOffByShift || isNear(position, visit.from)) return aim(top, seen, sections);
  // Once the page is still, it is clear that a script has sent it elsewhere.
  return scrolled ? { visit } : {};
}

/** The user has pressed something or turned a wheel, so the next scroll is theirs. */
export const interruptVisit = (visit: Visit): VisitStep =>
  visit.phase === 'arrived' ? { visit: { ...visit, aimsLeft: 0 } } : {};
