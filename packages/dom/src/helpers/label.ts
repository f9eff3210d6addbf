/** Names an element in an error, the way someone would look for it in their markup. */
export function labelOf(element: Element): string {
  const { localName, id, classList, parentElement } = element;
  if (id) return `<${localName}#${id}>`;
  const name = `<${localName}${classList[0] ? `.${classList[0]}` : ''}>`;
  return parentElement?.id ? `${name} in ${labelOf(parentElement)}` : name;
}

/** Works across frames, where `instanceof` does not. */
export function isElement(value: unknown): value is HTMLElement {
  return (value as Node | null | undefined)?.nodeType === 1;
}

/** Works across frames too. */
export const isDialog = (element: Element): element is HTMLDialogElement => element.localName === 'dialog';

/** Throws an error that names `caller`, the function that was given something else. */
export function requireElement(value: unknown, caller: string): asserts value is HTMLElement {
  if (isElement(value)) return;
  throw new TypeError(
    `${caller}() needs an element, but got ${String(value)}. Check the selector, and that the element exists by now.`,
  );
}
