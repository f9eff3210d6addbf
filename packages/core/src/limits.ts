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
