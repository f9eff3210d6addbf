import type { AnyBehavior, Behavior } from '../behavior/define-behavior.js';
import type { PartSpec } from '../behavior/view.js';
import type { Manifest, PartReading } from '../protocol.js';
import { kebabCase, spelling } from '../spelling.js';

function readingOf({ select, pseudo, css, text, textOf, overflow, options = {}, parts = {} }: PartSpec): PartReading {
  const readings = Object.entries(parts).map(([name, part]) => [name, readingOf(part)] as const);
  return {
    select,
    pseudo,
    css,
    text,
    textOf,
    overflow,
    options: Object.keys(options).map(kebabCase),
    lengths: Object.fromEntries(
      Object.entries(options).flatMap(([name, spec]) => (spec?.axis ? [[kebabCase(name), spec.axis]] : [])),
    ),
    parts: Object.fromEntries(readings),
  };
}

/** The behaviors that markup can name. A later one replaces an earlier one of the same name. */
export class Registry {
  #behaviors = new Map<string, Behavior>();

  constructor(behaviors: readonly AnyBehavior[]) {
    for (const behavior of behaviors) this.#behaviors.set(spelling(behavior.name), behavior as Behavior);
  }

  find(name: string): Behavior | undefined {
    return this.#behaviors.get(spelling(name));
  }

  unknown(label: string, name: string): string {
    const names = [...this.#behaviors.values()].map((behavior) => behavior.name).join(', ');
    return `${label} has data-layout-behavior="${name}". Use one of ${names}, or serve your own in a worker module.`;
  }

  /** The markup that gives an element `behavior`, which may be only the base of those that are served. */
  markupFor(behavior: string): string {
    const heir = [...this.#behaviors.values()].find(({ lineage }) => lineage.includes(behavior));
    return `data-layout-behavior="${(this.find(behavior) ?? heir)?.name ?? behavior}"`;
  }

  manifest(): Manifest {
    const manifest: Manifest = {};
    for (const [key, behavior] of this.#behaviors) {
      const {
        lineage,
        role = 'float',
        defaultFor,
        scrolls,
        lazy,
        anyDepth,
        keys,
        grips,
        startsAfresh,
        style,
        defaults,
      } = behavior;
      manifest[key] = {
        ...readingOf(behavior),
        lineage: [...lineage],
        role,
        defaultFor,
        defaults,
        picks: typeof behavior.dependsOn === 'function',
        scrolls,
        lazy,
        anyDepth,
        keys,
        grips,
        startsAfresh,
        style,
      };
    }
    return manifest;
  }
}
