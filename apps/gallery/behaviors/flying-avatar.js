import { appBar, defineBehavior, lerp, option } from '@scrollwork/core';

export const flyingAvatar = defineBehavior({
  name: 'flying-avatar',
  options: {
    // Where its centre lands, from the start edge and the top, and how wide it is there.
    landStart: option.length(32),
    landTop: option.length(28),
    landSize: option.length(36),
  },
  dependsOn: [appBar],

  onDependencyChanged(avatar, bar) {
    const { box, options, parent } = avatar;
    const progress = -bar.state.offset / (bar.state.range || 1);
    const landX = parent.rtl ? parent.width - options.landStart : options.landStart;

    // Sideways it starts slowly and upward it does not, which bends the path.
    avatar.x = (landX - box.x - box.width / 2) * progress ** 2;
    avatar.y = (options.landTop - box.y - box.height / 2) * progress;
    avatar.scale = lerp(1, options.landSize / box.width, progress);
  },
});
