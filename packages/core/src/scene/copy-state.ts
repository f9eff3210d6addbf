class UncopyableState extends Error {
  path = '';
}

/**
 * A deep copy of plain data. `structuredClone` is several times slower, and would silently turn a class instance into
 * a plain object.
 */
export function copyState<State>(state: State): State {
  try {
    return copy(state, 0) as State;
  } catch (error) {
    if (!(error instanceof UncopyableState)) throw error;
    throw new TypeError(
      `state${error.path.slice(0, 60)} is ${error.message}, which cannot be copied. ` +
        'Keep state to numbers, strings, booleans, plain objects, arrays, maps and sets',
    );
  }
}

const MAX_DEPTH = 64;

function copy(value: unknown, depth: number): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') throw new UncopyableState(`a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_DEPTH) throw new UncopyableState('circular');
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) {
    const result: Record<string, unknown> = { ...value };
    for (const key in result) result[key] = copyMember(key, result[key], depth);
    return result;
  }
  if (Array.isArray(value)) return value.map((item, index) => copyMember(index, item, depth));
  if (value instanceof Map) return new Map(copy([...value], depth) as [unknown, unknown][]);
  if (value instanceof Set) return new Set(copy([...value], depth) as unknown[]);
  throw new UncopyableState(`an instance of ${value.constructor.name}`);
}

function copyMember(key: string | number, value: unknown, depth: number): unknown {
  try {
    return copy(value, depth + 1);
  } catch (error) {
    if (error instanceof UncopyableState) error.path = `.${key}${error.path}`;
    throw error;
  }
}
