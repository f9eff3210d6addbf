/** A new element with the class `scrollwork-loading-<part>`. Strings among the children stay text. */
export function createPart<Tag extends keyof HTMLElementTagNameMap>(
  document: Document,
  tag: Tag,
  part: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = `scrollwork-loading-${part}`;
  element.append(...children);
  return element;
}

/** Unlike `instanceof`, this holds for elements of an iframe too. */
export function isElement(value: unknown): value is HTMLElement {
  return (value as Node | null)?.nodeType === 1;
}

/** The element's own window, which may be an iframe's. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

/** The user's preference, as a live query. */
export function reducedMotion(element: Element): MediaQueryList {
  return windowOf(element).matchMedia('(prefers-reduced-motion: reduce)');
}

/** Moves a node, keeping iframes and media running where the browser can. */
export function move(node: Element, parent: ParentNode, before: Node | null = null): void {
  const { moveBefore } = parent as { moveBefore?: Node['insertBefore'] };
  const canKeepState = moveBefore && node.isConnected && parent.isConnected;
  (canKeepState ? moveBefore : parent.insertBefore).call(parent, node, before);
}
