import { createPart } from '../elements.js';

/** A button that shows its label, or an icon that the label names. */
export function createButton(
  document: Document,
  label: string,
  onClick: (event: MouseEvent) => void,
  icon?: Node,
): HTMLButtonElement {
  const button = createPart(document, 'button', 'button', icon ?? label);
  button.type = 'button';
  button.addEventListener('click', onClick);
  if (icon) button.ariaLabel = button.title = label;
  return button;
}
