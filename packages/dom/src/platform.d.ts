/** The stock worker, bundled into a string by the build. */
declare module 'inline:worker' {
  const source: string;
  export default source;
}
