/** What is nested deeper is taken to be circular. */
export const MAX_DEPTH = 64;

/**
 * A deep copy of plain data. `structuredClone` is several times slower, and would silently turn a class instance into
 * a plain object. For anything else it throws, with the whole state as the cause.
 */
export function copyState<State>(state: State): State {
  return copy(state, 0, state) as State;
}

function copy(value: unknown, depth: number, whole: unknown): unknown {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol'))
    return value;
  if (depth <= MAX_DEPTH) {
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === Object.prototype || prototype === null) {
      const result: Record<string, unknown> = { ...(value as object) };
      for (const key in result) result[key] = copy(result[key], depth + 1, whole);
      return result;
    }
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, whole));
    if (value instanceof Map) return new Map(copy([...value], depth, whole) as [unknown, unknown][]);
    if (value instanceof Set) return new Set(copy([...value], depth, whole) as unknown[]);
  }
  throw new TypeError('state is no plain data, and cannot be copied', { cause: whole });
}
