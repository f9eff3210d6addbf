/** The element in `root` whose id an attribute of `element` gives, with or without `#`. */
export function findReferenced(root: HTMLElement, element: HTMLElement, attribute: string): HTMLElement | null {
  const id = element.getAttribute(attribute)?.trim().replace(/^#/, '');
  // jsdom has no `CSS`.
  return id ? root.querySelector(`#${globalThis.CSS?.escape(id) ?? id}`) : null;
}
