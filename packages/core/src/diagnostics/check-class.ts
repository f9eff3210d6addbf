import { HOOKS } from './vocabulary.js';
import { warningsFor } from './warn.js';

/** A definition is copied field by field, which loses the methods of a class. So this has to see the original. */
export function checkInheritedHooks(definition: { readonly name: string }): void {
  const lost = Object.keys(HOOKS).filter((hook) => hook in Object(definition) && !Object.hasOwn(definition, hook));
  if (lost.length === 0) return;
  const warn = warningsFor(definition.name);
  warn('class', `has ${lost.join(', ')} from a class, which nothing will call. Use a plain object.`);
}
