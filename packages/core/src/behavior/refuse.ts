declare const console: { warn(message: string): void };

/** Reports a behavior that cannot be served at all. A page carries on without it, but a test or a build fails. */
export function refuse(message: string): void {
  if (!('location' in globalThis)) throw new TypeError(message);
  console.warn(`Scrollwork: ${message}`);
}
