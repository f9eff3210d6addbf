declare const console: { warn(message: string): void };

/** For a behavior that cannot be served at all. A page goes on without it, whereas a test or a build had better fail. */
export function refuse(message: string): void {
  if (!('location' in globalThis)) throw new TypeError(message);
  console.warn(`Scrollwork: ${message}`);
}
