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

/** An app's bundler replaces `process.env.NODE_ENV`, and our build does for script tags. */
declare const process: { readonly env: { readonly NODE_ENV?: string } };
