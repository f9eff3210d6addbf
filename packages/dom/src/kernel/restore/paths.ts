// A path names an element by where it lies in the root, so that its like can be found once the screen is rendered anew.

const kindOf = (element: Element): string =>
  `${element.localName}.${element.getAttribute('data-layout-behavior') ?? ''}`.replace(/[^\w.-]/g, '');

/** Only its own kind counts, so that a banner or a hidden route before it changes nothing. */
function childrenOfKind(parent: Element, kind: string): HTMLElement[] {
  const children = [...parent.children] as HTMLElement[];
  return children.filter((child) => kindOf(child) === kind && getComputedStyle(child).display !== 'none');
}

/** Such as `main.scrolling-view:0/div.:2`. The root's own is empty. */
export function pathOf(element: HTMLElement, root: HTMLElement): string {
  const steps: string[] = [];
  for (let level = element; level !== root && level.parentElement; level = level.parentElement) {
    const kind = kindOf(level);
    steps.unshift(`${kind}:${childrenOfKind(level.parentElement, kind).indexOf(level)}`);
  }
  return steps.join('/');
}

export function findByPath(path: string, root: HTMLElement): HTMLElement | undefined {
  let element: HTMLElement | undefined = root;
  for (const step of path ? path.split('/') : []) {
    const [kind = '', index] = step.split(':');
    element = element && childrenOfKind(element, kind)[Number(index)];
  }
  return element;
}
