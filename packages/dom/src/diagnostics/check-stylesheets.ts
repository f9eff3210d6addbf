import { STYLESHEET_OF } from '../features/stylesheets.js';
import type { Warn } from '../helpers/warn.js';
import type { Markup } from './markup.js';

/** Milliseconds. A link that has failed already says no more. */
const LONGEST_WAIT = 3000;

/** Resolves once the stylesheets that are on their way to the root have come. */
function stylesheetsOf(root: HTMLElement): Promise<unknown> {
  const links = (root.getRootNode() as ParentNode).querySelectorAll<HTMLLinkElement>(
    'link[rel~="stylesheet" i], link[as="style" i]',
  );
  const arrival = (link: HTMLLinkElement): Promise<unknown> =>
    new Promise((resolve) => {
      for (const type of ['load', 'error']) link.addEventListener(type, resolve, { once: true });
      setTimeout(resolve, LONGEST_WAIT);
    });
  return Promise.all([...links].filter(({ sheet }) => !sheet).map(arrival));
}

/**
 * Each stylesheet sets a property on the root for each behavior that it styles, and flow.css and base.css one for themselves.
 * `styled` keeps the behaviors that have been looked at.
 */
export function checkStylesheets({ root, nodes }: Markup, styled: Set<string>, warn: Warn): void {
  const has = (name: string): boolean => getComputedStyle(root).getPropertyValue(`--scrollwork-has-${name}`) !== '';
  const needs = [...nodes].flatMap(([element, { lineage }]) => {
    const behavior = lineage.find((name) => Object.hasOwn(STYLESHEET_OF, name)) ?? 'base';
    if (styled.has(behavior)) return [];
    styled.add(behavior);
    return has(behavior) ? [] : { element, behavior };
  });
  if (needs.length === 0) return;
  stylesheetsOf(root).then(() => {
    // The coordinator may have ended meanwhile. Out of the document, or in a hidden frame, nothing has any style.
    if (!root.hasAttribute('data-coordinator') || !getComputedStyle(root).display) return;
    if (!has('flow')) {
      const where = root.getRootNode() === root.ownerDocument ? '' : ' in its shadow root';
      warn(root, `lacks our stylesheet. Load @scrollwork/dom/style.css${where}.`);
      return;
    }
    for (const { element, behavior } of needs) {
      const own = STYLESHEET_OF[behavior];
      const file = `@scrollwork/dom/styles/${own === 'app-bar' || has('base') ? own : 'base'}.css`;
      if (!has(behavior)) warn(element, `lacks its stylesheet. Load ${file}.`, file);
    }
  });
}
