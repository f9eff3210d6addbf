import { type Ramp, type ScrollTrack, type ViewId, withoutRamp } from '@scrollwork/core/shared';
import { isDisplayed } from '../../helpers/geometry.js';
import { hasCompositorTimeline } from '../../helpers/scroll-timeline.js';
import type { Target } from '../coordinator/view-ids.js';
import { Gear } from './gear.js';
import { type ScrollerOf, slideTo } from './track-player.js';
import { isUntrapped } from './untrap.js';

type RampTrack = ScrollTrack & { ramp: Ramp };

interface Geared {
  readonly gear: Gear;
  track: RampTrack;
  /** `due` until the gear has been fitted to the page as it is now. One that is `refused` leaves all to an animation. */
  phase: 'due' | 'engaged' | 'refused';
}

/** Has layout play the ramps of `translate` tracks, in a browser that may play a timeline on the main thread. */
export class Gears {
  readonly #geared = new Map<ViewId, Geared>();

  constructor(
    private readonly scrollerOf: ScrollerOf,
    /** Plays what is left of a view's track. */
    private readonly animate: (view: ViewId, track: ScrollTrack) => void,
  ) {}

  /** Whether `follow` has anything to do. */
  get following(): boolean {
    return [...this.#geared.values()].some(({ phase, track }) => phase === 'due' || track.sliding);
  }

  /** Takes on the ramp of a view's new track, and returns what an animation has to play. */
  take(view: ViewId, { element, pseudo }: Target, track: ScrollTrack): ScrollTrack {
    const { ramp } = track;
    const isWanted = ramp && !pseudo && !hasCompositorTimeline(element);
    if (!isWanted || ramp.carrier !== this.#geared.get(view)?.track.ramp.carrier) this.forget(view);
    if (!isWanted) return track;
    const geared = this.#geared.get(view) ?? { gear: new Gear(element), track: { ...track, ramp }, phase: 'due' };
    geared.track = { ...track, ramp };
    this.#geared.set(view, geared);
    if (geared.phase !== 'engaged') return track;
    this.#set(geared);
    return withoutRamp(track);
  }

  /** Before a measurement, which has to see these elements where the page alone puts them. */
  disengage(elements: readonly HTMLElement[]): void {
    for (const geared of this.#geared.values()) {
      if (!elements.includes(geared.gear.element)) continue;
      geared.gear.disengage();
      geared.phase = 'due';
    }
  }

  /** After a measurement or a change of scroller, when anything may lie elsewhere. */
  refit(): void {
    for (const geared of this.#geared.values()) geared.phase = 'due';
  }

  /** After a change of the page's that needs no measurement, when reading is free. */
  restyle(): void {
    const scroller = this.scrollerOf();
    for (const geared of this.#geared.values()) {
      const { gear, track, phase } = geared;
      if (phase !== 'engaged') continue;
      if (scroller && gear.holds(track.ramp, scroller)) gear.restyle();
      else geared.phase = 'due';
    }
  }

  /** Once a frame, after all else was written. Only a gear that is due forces a layout. */
  follow(): void {
    const reading = this.scrollerOf()?.reading;
    for (const [view, geared] of this.#geared) {
      if (reading) geared.track = slideTo(geared.track, reading) as RampTrack;
      if (geared.phase === 'due') this.#fit(view, geared);
      else if (geared.phase === 'engaged' && geared.track.sliding) this.#set(geared);
    }
  }

  has(view: ViewId): boolean {
    return this.#geared.has(view);
  }

  forget(view: ViewId): void {
    this.#geared.get(view)?.gear.release();
    this.#geared.delete(view);
  }

  #fit(view: ViewId, geared: Geared): void {
    const { gear, track } = geared;
    const scroller = this.scrollerOf();
    const sticks = scroller?.sticky && !scroller.locked && !scroller.isBottomUp && isDisplayed(gear.element);
    const mayEngage = sticks && !isUntrapped(gear.element);
    if (mayEngage && (gear.holds(track.ramp, scroller) || gear.engage(track.ramp, scroller))) {
      geared.phase = 'engaged';
      gear.locate(track.ramp, scroller);
      this.#set(geared);
    } else {
      geared.phase = 'refused';
      gear.release();
    }
    this.animate(view, geared.phase === 'engaged' ? withoutRamp(track) : track);
  }

  #set({ gear, track }: Geared): void {
    gear.set(track.ramp, track.sliding && this.scrollerOf()?.reading.y);
  }
}
