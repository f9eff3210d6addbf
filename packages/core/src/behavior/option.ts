import type { Axis } from '../geometry.js';
import { spelling } from '../spelling.js';

/** How to read one `data-*` attribute. */
export interface Option<Value> {
  /** Used when the attribute is absent or wrong. */
  readonly fallback: Value;
  /** Completes "Use …" in the error for a wrong value. */
  readonly expected: string;
  /** Makes it a length. The page turns CSS lengths into pixels, with `%` of the coordinator's size on this axis. */
  readonly axis?: Axis;
  /** Gets the trimmed attribute, and returns undefined if it is wrong. */
  parse(text: string): Value | undefined;
}

export type OptionSpecs = Record<string, Option<unknown>>;
export type OptionValues<Specs> = { readonly [Name in keyof Specs]: Specs[Name] extends Option<infer V> ? V : never };

interface Limits {
  min?: number;
  max?: number;
  /** For a length: whether `%` is of the coordinator's width or, by default, its visible height. */
  axis?: Axis;
}

/** An option made without a fallback is undefined when absent. */
interface Maker<Value, Rest extends unknown[] = []> {
  (fallback: Value, ...rest: Rest): Option<Value>;
  (fallback?: undefined, ...rest: Rest): Option<Value | undefined>;
}

// An attribute can be of any length, so no pattern here may have two ways to match the same run of characters.
const NUMBER = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*([a-z%]*)$/i;
// "1,000" is a thousand to some people and one to others.
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}(?!\d)/;

/** In "16,5 72" and "1,000" the comma is probably not a separator. */
const hasMixedCommas = (text: string): boolean =>
  /\d,0\d/.test(text) || (/\d,\d/.test(text) && /[^\s|,][\s|]+\d/.test(text));

function quantity(
  noun: string,
  example: string,
  units: Record<string, number>,
  floor: number,
  usualAxis?: Axis,
): Maker<number, [Limits?]> {
  const make = (
    fallback?: number,
    { min = floor, max = Infinity, axis = usualAxis }: Limits = {},
  ): Option<number | undefined> => ({
    fallback,
    axis,
    expected:
      max < Infinity
        ? `${noun} from ${min} to ${max}`
        : `${noun}${min > -Infinity ? ` of ${min} or more` : ''}, ${example}`,
    parse(text: string): number | undefined {
      const [, digits, unit = ''] = NUMBER.exec(text.replace('\u2212', '-')) ?? [];
      if (!digits || AMBIGUOUS.test(text)) return undefined;
      const value = Number(digits.replace(',', '.')) * (unit ? (units[unit.toLowerCase()] ?? Number.NaN) : 1);
      return Number.isFinite(value) && value >= min && value <= max ? value : undefined;
    },
  });
  return make as Maker<number, [Limits?]>;
}

function match<Word extends string>(words: readonly Word[], text: string): Word | undefined {
  return words.find((word) => spelling(word) === spelling(text));
}

function all<Value>(text: string, parse: (item: string) => Value | undefined): Value[] | undefined {
  const values = text
    .split(/[\s|,]+/)
    .filter(Boolean)
    .map(parse);
  return values.includes(undefined) ? undefined : (values as Value[]);
}

const BOOLEANS = new Map([
  ['', true],
  ['true', true],
  ['false', false],
]);

/** The kinds of option. Each reads values the way people type them. */
export const option = {
  /** `0.5`, `0,5` or `50%`. */
  number: quantity('a number', 'such as 0.5', { '%': 0.01 }, -Infinity),
  /** `64`, `64dp` or any CSS length; not negative unless `min` says so. */
  length: quantity('a length', 'such as 64, 64px or 64dp', { px: 1, dp: 1, dip: 1, sp: 1 }, 0, 'y'),
  /** `300`, `300ms` or `0.3s`, as milliseconds. */
  duration: quantity('a duration', 'such as 300, 300ms or 0.3s', { ms: 1, s: 1000 }, 0),

  /** `0`, `1`, `2` and so on. */
  index: ((fallback?: number) => ({
    fallback,
    expected: 'an index, such as 0',
    parse: (text: string) => (/^\d{1,15}$/.test(text) ? Number(text) : undefined),
  })) as Maker<number>,

  /** True when present, unless it says `false`. */
  boolean: (fallback = false): Option<boolean> => ({
    fallback,
    expected: 'true, false or no value',
    parse: (text) => BOOLEANS.get(text.toLowerCase()),
  }),

  string: ((fallback?: string) => ({ fallback, expected: 'any text', parse: (text: string) => text })) as Maker<string>,

  /** One of `words`. */
  choice: <const Word extends string, Fallback extends Word | undefined = undefined>(
    words: readonly Word[],
    fallback?: Fallback,
  ): Option<Word | Fallback> => ({
    fallback: fallback as Fallback,
    expected: `one of ${words.join(', ')}`,
    parse: (text) => match(words, text),
  }),

  /** Any of `words`, separated by spaces, `|` or commas. */
  flags: <const Word extends string>(
    words: readonly Word[],
    fallback: readonly NoInfer<Word>[] = [],
  ): Option<readonly Word[]> => ({
    fallback,
    expected: `any of ${words.join(', ')}`,
    parse: (text) => all(text, (item) => match(words, item)),
  }),

  /** Several values of another kind, separated by spaces, `|` or commas. */
  list: <Value>(item: Option<Value | undefined>): Option<readonly Value[]> => ({
    fallback: [],
    axis: item.axis,
    expected: `a list in which each is ${item.expected}, with spaces between and points in decimals`,
    parse: (text) => (hasMixedCommas(text) ? undefined : all(text.replace(/(\d)\s+(?=[a-z%])/gi, '$1'), item.parse)),
  }),
};
