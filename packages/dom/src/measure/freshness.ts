import type { Measurement, Measurer } from './measurer.js';
import type { Staleness } from './watcher.js';

/** Knows how much of the last measurement is out of date, and whether a new one is news to the engine. */
export class Freshness {
  /** Undefined while nothing has changed. */
  stale: Staleness | undefined = 'surely';
  /** An element with a lazy behavior has been touched. */
  woken = false;
  #reported = '';

  invalidate(staleness: Staleness): void {
    if (this.stale !== 'surely') this.stale = staleness;
  }

  /** What has to be measured in this frame. Once asked, it counts as done. */
  take(measurer: Measurer): 'everything' | 'awake' | undefined {
    // Nothing announces the end of a page transition, so a transform is looked at again in every frame that we run.
    if (measurer.scroller.transformed) this.invalidate('maybe');
    const { stale, woken } = this;
    this.stale = undefined;
    this.woken = false;
    if (stale === 'surely' || (stale === 'maybe' && measurer.isStale())) return 'everything';
    return woken ? 'awake' : undefined;
  }

  /** Whether it differs from the one before. */
  isNews(measurement: Measurement): boolean {
    const before = this.#reported;
    this.#reported = JSON.stringify(measurement);
    return this.#reported !== before;
  }

  /** For an engine, or an inspector, that has yet to see the page. */
  startOver(): void {
    this.stale = 'surely';
    this.#reported = '';
  }
}
