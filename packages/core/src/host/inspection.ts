import type { Inspection } from '../protocol.js';
import type { Scene } from '../scene/scene.js';

/** The graph as the inspector shows it. */
export function inspect({ sorted, stage }: Scene): Inspection {
  const nodes = sorted.map(({ id, label, definition, behavior, dependencies, family }) => ({
    id,
    label,
    behavior: definition?.name,
    failed: definition !== behavior,
    dependencies: dependencies.map((dependency) => dependency.id),
    views: family.map((view) => view.id),
  }));
  return { nodes, lastScroll: stage.lastScroll };
}
