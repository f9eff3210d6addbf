// A <Suspense> boundary can hydrate long after the layout around it, and React then compares its elements' attributes
// with the server's. So the coordinator is told which elements to leave alone until then.

/** The dom package looks here. */
const CHECK = Symbol.for('scrollwork.hydration');
/** React announces nothing when a boundary has hydrated. */
const POLL_MS = 50;

/** React puts a comment at each end of a server-rendered boundary. */
interface Boundary {
  readonly start: Comment;
  readonly end: Comment;
  /** Writes to its elements, in the order in which they were put off. */
  readonly retries: (() => void)[];
}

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

/** Those that have yet to hydrate. A `<Suspense>` starts with `$` and a sign for its status, and an `<Activity>` with `&`. */
function boundariesIn(root: Element): Boundary[] {
  const comments = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  const starts: Comment[] = [];
  const found: Boundary[] = [];
  while (comments.nextNode()) {
    const comment = comments.currentNode as Comment;
    if (/^[$&][?!~]?$/.test(comment.data)) starts.push(comment);
    const start = /^\/[$&]$/.test(comment.data) && starts.pop();
    if (start && isDehydrated(start)) found.push({ start, end: comment, retries: [] });
  }
  return found;
}

const isBefore = (one: Node, other: Node): boolean =>
  (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;

/** For each root that has some, the boundaries that have yet to hydrate. */
const waiting = new Map<HTMLElement, Boundary[]>();

/** Lets go of the boundaries that have hydrated. Those nested in them may be next in line. */
function review(root: HTMLElement): void {
  const before = waiting.get(root) ?? [];
  if (before.every(({ start }) => isDehydrated(start))) return;
  hold(root, boundariesIn(root));
  for (const retry of before.flatMap(({ retries }) => retries)) retry();
  root.ownerDocument.dispatchEvent(new Event('scrollwork:hydrated'));
}

function check(element: Element, retry?: () => void): boolean {
  for (const root of [...waiting.keys()]) review(root);
  const all = [...waiting.values()].flat();
  const boundary = all.find(({ start, end }) => isBefore(start, element) && isBefore(element, end));
  if (retry) boundary?.retries.push(retry);
  return boundary !== undefined;
}

function hold(root: HTMLElement, boundaries: Boundary[]): void {
  const { ownerDocument } = root;
  if (boundaries.length > 0) waiting.set(root, boundaries);
  else waiting.delete(root);
  if ([...waiting.keys()].some((each) => each.ownerDocument === ownerDocument))
    Reflect.set(ownerDocument, CHECK, check);
  else Reflect.deleteProperty(ownerDocument, CHECK);
}

/** Keeps the coordinator's hands off what is still to hydrate in `root`. Returns the function that stops. */
export function guardLateHydration(root: HTMLElement): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const poll = (): void => {
    review(root);
    if (waiting.has(root)) timer = setTimeout(poll, POLL_MS);
  };
  hold(root, boundariesIn(root));
  poll();
  return () => {
    clearTimeout(timer);
    hold(root, []);
  };
}
