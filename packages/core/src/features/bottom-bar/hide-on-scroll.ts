import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Timing } from '../../behavior/view.js';
import { distanceBelow, finishLeaving, type Presence, setPresence } from '../../motion/presence.js';
import { followScroll, HELD, isHeld, type Leaving, TOLERANCE_OPTIONS } from '../../motion/tolerance.js';

const ENTER: Timing = { duration: 225, easing: 'linear-out-slow-in' };
const EXIT: Timing = { duration: 175, easing: 'fast-out-linear-in' };

/** A bottom bar that slides away when the list scrolls down, and back when it scrolls up. */
export const hideOnScroll = defineBehavior({
  name: 'hide-on-scroll',
  defaults: { gravity: 'bottom fill-horizontal', insetEdge: 'bottom' },
  options: TOLERANCE_OPTIONS,
  css: [HELD],
  state: { scrolledAway: false, against: 0 } as Presence & Leaving,

  onLayout(bar) {
    if (bar.hidden) bar.y = distanceBelow(bar);
  },

  onNestedScroll(bar, { consumed, restored }) {
    if (!restored && !isHeld(bar.options, bar.css)) followScroll(bar.state, consumed, bar.options.tolerance);
  },

  onCommit(bar) {
    // If the content shrinks until nothing is left to scroll, no scroll could ever bring it back.
    bar.state.scrolledAway &&= bar.parent.listScroll > 0;
    const shown = !bar.state.scrolledAway;
    setPresence(bar, shown, { y: shown ? 0 : distanceBelow(bar) }, shown ? ENTER : EXIT);
    bar.setData('scrollwork-gone', bar.hidden);
  },

  onAnimationEnd: finishLeaving,
});
