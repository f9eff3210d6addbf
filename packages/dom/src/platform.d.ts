/** The stock worker, bundled into a string by the build. */
declare module 'inline:worker' {
  const source: string;
  export default source;
}

/** The same for the worker that draws the inspector's timeline. */
declare module 'inline:timeline-worker' {
  const source: string;
  export default source;
}

/** Chromium's, from version 146. */
declare class TimelineTrigger {
  constructor(ranges: { timeline: AnimationTimeline; activationRangeStart: string; activationRangeEnd: string }[]);
  addAnimation(animation: Animation, onEnter: 'play-once', onExit: 'none'): void;
  removeAnimation(animation: Animation): void;
}
