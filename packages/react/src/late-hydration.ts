// Finds the <Suspense> and <Activity> boundaries that hydrate after the layout around them.
import { guardLateParts, isBefore, type LatePart } from '../../shared/src/late-hydration.js';

interface Fiber {
  readonly memoizedState?: { readonly dehydrated?: unknown } | null;
  readonly alternate?: Fiber | null;
}

/** There is no public way to ask. Should these internals change, nothing waits and the worst is React's warning. */
function isDehydrated(start: Comment): boolean {
  const key = Object.keys(start).find((name) => name.startsWith('__reactFiber$'));
  const fiber = key && (start as unknown as Record<string, Fiber>)[key];
  if (!fiber || !start.isConnected) return false;
  return [fiber, fiber.alternate ?? fiber].every(({ memoizedState }) => memoizedState?.dehydrated);
}

/**
 * Those that have yet to hydrate. React puts a comment at each end. A `<Suspense>` starts with `$` and a sign for its
 * status, and an `<Activity>` with `&`.
 */
function boundariesIn(root: Element): LatePart[] {
  const comments = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  const starts: Comment[] = [];
  const found: LatePart[] = [];
  while (comments.nextNode()) {
    const comment = comments.currentNode as Comment;
    if (/^[$&][?!~]?$/.test(comment.data)) starts.push(comment);
    const start = /^\/[$&]$/.test(comment.data) && starts.pop();
    if (!start || !isDehydrated(start)) continue;
    found.push({
      contains: (element) => isBefore(start, element) && isBefore(element, comment),
      isWaiting: () => isDehydrated(start),
    });
  }
  return found;
}

/** Keeps the coordinator's hands off what is still to hydrate in `root`. Returns the function that stops. */
export function guardLateHydration(root: HTMLElement): () => void {
  return guardLateParts(root.ownerDocument, () => boundariesIn(root));
}
