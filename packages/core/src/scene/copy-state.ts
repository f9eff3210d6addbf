declare const structuredClone: (value: unknown) => unknown;

/** What is nested deeper is taken to be circular. */
const MAX_DEPTH = 64;

/** Thrown from inside `copy`. Each level that it passes adds its key to the path, so a copy that succeeds builds none. */
class Uncopyable {
  path = '';
  constructor(readonly what: string) {}
}

function copyMember(key: string | number, value: unknown, depth: number): unknown {
  try {
    return copy(value, depth + 1);
  } catch (error) {
    if (error instanceof Uncopyable) error.path = `.${key}${error.path}`;
    throw error;
  }
}

function copy(value: unknown, depth: number): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') throw new Uncopyable(`a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_DEPTH) throw new Uncopyable('circular');
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) {
    const result: Record<string, unknown> = { ...value };
    for (const key in result) result[key] = copyMember(key, result[key], depth);
    return result;
  }
  if (Array.isArray(value)) return value.map((item, index) => copyMember(index, item, depth));
  if (value instanceof Map) return new Map(copy([...value], depth) as [unknown, unknown][]);
  if (value instanceof Set) return new Set(copy([...value], depth) as unknown[]);
  throw new Uncopyable(`an instance of ${value.constructor?.name}`);
}

/**
 * A deep copy of plain data. `structuredClone` is several times slower, and would silently turn a class instance into
 * a plain object. For anything else it throws an error that names the member.
 */
export function copyState<State>(state: State): State {
  try {
    return copy(state, 0) as State;
  } catch (error) {
    if (!(error instanceof Uncopyable)) throw error;
    throw new TypeError(
      `state${error.path.slice(0, 60)} is ${error.what}, which cannot be copied. ` +
        'Keep state to numbers, strings, booleans, plain objects, arrays, maps and sets',
    );
  }
}

/** A copy of an event's detail. Most are plain data, which is faster to copy, and works where Jest hides `structuredClone`. */
export function copyDetail(detail: unknown): unknown {
  try {
    return copy(detail, 0);
  } catch {
    try {
      return structuredClone(detail);
    } catch (error) {
      throw new TypeError(`it emits a detail that structuredClone cannot copy (${(error as Error).message})`);
    }
  }
}
