import type { Attributes } from '../protocol.js';
import { kebabCase } from '../spelling.js';
import type { OptionSpecs, OptionValues } from './option.js';

/** Reads an element's options. A wrong value is complained about and replaced by its fallback. */
export function readOptions<Specs extends OptionSpecs>(
  specs: Specs,
  { label, attributes }: { label: string; attributes: Attributes },
  complain: (message: string) => void,
): OptionValues<Specs> {
  const values: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(specs)) {
    const attribute = kebabCase(name);
    const text = attributes[attribute];
    const value = text === undefined ? undefined : spec.parse(text.trim());
    if (text !== undefined && value === undefined) {
      complain(`${label} has data-${attribute}="${text}". Use ${spec.expected}.`);
    }
    values[name] = value ?? spec.fallback;
  }
  return values as OptionValues<Specs>;
}
