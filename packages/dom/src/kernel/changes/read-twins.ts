// Our placement overrides an element's margins and insets, so its computed style no longer tells when the page changes
// them. Lifting the placement to look would cost a layout and a paint. A twin that is never displayed costs neither.

/** In this namespace a tag matches the page's selectors, but loads nothing and constructs no custom element. */
const INERT_NAMESPACE = 'http://www.w3.org/2000/svg';
const SELECTABLE = /^(id|class|role|type|aria-[\w-]+|data-(?!scrollwork-(pin|shifted|measuring)$)[\w-]+)$/;
const LENGTHS = [
  'margin',
  'top',
  'right',
  'bottom',
  'left',
  'width',
  'height',
  'min-height',
  'max-height',
  'translate',
] as const;

/** An element's lengths as the page's CSS gives them, before any layout. */
export type OwnLengths = Record<(typeof LENGTHS)[number], string>;

function twinOf(element: HTMLElement): SVGElement {
  const twin = element.ownerDocument.createElementNS(INERT_NAMESPACE, element.localName);
  for (const name of element.getAttributeNames()) {
    if (SELECTABLE.test(name)) twin.setAttribute(name, element.getAttribute(name) ?? '');
  }
  twin.style.cssText = element.style.cssText;
  twin.style.setProperty('display', 'none', 'important');
  return twin;
}

/** For children of `root`. The twins are gone again before any other script runs. */
export function readTwins(root: HTMLElement, children: readonly HTMLElement[]): Map<HTMLElement, OwnLengths> {
  const pairs = children.map((element) => [element, root.appendChild(twinOf(element))] as const);
  const lengths = pairs.map(([element, twin]) => {
    const style = getComputedStyle(twin);
    return [element, Object.fromEntries(LENGTHS.map((name) => [name, style.getPropertyValue(name)]))] as const;
  });
  for (const [, twin] of pairs) twin.remove();
  return new Map(lengths as [HTMLElement, OwnLengths][]);
}
