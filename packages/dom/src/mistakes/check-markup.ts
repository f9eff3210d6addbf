// A chunk of its own, which only a page that gives cause for doubt fetches.
import type { Manifest } from '@scrollwork/core/shared';
import { STOCK_CHECKS } from '../features/stock-checks.js';
import { type Warn, warnOnce } from '../helpers/warn.js';
import { checkSelectors } from './check-selectors.js';
import { checkStylesheets } from './check-stylesheets.js';
import { Markup } from './markup.js';
import { misplaced } from './misplaced.js';
import { misspelt } from './misspelt.js';

interface Memory {
  readonly warn: Warn;
  readonly styled: Set<string>;
  /** The names of each element's attributes when it was last judged. */
  readonly judged: WeakMap<Element, string>;
}

const memories = new WeakMap<Element, Memory>();

/** Warns of what is wrong with `elements`, which are in the coordinator `root`. */
export function checkMarkup(root: HTMLElement, elements: readonly Element[], manifest: Manifest = {}): void {
  const memory = memories.get(root) ?? { warn: warnOnce(), styled: new Set(), judged: new WeakMap() };
  memories.set(root, memory);
  const { warn, styled, judged } = memory;

  const markup = new Markup(root, elements, manifest);
  for (const element of markup.elements) {
    const names = element.getAttributeNames();
    if (judged.get(element) === names.join()) continue;
    judged.set(element, names.join());
    for (const name of names) {
      const fix = misspelt(markup, element, name) ?? misplaced(markup, element, name);
      // The same slip on a thousand rows is one mistake.
      if (fix) warn(element, `has ${name}, ${fix}`, name);
    }
  }
  for (const [element, { lineage }] of markup.nodes)
    for (const name of lineage) STOCK_CHECKS.get(name)?.check?.(element, warn);
  checkSelectors(root, manifest, warn);
  checkStylesheets(markup, styled, warn);
}
