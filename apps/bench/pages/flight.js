import { appBar, defineBehavior, lerp } from '@scrollwork/core';
import { FLIGHT } from './dimensions.js';

/** Flies and shrinks as the bar collapses. Only vertical motion is read from the screen, so that is the part that curves. */
export const flight = defineBehavior({
  name: 'flight',
  dependsOn: [appBar],

  onDependencyChanged(child, bar) {
    const progress = -bar.state.offset / (bar.state.range || 1);
    child.x = FLIGHT.x * progress;
    child.y = FLIGHT.y * progress ** 2;
    child.scale = lerp(1, FLIGHT.scale, progress);
  },
});
