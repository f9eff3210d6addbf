// A part of a page can hydrate long after the layout around it, and its framework then compares the elements with what
// the server sent. So the coordinator is told which elements to leave alone until then.

/** The dom package looks here. */
const CHECK = Symbol.for('scrollwork.hydration');
/** No framework announces that a part has hydrated. */
const POLL_MS = 50;

/** Server-rendered markup that has yet to hydrate. */
export interface LatePart {
  contains(element: Element): boolean;
  isWaiting(): boolean;
}

interface Guard {
  readonly document: Document;
  readonly findParts: () => LatePart[];
  /** Each with the writes to its elements, in the order in which they were put off. */
  parts: Map<LatePart, (() => void)[]>;
}

/** Those that have parts. */
const guards = new Set<Guard>();

export const isBefore = (one: Node, other: Node): boolean =>
  (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;

/** Lets go of the parts that have hydrated. Those nested in them may be next in line. */
function review(guard: Guard): void {
  const before = guard.parts;
  if ([...before.keys()].every((part) => part.isWaiting())) return;
  hold(guard, guard.findParts());
  for (const retry of [...before.values()].flat()) retry();
  guard.document.dispatchEvent(new Event('scrollwork:hydrated'));
}

function check(element: Element, retry?: () => void): boolean {
  for (const guard of [...guards]) review(guard);
  const [, retries] = [...guards].flatMap(({ parts }) => [...parts]).find(([part]) => part.contains(element)) ?? [];
  if (retry) retries?.push(retry);
  return retries !== undefined;
}

function hold(guard: Guard, parts: LatePart[]): void {
  guard.parts = new Map(parts.map((part) => [part, []]));
  if (parts.length > 0) guards.add(guard);
  else guards.delete(guard);
  if ([...guards].some(({ document }) => document === guard.document)) Reflect.set(guard.document, CHECK, check);
  else Reflect.deleteProperty(guard.document, CHECK);
}

/** Keeps the coordinator's hands off the parts that are still to hydrate. Returns the function that stops. */
export function guardLateParts(document: Document, findParts: () => LatePart[]): () => void {
  const guard: Guard = { document, findParts, parts: new Map() };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const poll = (): void => {
    review(guard);
    if (guards.has(guard)) timer = setTimeout(poll, POLL_MS);
  };
  hold(guard, findParts());
  poll();
  return () => {
    clearTimeout(timer);
    hold(guard, []);
  };
}
