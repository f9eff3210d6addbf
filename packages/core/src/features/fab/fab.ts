import { defineBehavior } from '../../behavior/define-behavior.js';
import { option } from '../../behavior/option.js';
import type { Child } from '../../behavior/view.js';
import { hasLeft, type Presence, setPresence } from '../../motion/presence.js';
import { followScroll, type Leaving, TOLERANCE_OPTIONS } from '../../motion/tolerance.js';
import { collapsedHeight } from '../app-bar/collapsing-row.js';
import { APP_BAR, BOTTOM_SHEET } from '../by-name.js';

export interface FabMessage {
  shown: boolean;
}

interface State extends Presence, Leaving {
  hiddenByApp: boolean;
  /** What it is anchored to has left it no room. */
  hasNoRoom: boolean;
  /** The focus has brought it back although it has no room. */
  isRecalled: boolean;
}

const SHRUNK = 0.4;
const DURATION = 300;

interface ScrollOptions {
  fabSize: string;
  hideOnScroll: boolean;
  shrinkOnScroll: boolean;
}

const shrinks = ({ fabSize, shrinkOnScroll }: ScrollOptions): boolean => fabSize === 'extended' && shrinkOnScroll;
const heedsScroll = (options: ScrollOptions): boolean => options.hideOnScroll || shrinks(options);

function leavesNoRoom({ box, margin }: Child, anchor: Child): boolean {
  if (anchor.is(BOTTOM_SHEET)) return anchor.bounds.top < Math.trunc(box.height / 2) + margin.top;
  if (!anchor.is(APP_BAR)) return false;
  const lastRow = anchor.parts.rows.at(-1);
  const statusBar = anchor.parts.statusBar[0]?.box.height ?? 0;
  const height = anchor.box.height - statusBar;
  const least = anchor.minHeight || (lastRow ? collapsedHeight(lastRow) : 0);
  const threshold = least > 0 ? (2 * least < height ? 2 * least : least) : Math.trunc(height / 3);
  return height + anchor.state.offset <= threshold;
}

/** Only what the app has hidden is out of a keyboard's reach. The stylesheet lets pointers through any that is hidden. */
function setReach(fab: Child<unknown, State>): void {
  fab.inert = fab.state.hiddenByApp;
  fab.hidden = fab.state.hiddenByApp && hasLeft(fab);
}

/** A floating action button. It clears snackbars, and hides when the bar or sheet it is anchored to leaves no room. */
export const fab = defineBehavior({
  name: 'fab',
  defaults: { gravity: 'bottom end', dodgeInsetEdges: 'bottom' },
  options: {
    fabSize: option.choice(['standard', 'normal', 'mini', 'extended'], 'standard'),
    autoHide: option.boolean(true),
    hideOnScroll: option.boolean(),
    shrinkOnScroll: option.boolean(true),
    tolerance: TOLERANCE_OPTIONS.tolerance,
  },
  state: { hiddenByApp: false, scrolledAway: false, against: 0, hasNoRoom: false, isRecalled: false } as State,

  onLayout(fab) {
    // Propagation follows, and sets it again if it still holds.
    fab.state.hasNoRoom = false;
    fab.state.scrolledAway &&= heedsScroll(fab.options);
    // It shrinks toward the side that it is nearer to, or else its middle.
    const offCentre = Math.round(fab.box.x + fab.box.width / 2 - fab.parent.width / 2);
    fab.setStyle('--scrollwork-fab-side', shrinks(fab.options) ? String((1 + Math.sign(offCentre)) / 2) : undefined);
  },

  onDependencyChanged(fab, dependency) {
    if (fab.anchor?.direct && fab.anchor.child === dependency) {
      fab.state.hasNoRoom = fab.options.autoHide && leavesNoRoom(fab, dependency);
      fab.state.isRecalled &&= fab.state.hasNoRoom;
    }
  },

  onStartNestedScroll: (fab, { axis }) => axis === 'y' && heedsScroll(fab.options),

  onNestedScroll(fab, { consumed, restored }) {
    if (!restored) followScroll(fab.state, consumed, fab.options.tolerance);
  },

  onFocus({ state }) {
    Object.assign(state, { scrolledAway: false, against: 0, isRecalled: state.hasNoRoom });
  },

  onBlur({ state }) {
    state.isRecalled = false;
  },

  onMessage(fab, { shown }: FabMessage) {
    fab.state.hiddenByApp = !shown;
    fab.state.scrolledAway = false;
  },

  onCommit(fab) {
    // If the content shrinks until nothing is left to scroll, no scroll could ever bring it back.
    fab.state.scrolledAway &&= fab.parent.listScroll > 0;
    const { hiddenByApp, scrolledAway, hasNoRoom, isRecalled } = fab.state;
    const isAway = (scrolledAway && fab.options.hideOnScroll) || (hasNoRoom && !isRecalled);
    const shown = !hiddenByApp && (!isAway || fab.hasKeyboardFocus);
    const isShrunk = scrolledAway && shrinks(fab.options);
    fab.setData('shrunk', isShrunk);
    // Not from the start, when a transition would have it slide into its first place.
    if (isShrunk) fab.setData('scrollwork-resizes', true);
    setPresence(fab, shown, shown ? { scale: 1, opacity: 1 } : { scale: SHRUNK, opacity: 0 }, { duration: DURATION });
    setReach(fab);
  },

  onAnimationEnd: setReach,
});
