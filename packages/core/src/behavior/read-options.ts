import { quote } from '../limits.js';
import type { Attributes } from '../protocol.js';
import { kebabCase, spelling } from '../spelling.js';
import type { OptionSpecs, OptionValues } from './option.js';

/** Reads an element's options. A wrong value is reported and changes nothing: the one from `before` stays. */
export function readOptions<Specs extends OptionSpecs>(
  specs: Specs,
  { label, attributes }: { label: string; attributes: Attributes },
  complain: (message: string) => void,
  before: Record<string, unknown> = {},
): OptionValues<Specs> {
  const values: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(specs)) {
    const attribute = kebabCase(name);
    const text = attributes[attribute];
    // HTML lets a boolean attribute repeat its name.
    const value =
      text === undefined
        ? undefined
        : (spec.parse(text.trim()) ?? (spelling(text) === spelling(name) ? spec.parse('') : undefined));
    if (text !== undefined && value === undefined) {
      complain(`${label} has data-${attribute}=${quote(text)}. Use ${spec.expected}.`);
    }
    values[name] = value ?? (text === undefined ? undefined : before[name]) ?? spec.fallback;
  }
  return values as OptionValues<Specs>;
}
