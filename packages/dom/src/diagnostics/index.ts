// Warnings about a coordinator's markup. The kernel calls `diagnose` only outside production, so an app's bundler
// leaves this folder out of a production build.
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
  /** The behaviors whose stylesheets have been looked for. */
  readonly styled: Set<string>;
  /** The names of each element's attributes when it was last judged. */
  readonly judged: WeakMap<Element, string>;
}

const memories = new WeakMap<Element, Memory>();

/** The first rows of a list stand for the rest: so many elements are sampled in each of so many children of the root. */
const SAMPLED_ELEMENTS = 32;
const SAMPLED_CHILDREN = 8;

/** An element with a misspelt attribute is not measured, so the views alone would miss it. */
function sampleOf(root: HTMLElement): Element[] {
  const children = [...root.children];
  const sample = [root, ...children];
  for (const child of children.slice(0, SAMPLED_CHILDREN)) {
    const inside = child.getElementsByTagName('*');
    for (let index = 0; index < SAMPLED_ELEMENTS && inside[index]; index++) sample.push(inside[index] as Element);
  }
  return sample;
}

/**
 * Warns of what is wrong in the coordinator `root`. `views` are the elements that its behaviors measure. It reads styles
 * but no boxes, so call it after a measurement, while the styles are up to date.
 */
export function diagnose(root: HTMLElement, views: Iterable<Element>, manifest: Manifest = {}): void {
  const elements = [...sampleOf(root), ...views].filter((element) => !element.hasAttribute('data-scrollwork-chrome'));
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
      // The same slip on a thousand rows gets one warning.
      if (fix) warn(element, `has ${name}, ${fix}`, name);
    }
  }
  for (const [element, { lineage }] of markup.nodes)
    for (const name of lineage) STOCK_CHECKS.get(name)?.check?.(element, warn);
  checkSelectors(root, manifest, warn);
  checkStylesheets(markup, styled, warn);
}
