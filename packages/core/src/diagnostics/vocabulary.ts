// The names that a definition can use, and what people who know Android or CSS write in their place.
import type { Definition } from '../behavior/define-behavior.js';
import type { HookName } from '../behavior/hooks.js';
import type { PartSpec } from '../behavior/view.js';
import type { Role } from '../protocol.js';

// These are records, so that the compiler notices a name that is missing.

/** True for those that act, and that look-ahead runs. The others only answer a question, or wait for real input. */
export const HOOKS: Record<HookName, boolean> = {
  onLayout: false,
  onDependencyChanged: true,
  onDependencyRemoved: false,
  onMove: true,
  drawnBox: false,
  scrollRange: false,
  onStartNestedScroll: false,
  onNestedScrollAccepted: true,
  onNestedPreScroll: true,
  onNestedScroll: true,
  onNestedPreFling: false,
  onNestedFling: false,
  onStopNestedScroll: true,
  onRequestedScroll: true,
  onScroll: true,
  onScrollEnd: false,
  wantsPointers: false,
  onInterceptPointer: false,
  onPointer: false,
  onFocus: false,
  onBlur: false,
  onKey: false,
  onMessage: false,
  onTimer: false,
  onAnimationUpdate: false,
  onAnimationEnd: false,
  onCommit: true,
};

export const TRAITS: Record<Exclude<keyof Definition, HookName>, true> = {
  name: true,
  defaultFor: true,
  role: true,
  lazy: true,
  scrolls: true,
  keys: true,
  pointers: true,
  grips: true,
  startsAfresh: true,
  underAnchored: true,
  anyDepth: true,
  style: true,
  defaults: true,
  css: true,
  dependsOn: true,
  options: true,
  state: true,
  parts: true,
};

export const PART_FIELDS: Record<keyof PartSpec, true> = {
  select: true,
  pseudo: true,
  options: true,
  css: true,
  text: true,
  textOf: true,
  overflow: true,
  parts: true,
};

export const ROLES: Record<Role, true> = { float: true, header: true, content: true, inline: true };

/** Keyed by `spelling`. */
export const FOREIGN_FIELDS: Readonly<Record<string, keyof Definition>> = {
  layoutdependson: 'dependsOn',
  dependencies: 'dependsOn',
  ondependentviewchanged: 'onDependencyChanged',
  ondependentviewremoved: 'onDependencyRemoved',
  onlayoutchild: 'onLayout',
  onmeasurechild: 'onLayout',
  onattachedtolayoutparams: 'onLayout',
  onintercepttouchevent: 'onInterceptPointer',
  ontouchevent: 'onPointer',
  onpointerdown: 'onInterceptPointer',
  onpointermove: 'onPointer',
  onpointerup: 'onPointer',
  onkeydown: 'onKey',
  onprescroll: 'onNestedPreScroll',
  onfling: 'onNestedFling',
  onrequestchildrectangleonscreen: 'onFocus',
  getinsetdodgerect: 'drawnBox',
  gettotalscrollrange: 'scrollRange',
  initialstate: 'state',
};

/** Keyed by `spelling`. */
export const FOREIGN_POSE: Readonly<Record<string, string>> = {
  translationx: 'x',
  translationy: 'y',
  translatex: 'x',
  translatey: 'y',
  left: 'x',
  top: 'y',
  alpha: 'opacity',
  rotate: 'rotation',
  pivotx: 'originX',
  pivoty: 'originY',
  visibility: 'hidden',
  visible: 'hidden',
};
