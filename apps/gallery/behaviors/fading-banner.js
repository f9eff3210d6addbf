import { clamp, defineBehavior, option } from '@scrollwork/core';

/** Fades by as much of `delta` as is left to fade, and returns that much. */
function fade(banner, delta) {
  const { state, options } = banner;
  const before = state.faded;
  state.faded = clamp(before + delta, 0, options.distance);
  banner.opacity = 1 - state.faded / options.distance;
  banner.inert = banner.opacity === 0;
  return state.faded - before;
}

export const fadingBanner = defineBehavior({
  name: 'fading-banner',
  defaults: { gravity: 'top fill-horizontal' },
  options: { distance: option.length(100, { min: 1 }) },
  state: { faded: 0 },

  // Scrollwork adds this much room to scroll, and holds the list still while it is used.
  scrollRange: (banner) => banner.options.distance,
  onNestedPreScroll: (banner, { delta }) => (delta > 0 ? fade(banner, delta) : 0),
  onNestedScroll: (banner, { unconsumed }) => (unconsumed < 0 ? fade(banner, unconsumed) : 0),
});
