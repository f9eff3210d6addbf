import { currentSection, landingPosition } from '@scrollwork/core/features/tabs/shared';
import type { PageContext } from '../../kernel/public.js';
import { itemsOf } from './items.js';
import { readSections, type Sections } from './read-sections.js';

/** A section that was asked for. Its tab stays selected on the way there, and until the page scrolls away again. */
interface Visit {
  readonly index: number;
  readonly behavior: ScrollBehavior;
  /** The scroll position that it is heading for, and the nearest that it has come. */
  goal: number;
  distance: number;
  /** How often it may still aim again, if the section has moved meanwhile. */
  tries: number;
}

const TRIES = 3;
/** Pixels. Scroll positions are rounded. */
const NEAR = 1.5;

/** Keeps a strip's selection on the section that is being read, and scrolls to one that is asked for. */
export class SectionFollower {
  #visit: Visit | undefined;
  /** The tab that the engine was last told to select. */
  #told: HTMLElement | undefined;

  constructor(
    private readonly strip: HTMLElement,
    private readonly page: PageContext,
  ) {}

  goTo(index: number, animate: boolean): void {
    const smooth = animate && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const sections = readSections(this.strip, this.page);
    this.#visit = { index, behavior: smooth ? 'smooth' : 'instant', goal: 0, distance: 0, tries: TRIES };
    this.#select(index, animate);
    if (sections) this.#aim(this.#visit, sections);
  }

  /** The user is taking over, so the next scroll is theirs. */
  interrupt(): void {
    if (this.#visit && this.#visit.distance >= NEAR) this.#visit = undefined;
  }

  /** After a scroll or a layout. */
  follow(): void {
    const sections = readSections(this.strip, this.page);
    if (!sections || this.#continueVisit(sections)) return;
    this.#visit = undefined;
    this.#select(currentSection(sections.tops, sections), this.#told !== undefined);
  }

  #continueVisit(sections: Sections): boolean {
    const visit = this.#visit;
    if (!visit || sections.tops[visit.index] === undefined) return false;
    const distance = Math.abs(Math.min(visit.goal, sections.max) - sections.position);
    if (distance > visit.distance + NEAR) return false;
    visit.distance = Math.min(visit.distance, distance);
    // Pictures that load on the way, and content that is laid out only near the screen, move the section.
    if (distance < NEAR && visit.tries-- > 0) this.#aim(visit, sections);
    return true;
  }

  #aim(visit: Visit, sections: Sections): void {
    visit.goal = landingPosition(sections.tops[visit.index] ?? 0, sections, sections);
    visit.distance = Math.abs(visit.goal - sections.position);
    // Also to where it is, the first time, since that stops a scroll to another section.
    if (visit.distance >= NEAR || visit.tries === TRIES)
      sections.scroller.scrollTo({ top: visit.goal, behavior: visit.behavior });
    if (visit.distance < NEAR) visit.tries = 0;
  }

  #select(index: number, animate: boolean): void {
    const tab = itemsOf(this.strip)[index];
    if (!tab || tab === this.#told) return;
    this.#told = tab;
    this.page.send(this.strip, { index, animate, following: true });
  }
}
