/** The element in `root` whose id an attribute of `element` gives, with or without `#`. */
export function findReferenced(root: HTMLElement, element: HTMLElement, attribute: string): HTMLElement | null {
  const id = element.getAttribute(attribute)?.trim().replace(/^#/, '');
  // jsdom has no `CSS`.
  return id ? root.querySelector(`#${globalThis.CSS?.escape(id) ?? id}`) : null;
}

/** The element in the same tree as `from` whose id the hash of `url` gives. */
export function findLinked(from: Element, url: string): HTMLElement | null {
  const id = /#(.+)/.exec(url)?.[1];
  if (!id) return null;
  const scope = from.getRootNode() as Partial<Document>;
  try {
    return scope.getElementById?.(id) ?? scope.getElementById?.(decodeURIComponent(id)) ?? null;
  } catch {
    // It has a `%` that escapes nothing.
    return null;
  }
}
