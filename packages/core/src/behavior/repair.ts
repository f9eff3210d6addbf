// JavaScript lets a definition hold anything, and one wrong field must not stop every other behavior. The repairs are
// made in production too, so that a page works there as it did in development, where the diagnostics name each field.
import type { Behavior } from './define-behavior.js';
import { forgiving, isSelector } from './is-selector.js';

/** A definition or a part, before anything is known of it. */
export type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isOption = (value: unknown): boolean => isRecord(value) && typeof value.parse === 'function';

export const isNamed = (value: unknown): boolean => isRecord(value) && typeof value.name === 'string';

const asSelector = (value: unknown): string | undefined => (isSelector(value) ? forgiving(value) : undefined);

const asList = (value: unknown, isItem: (item: unknown) => boolean): unknown[] | undefined =>
  value === undefined ? undefined : [value].flat().filter(isItem);

const asStrings = (value: unknown): unknown[] | undefined => asList(value, (item) => typeof item === 'string');

const asString = (value: unknown): string | undefined =>
  value === undefined || value === null || typeof value === 'function' ? undefined : [value].flat().join(' ');

/** The page is sent these fields, and a function would keep the whole message from being copied. */
const asData = (value: unknown): unknown => (typeof value === 'function' ? undefined : value);

/** Repairs each entry, and leaves out those for which `repairEntry` returns undefined. */
function asRecord(value: unknown, repairEntry: (entry: unknown) => unknown): Fields | undefined {
  if (!isRecord(value)) return undefined;
  const entries = Object.entries(value).map(([name, entry]) => [name, repairEntry(entry)]);
  return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
}

/** Repairs the fields that both a definition and a part have. */
function asReading(fields: Fields): Fields {
  return {
    ...fields,
    css: asStrings(fields.css),
    options: asRecord(fields.options, (entry) => (isOption(entry) ? entry : undefined)),
    parts: asRecord(fields.parts, asPart),
  };
}

function asPart(value: unknown): Fields {
  const part = isRecord(value) ? value : {};
  return { ...asReading(part), select: asSelector(part.select), textOf: asSelector(part.textOf) };
}

/** A copy of `behavior` in which every field that would stop the engine is corrected or left out. */
export function repair(behavior: Behavior): Behavior {
  const fields: Fields = { ...behavior };
  return {
    ...asReading(fields),
    role: asData(fields.role),
    scrolls: asData(fields.scrolls),
    lazy: asData(fields.lazy),
    defaultFor: asSelector(fields.defaultFor),
    grips: asSelector(fields.grips),
    keys: asStrings(fields.keys),
    style: asRecord(fields.style, asString),
    defaults: asRecord(fields.defaults, asString),
    dependsOn: typeof fields.dependsOn === 'function' ? fields.dependsOn : asList(fields.dependsOn, isNamed),
  } as Behavior;
}
