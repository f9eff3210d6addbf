import { mustDodge } from '../layout/dodge.js';
import type { SceneNode } from './scene-node.js';

/** Works out each node's dependencies and dependents, and returns the nodes with dependencies first. */
export function buildGraph(
  nodes: readonly SceneNode[],
  complain: (message: string, view: number) => void,
): SceneNode[] {
  const byBehavior = new Map<string, SceneNode[]>();
  for (const node of nodes) {
    node.dependents = [];
    for (const name of node.behavior?.lineage ?? []) {
      if (!byBehavior.get(name)?.push(node)) byBehavior.set(name, [node]);
    }
  }
  const insetting = nodes.filter((node) => node.layout.insetEdge);

  const seen = new Set<SceneNode>();
  for (const node of nodes) {
    const dependsOn = node.behavior?.dependsOn ?? [];
    const chosen =
      typeof dependsOn === 'function'
        ? node.guard('dependsOn', () => nodes.filter((other) => other !== node && dependsOn(node, other)))
        : dependsOn.flatMap(({ name }) => byBehavior.get(name) ?? []);
    const dependencies = new Set([
      ...(chosen ?? []),
      ...insetting.filter((other) => mustDodge(node, other, seen.has(other))),
    ]);
    if (node.anchor?.child) dependencies.add(node.anchor.child);
    dependencies.delete(node);
    node.dependencies = [...dependencies];
    seen.add(node);
  }

  const sorted = sortAndBreakCycles(nodes, complain);
  for (const node of sorted) for (const dependency of node.dependencies) dependency.dependents.push(node);
  return sorted;
}

/** Depth-first with a stack of its own, since a chain can be deeper than the call stack. */
function sortAndBreakCycles(
  nodes: readonly SceneNode[],
  complain: (message: string, view: number) => void,
): SceneNode[] {
  const sorted = new Set<SceneNode>();
  const onPath = new Set<SceneNode>();
  for (const start of nodes) {
    const path = sorted.has(start) ? [] : [{ node: start, next: 0 }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { node } = step;
      const dependency = node.dependencies[step.next++];
      onPath.add(node);
      if (!dependency) {
        sorted.add(node);
        onPath.delete(node);
        path.pop();
      } else if (onPath.has(dependency)) {
        const cycle = [...onPath].slice([...onPath].indexOf(dependency));
        const names = [...cycle, dependency].map(({ label }) => label).join(' → ');
        complain(
          `These depend on each other in a cycle: ${names}. Remove one anchor, dodged edge or dependsOn.`,
          node.id,
        );
        node.dependencies.splice(--step.next, 1);
        if (node.anchor?.child === dependency) node.anchor = undefined;
      } else if (!sorted.has(dependency)) {
        path.push({ node: dependency, next: 0 });
      }
    }
  }
  return [...sorted];
}

/** The nodes that `isRoot` picks and everything that depends on them, in the order of `sorted`. */
export function downstream(sorted: readonly SceneNode[], isRoot: (node: SceneNode) => boolean): SceneNode[] {
  const reached = new Set<SceneNode>();
  for (const node of sorted) {
    if (isRoot(node) || node.dependencies.some((dependency) => reached.has(dependency))) reached.add(node);
  }
  return [...reached];
}
