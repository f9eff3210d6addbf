declare const console: { warn(message: string): void };

/** Says `message`, unless something has been said on that `topic`. */
export type Warn = (topic: string, message: string) => void;

/** Warns in the console of whichever thread runs the behavior. Each message completes "The behavior "name" …". */
export function warningsFor(name: unknown): Warn {
  const said = new Set<string>();
  return (topic, message) => {
    if (!said.has(topic)) console.warn(`Scrollwork: The behavior ${show(name)} ${message}`);
    said.add(topic);
  };
}

/** A value as a message quotes it. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string' ? `"${value}"` : String(value);
}
