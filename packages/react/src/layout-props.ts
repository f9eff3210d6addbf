import { kebabCase } from '@scrollwork/core/spelling';
import type { ElementOptions } from '@scrollwork/dom';

/** Turns typed options into `data-*` props to spread on an element. Null and undefined leave one out. */
export function layoutProps(
  options: { readonly [Name in keyof ElementOptions]?: ElementOptions[Name] | null },
): Record<`data-${string}`, string> {
  const given = Object.entries(options).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [`data-${kebabCase(name)}`, [value].flat().join(' ')]));
}
