/** The worker that draws the indicators, bundled into a string by the build. */
declare module 'inline:indicator-worker' {
  const source: string;
  export default source;
}
