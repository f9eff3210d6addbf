// Every page carries this much. It only notices that something may be wrong, and fetches the code that can tell.
import { spelling } from '@scrollwork/core/shared';
import type { Parts } from '../kernel/loop/parts.js';
import { LAYOUT_ATTRIBUTE } from '../kernel/measure/find-nodes.js';

/** So many of the root's children are looked into, for so many elements each. A list's first rows stand for the rest. */
const OPENED = 8;
const SAMPLE = 32;

/** Call after a measurement has been answered, and while styles are up to date. */
export function lookForMistakes(root: HTMLElement, { viewIds, painter, reports, measurer }: Parts): void {
  const elements = [root, ...root.children, ...viewIds.elements];
  for (const child of [...root.children].slice(0, OPENED)) {
    const inside = child.getElementsByTagName('*');
    for (let index = 0; index < SAMPLE && inside[index]; index++) elements.push(inside[index] as Element);
  }

  // A slip leaves one end of a name as it was.
  const ours = spelling(JSON.stringify(reports.manifest) + LAYOUT_ATTRIBUTE);
  const resemblesOurs = (name: string): boolean => {
    const word = spelling(name.slice(4));
    return word.length > 4 && (ours.includes(word.slice(0, 3)) || ours.includes(word.slice(-3)));
  };
  const isDoubtful = (element: Element, name: string): boolean => {
    const value = element.getAttribute(name) as string;
    // The build gives each stylesheet such a property for each behavior that it styles.
    if (name === 'data-layout-behavior') return !getComputedStyle(root).getPropertyValue(`--scrollwork-has-${value}`);
    // A behavior can ask for a closer look.
    if (name === 'data-scrollwork-doubt') return true;
    if (/(scrim|color)$/.test(name) && !CSS.supports('color', value)) return true;
    return (
      /^(data-(?!scrollwork-|coordinator)|app:|layout|scroll)/.test(name) &&
      resemblesOurs(name) &&
      !(element.parentElement === root && LAYOUT_ATTRIBUTE.test(name)) &&
      !viewIds
        .viewsOf(element)
        .some((view) => painter.ownsAttribute(view, name) || viewIds.get(view)?.options?.includes(name.slice(5))) &&
      // A closed dialog is no view yet.
      !measurer.found.some((node) => node.element === element && node.reading?.options?.includes(name.slice(5)))
    );
  };
  const isPages = (element: Element): boolean => !element.hasAttribute('data-scrollwork-chrome');
  if (elements.filter(isPages).some((each) => each.getAttributeNames().some((name) => isDoubtful(each, name)))) {
    // A page that works without it need not hear that it is missing.
    import('./check-markup.js').then(
      ({ checkMarkup }) => checkMarkup(root, elements, reports.manifest),
      () => {},
    );
  }
}
