// Finds the async components that hydrate after the layout around them. There is no public way to ask. Should these
// internals change, nothing waits and the worst is Vue's warning.
import { type ComponentInternalInstance, isVNode, type VNode } from 'vue';
import { guardLateParts, isBefore, type LatePart } from '../../shared/src/late-hydration.js';

type Instance = ComponentInternalInstance & { asyncDep?: unknown; asyncResolved?: boolean };

/** One that has loaded and waits for a hydration strategy does not count, as that wait may never end. */
function isLoading({ type, asyncDep, asyncResolved, isUnmounted }: Instance): boolean {
  if (isUnmounted) return false;
  return '__asyncResolved' in type ? !type.__asyncResolved : Boolean(asyncDep) && !asyncResolved;
}

function partsIn({ component, suspense, children }: VNode): LatePart[] {
  if (suspense) return [suspense.activeBranch, suspense.pendingBranch].filter(isVNode).flatMap(partsIn);
  if (!component) return Array.isArray(children) ? children.filter(isVNode).flatMap(partsIn) : [];
  if (!isLoading(component)) return partsIn(component.subTree);
  // Meanwhile a placeholder points at the server's markup. It has an `anchor` if that is more than one node.
  const { el, anchor } = component.subTree as VNode<Node>;
  if (!el || (!anchor && el.nodeType !== Node.ELEMENT_NODE)) return [];
  return [
    {
      contains: (element) => (anchor ? isBefore(el, element) && isBefore(element, anchor) : el.contains(element)),
      isWaiting: () => isLoading(component),
    },
  ];
}

/** Keeps the coordinator's hands off what is still to hydrate in a layout. Returns the function that stops. */
export function guardLateHydration(root: HTMLElement, layout: ComponentInternalInstance): () => void {
  return guardLateParts(root.ownerDocument, () => partsIn(layout.subTree));
}
