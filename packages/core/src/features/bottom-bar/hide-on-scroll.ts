import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Timing } from '../../behavior/view.js';
import { distanceBelow, finishLeaving, type Presence, setPresence } from '../../motion/presence.js';

const ENTER: Timing = { duration: 225, easing: 'linear-out-slow-in' };
const EXIT: Timing = { duration: 175, easing: 'fast-out-linear-in' };

/** A bottom bar that slides away when the list scrolls down, and back when it scrolls up. */
export const hideOnScroll = defineBehavior({
  name: 'hide-on-scroll',
  defaults: { gravity: 'bottom fill-horizontal', insetEdge: 'bottom' },
  state: { scrolledAway: false } as Presence & { scrolledAway: boolean },

  onLayout(bar) {
    if (bar.hidden) bar.y = distanceBelow(bar);
  },

  onNestedScroll(bar, { consumed }) {
    if (consumed !== 0) bar.state.scrolledAway = consumed > 0;
  },

  onCommit(bar) {
    // If the content shrinks until nothing is left to scroll, no scroll could ever bring it back.
    bar.state.scrolledAway &&= bar.parent.listScroll > 0;
    const shown = !bar.state.scrolledAway;
    setPresence(bar, shown, { y: shown ? 0 : distanceBelow(bar) }, shown ? ENTER : EXIT);
  },

  onAnimationEnd: finishLeaving,
});
