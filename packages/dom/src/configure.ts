import { type Gravity, kebabCase, type Side } from '@scrollwork/core/shared';
import type { StockAttributes } from './features/stock.js';
import { requireElement } from './helpers/label.js';
import type { OneOrMore } from './helpers/one-or-more.js';

/** Every `data-*` attribute, in camel case. Lengths are pixels or CSS, and durations milliseconds. Augment it with your own. */
export interface ElementOptions extends StockAttributes {
  layoutBehavior: string;

  gravity: OneOrMore<Gravity>;
  /** The id of another element in the coordinator. */
  anchor: string;
  anchorGravity: OneOrMore<Gravity>;
  keyline: number;
  /** On the root. */
  keylines: readonly (number | string)[];
  insetEdge: Side | 'none';
  dodgeInsetEdges: OneOrMore<Side | 'all' | 'none'>;
  /** Whether the content's end can be scrolled clear of this float. */
  reserveSpace: boolean;
}

/** Sets an element's options, before or after `coordinate`. It writes the attributes; null removes one. */
export function configure(
  element: Element | null,
  options: { readonly [Name in keyof ElementOptions]?: ElementOptions[Name] | null },
): void {
  requireElement(element, 'configure');
  for (const [name, value] of Object.entries(options)) {
    const attribute = `data-${kebabCase(name)}`;
    if (value === null) element.removeAttribute(attribute);
    else if (value !== undefined) element.setAttribute(attribute, [value].flat().join(' '));
  }
}
