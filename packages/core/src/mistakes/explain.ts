import { MAX_DEPTH } from '../scene/copy-state.js';

/** The first member of `value` that `copyState` refuses, and what it is. */
function faultIn(value: unknown, path: string, depth: number): string | undefined {
  const fault = (what: string): string => `state${path.slice(0, 60)} is ${what}`;
  if (typeof value === 'function' || typeof value === 'symbol') return fault(`a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth > MAX_DEPTH) return fault('circular');
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  if (!isCollection && ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    return fault(`an instance of ${value.constructor?.name}`);
  for (const [key, member] of Object.entries(isCollection ? [...value] : value)) {
    const found = faultIn(member, `${path}.${key}`, depth + 1);
    if (found) return found;
  }
  return undefined;
}

/** Better words for why a behavior failed, if there are any. */
export function explain(error: unknown): string | undefined {
  const { name, message, cause } = Object(error) as Error;
  if (name === 'DataCloneError') return `it emits a detail that structuredClone cannot copy (${message})`;
  const fault = String(message).startsWith('state is no plain data') && faultIn(cause, '', 0);
  return fault
    ? `${fault}, which cannot be copied. Keep state to numbers, strings, booleans, plain objects, arrays, maps and sets`
    : undefined;
}
