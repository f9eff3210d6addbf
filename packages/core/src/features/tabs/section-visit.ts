// A visit is the scroll to a section that was asked for. Its tab stays selected on the way there, and until the page
// scrolls away again. The page runs these rules, since it makes the scroll.
import { landingPosition, type Sections } from './sections.js';

interface Travelling {
  readonly phase: 'travelling';
  readonly index: number;
  /** The scroll began at `from`, and is heading for `goal`. */
  readonly from: number;
  readonly goal: number;
  /** Where the section lay in the content then. */
  readonly place: number;
  readonly hasReachedGoal: boolean;
  readonly aimsLeft: number;
}

export type Visit = Travelling | { readonly phase: 'arrived'; readonly index: number; readonly position: number };

export interface VisitStep {
  /** Undefined once it is over, and the selection follows the scroll again. */
  readonly visit?: Visit;
  /** A position for the page to scroll to. */
  readonly scrollTo?: number;
}

/** Pictures that load on the way, and content that is laid out only near the screen, move the section. */
const MOST_AIMS = 6;
/** Pixels. Scroll positions are rounded. */
const NEAR = 1.5;

const isNear = (one: number, other: number): boolean => Math.abs(one - other) < NEAR;
const placeOf = (top: number, { position, line }: Sections): number => position + line + top;
const isAtGoal = ({ goal }: Travelling, { position, max }: Sections): boolean => isNear(position, Math.min(goal, max));

/** Sets off for a section. It scrolls even to where the page is, since that stops a scroll to another section. */
export function startVisit(index: number, sections: Sections, aims = MOST_AIMS): VisitStep {
  const top = sections.tops[index];
  if (top === undefined) return {};
  const goal = landingPosition(top, sections);
  const from = sections.position;
  const place = placeOf(top, sections);
  return {
    visit: { phase: 'travelling', index, from, goal, place, hasReachedGoal: false, aimsLeft: aims - 1 },
    scrollTo: goal,
  };
}

/** After a scroll or a layout. */
export function followVisit(visit: Visit, sections: Sections): VisitStep {
  const top = sections.tops[visit.index];
  if (top === undefined) return {};
  if (visit.phase === 'arrived') return isNear(sections.position, visit.position) ? { visit } : {};
  if (isAtGoal(visit, sections)) return { visit: { ...visit, hasReachedGoal: true } };
  const hasScrolledAway = visit.hasReachedGoal && isNear(placeOf(top, sections), visit.place);
  return hasScrolledAway ? {} : { visit };
}

/**
 * At the end of a scroll, which may be an earlier one's if the page has `scrolled` since the last end. A visit that is
 * still travelling afterwards needs another end, whether or not it asks for a scroll.
 */
export function endVisitScroll(visit: Visit, sections: Sections, scrolled: boolean): VisitStep {
  const { index } = visit;
  const { position } = sections;
  const top = sections.tops[index];
  if (visit.phase === 'arrived' || top === undefined) return followVisit(visit, sections);
  const hasMoved = !isNear(placeOf(top, sections), visit.place);
  if (isNear(position, landingPosition(top, sections)) || (!hasMoved && isAtGoal(visit, sections)))
    return { visit: { phase: 'arrived', index, position } };
  if (hasMoved || isNear(position, visit.from))
    return visit.aimsLeft > 0 ? startVisit(index, sections, visit.aimsLeft) : {};
  // Once the page is still, it is clear that a script has sent it elsewhere.
  return scrolled ? { visit } : {};
}

/** The user has pressed something or turned a wheel, so the next scroll is theirs. */
export const interruptVisit = (visit: Visit): VisitStep => (visit.phase === 'arrived' ? { visit } : {});
