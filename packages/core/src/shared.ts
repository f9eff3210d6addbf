// The code that both threads run. The dom package bundles it, so it is not a public entry.

export { clamp, isWithin } from './geometry.js';
export { isDoublePress, type LayerPlan, type Press, planLayers } from './layers.js';
export type { Gravity } from './layout/gravity.js';
export { type Direction, landingTop } from './layout/landing.js';
export type { Side } from './layout/layout-options.js';
export { MAX_NODES, quote, tooManyNodes } from './limits.js';
export { decelerate } from './motion/easing.js';
export * from './protocol.js';
export { copyDetail as copyMessage } from './scene/copy-state.js';
export { dragFoothold } from './scroll/foothold.js';
export { relaysWheel } from './scroll/header-wheel.js';
export { shiftBetween } from './scroll/shift.js';
export { type ScrollPort, WaitingLists } from './scroll/waiting-lists.js';
export { kebabCase, spelling } from './spelling.js';
export { excerpt } from './tracks/excerpt.js';
export { withoutRamp } from './tracks/ramp.js';
export { slide } from './tracks/slide.js';
