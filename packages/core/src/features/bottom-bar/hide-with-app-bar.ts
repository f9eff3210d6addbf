import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Child } from '../../behavior/view.js';
import { distanceBelow } from '../../motion/presence.js';
import { APP_BAR } from '../by-name.js';

interface State {
  /** How far down it belongs by the app bar. */
  due: number;
  /** How much of that the focus has taken back. */
  recalled: number;
}

function move(bar: Child<unknown, State>): void {
  const { state } = bar;
  state.recalled = bar.hasKeyboardFocus ? state.due : Math.min(state.recalled, state.due);
  bar.y = state.due - state.recalled;
}

/** A bottom bar that leaves and returns in step with the app bar. */
export const hideWithAppBar = defineBehavior({
  name: 'hide-with-app-bar',
  defaults: { gravity: 'bottom fill-horizontal', insetEdge: 'bottom' },
  dependsOn: [APP_BAR],
  state: { due: 0, recalled: 0 } as State,

  onDependencyChanged(bar, dependency) {
    if (!dependency.is(APP_BAR)) return;
    const { offset, range } = dependency.state;
    bar.state.due = range > 0 ? (-offset / range) * distanceBelow(bar) : 0;
    move(bar);
  },

  onDependencyRemoved(bar) {
    bar.state.due = 0;
    move(bar);
  },

  // A bar that has kept the focus after a tap leaves again with the finger.
  onNestedScroll(bar, { consumed }) {
    bar.state.recalled = Math.max(0, bar.state.recalled - Math.max(0, consumed));
    move(bar);
    return 0;
  },

  onFocus(bar) {
    bar.state.recalled = bar.state.due;
    move(bar);
  },

  onBlur(bar) {
    bar.state.recalled = 0;
    move(bar);
  },

  onCommit(bar) {
    bar.setData('state', bar.y > distanceBelow(bar) - 1 ? 'hidden' : 'shown');
  },
});
