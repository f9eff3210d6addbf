import {
  currentSection,
  endVisitScroll,
  followVisit,
  hasLandedOn,
  interruptVisit,
  type StripEvents,
  startVisit,
  type tabs,
  type Visit,
  type VisitStep,
} from '@scrollwork/core/features/tabs/shared';
import { lengthOf } from '../../helpers/geometry.js';
import type { Gesture, PageContext } from '../../kernel/public.js';
import { itemsOf } from './items.js';
import { readSections, sectionOf } from './read-sections.js';

/** What a visit needs of the page. */
interface Journey {
  readonly scroller: HTMLElement;
  behavior: ScrollBehavior;
  readonly life: AbortController;
  expectScrollEnd(): void;
}

/**
 * Keeps a strip's selection on the section that is being read, and scrolls to one that is asked for. Core's
 * `section-visit.ts` decides how that goes.
 */
export class SectionFollower {
  #visit: Visit | undefined;
  #journey: Journey | undefined;
  /** The tab that the engine was last told to select. */
  #told: HTMLElement | undefined;

  constructor(
    private readonly strip: HTMLElement,
    private readonly page: PageContext<typeof tabs, StripEvents>,
  ) {}

  goTo(index: number, animate: boolean): void {
    this.#carryOut({});
    this.#select(index, animate);
    const sections = readSections(this.strip, this.page);
    if (!sections) return;
    const { scroller } = sections;
    const life = new AbortController();
    this.page.signal.addEventListener('abort', () => life.abort(), { signal: life.signal });
    this.#journey = {
      scroller,
      life,
      behavior: animate && !matchMedia('(prefers-reduced-motion: reduce)').matches ? 'smooth' : 'instant',
      expectScrollEnd: this.page.onGesture(scroller, (gesture) => this.#onGesture(gesture), { signal: life.signal }),
    };
    this.#watchSizes(life.signal);
    this.#carryOut(startVisit(index, sections));
  }

  /** Where the browser does no scroll anchoring, a section is pushed away without any scroll event. */
  #watchSizes(until: AbortSignal): void {
    // In a frame of its own, since the answer may be a scroll.
    const sizes = new ResizeObserver(() => requestAnimationFrame(() => until.aborted || this.follow()));
    for (const element of [this.page.root, ...itemsOf(this.strip).map(sectionOf)]) if (element) sizes.observe(element);
    until.addEventListener('abort', () => sizes.disconnect());
  }

  /** The browser has gone to the address's section, but left room for a bar that may not be there by now. */
  landOnTarget(): void {
    const index = itemsOf(this.strip).findIndex((tab) => sectionOf(tab)?.matches(':target'));
    const sections = readSections(this.strip, this.page);
    if (sections && hasLandedOn(index, sections, lengthOf(getComputedStyle(sections.scroller).scrollPaddingTop)))
      this.goTo(index, false);
  }

  /** The user is taking over. */
  interrupt(): void {
    if (this.#visit) this.#carryOut(interruptVisit(this.#visit));
  }

  /** After a scroll or a layout. */
  follow(): void {
    const sections = readSections(this.strip, this.page);
    if (!sections) return;
    if (this.#visit) this.#carryOut(followVisit(this.#visit, sections));
    if (!this.#visit) this.#select(currentSection(sections), this.#told !== undefined);
  }

  #onGesture({ phase, scrolled }: Gesture): void {
    if (phase !== 'end' || !this.#visit) return;
    const sections = readSections(this.strip, this.page);
    this.#carryOut(sections ? endVisitScroll(this.#visit, sections, scrolled) : {});
    if (this.#visit?.phase === 'travelling') this.#journey?.expectScrollEnd();
    this.follow();
  }

  #carryOut({ visit, scrollTo }: VisitStep): void {
    const journey = this.#journey;
    this.#visit = visit;
    if (journey && scrollTo !== undefined) {
      journey.scroller.scrollTo({ top: scrollTo, behavior: journey.behavior });
      journey.expectScrollEnd();
    }
    // From now on a scroll only keeps the section where it is, which is best done unseen.
    if (journey && visit?.phase === 'arrived') journey.behavior = 'instant';
    if (visit) return;
    journey?.life.abort();
    this.#journey = undefined;
  }

  #select(index: number, animate: boolean): void {
    const tab = itemsOf(this.strip)[index];
    if (!tab || tab === this.#told || tab.matches('[aria-disabled="true"]')) return;
    this.#told = tab;
    this.page.send(this.strip, { index, animate, following: true });
  }
}
