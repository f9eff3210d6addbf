/** A behavior that picks dependencies with a function is asked about every other node, which is quadratic. */
export const MAX_NODES = 5000;

/** The error, which either thread can be the first to give. */
export function tooManyNodes(label: string, count: number): string {
  return (
    `${label} has ${count} coordinated children, and the limit is ${MAX_NODES}. ` +
    'Use a virtual list, or several coordinators.'
  );
}

/** The most scroll that a bar may ignore before it turns round, in pixels. The engine tries that far. */
export const MAX_TOLERANCE = 256;

/** The most characters of a value that an error repeats. */
const MAX_QUOTED = 200;

/** A value in quotes, for an error. An absurdly long one is cut short. */
export function quote(value: string): string {
  return value.length > MAX_QUOTED ? `"${value.slice(0, MAX_QUOTED)}…" (${value.length} characters)` : `"${value}"`;
}
