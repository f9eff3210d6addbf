import { appBar, defineBehavior, option } from '@scrollwork/core';

/** A user's behavior whose track is a straight vertical ramp. */
export const follower = defineBehavior({
  name: 'follower',
  options: { speed: option.number(1) },
  dependsOn: [appBar],
  onDependencyChanged(dot, bar) {
    dot.y = bar.state.offset * dot.options.speed;
  },
});
