import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Timing } from '../../behavior/view.js';
import { distanceBelow, hasLeft, type Presence, setPresence } from '../../motion/presence.js';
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
    if (hasLeft(bar) && bar.state.scrolledAway) bar.y = distanceBelow(bar);
  },

  onNestedScroll(bar, { consumed, restored }) {
    const stays = restored || bar.hasKeyboardFocus || isHeld(bar.options, bar.css);
    if (!stays) followScroll(bar.state, consumed, bar.options.tolerance);
  },

  onFocus(bar) {
    Object.assign(bar.state, { scrolledAway: false, against: 0 });
  },

  onBlur(bar) {
    bar.state.against = 0;
  },

  onCommit(bar) {
    // If the content shrinks until nothing is left to scroll, no scroll could ever bring it back.
    bar.state.scrolledAway &&= bar.parent.listScroll > 0;
    const shown = !bar.state.scrolledAway;
    setPresence(bar, shown, { y: shown ? 0 : distanceBelow(bar) }, shown ? ENTER : EXIT);
    bar.setData('scrollwork-gone', hasLeft(bar));
    const isKept = bar.hasKeyboardFocus || isHeld(bar.options, bar.css);
    if (shown) bar.leavesAfter = isKept ? undefined : bar.options.tolerance + 1;
    else bar.leavesAfter = 0;
  },

  onAnimationEnd: (bar) => bar.setData('scrollwork-gone', hasLeft(bar)),
});
