import { defineBehavior } from '../../behavior/define-behavior.js';
import { distanceBelow } from '../../motion/presence.js';
import { APP_BAR } from '../by-name.js';

/** A bottom bar that leaves and returns in step with the app bar. */
export const hideWithAppBar = defineBehavior({
  name: 'hide-with-app-bar',
  defaults: { gravity: 'bottom fill-horizontal', insetEdge: 'bottom' },
  dependsOn: [APP_BAR],

  onDependencyChanged(bar, dependency) {
    if (!dependency.is(APP_BAR)) return;
    const { offset, range } = dependency.state;
    bar.y = range > 0 ? (-offset / range) * distanceBelow(bar) : 0;
  },

  onDependencyRemoved(bar) {
    bar.y = 0;
  },

  onCommit(bar) {
    // Not `hidden`: the compositor has to be able to bring it back while the main thread is busy.
    bar.inert = bar.y > distanceBelow(bar) - 1;
    bar.setData('state', bar.inert ? 'hidden' : 'shown');
  },
});
