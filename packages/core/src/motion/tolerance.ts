// What the bars that hide and return have in common.
import { option } from '../behavior/option.js';
import { clamp } from '../geometry.js';
import { MAX_TOLERANCE } from '../limits.js';

export const TOLERANCE_OPTIONS = {
  /** How far the list has to scroll the other way before the bar turns round. */
  tolerance: option.length(0, { max: MAX_TOLERANCE }),
  held: option.boolean(),
};

/** The stylesheet sets it while a field inside has the focus, and the page's may for reasons of its own. */
export const HELD = '--scrollwork-held';

/** Whether the markup or the CSS says that the bar is to stay where it is. */
export function isHeld(options: { held: boolean }, css: Readonly<Record<string, string>>): boolean {
  return options.held || css[HELD]?.trim() === 'true';
}

export interface Leaving {
  scrolledAway: boolean;
  /** How far the list has scrolled the other way since. */
  against: number;
}

/** Notes that the list has scrolled by `delta`. */
export function followScroll(state: Leaving, delta: number, tolerance: number): void {
  state.against = clamp(state.against + (state.scrolledAway ? -delta : delta), 0, Infinity);
  if (state.against > tolerance) Object.assign(state, { scrolledAway: !state.scrolledAway, against: 0 });
}
