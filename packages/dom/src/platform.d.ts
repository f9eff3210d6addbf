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
