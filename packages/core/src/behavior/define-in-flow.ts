import type { Definition, defineBehavior } from './define-behavior.js';

function build(definition: Definition, ancestors: readonly string[]): unknown {
  const lineage = [definition.name, ...ancestors];
  const extend = (more: Definition): unknown => {
    const wantsPointers = more.onInterceptPointer ? undefined : definition.wantsPointers;
    const merged: Definition = { ...definition, defaultFor: undefined, wantsPointers, ...more };
    for (const key of ['options', 'state', 'parts', 'defaults', 'style'] as const) {
      if (definition[key] && more[key]) Object.assign(merged, { [key]: { ...definition[key], ...more[key] } });
    }
    return build(merged, lineage);
  };
  return { ...definition, lineage, extend };
}

/** `defineBehavior` for a header or a content that does not scroll by itself. It lets a bundler leave out the other roles. */
export const defineInFlow = ((definition: Definition) => build(definition, [])) as typeof defineBehavior;
