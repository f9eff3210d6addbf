import { labelOf } from '../helpers/label.js';
import { isEveryday, LAYOUT_NAMES, type Markup, optionsIn, placeOf, ROOT_NAMES } from './markup.js';

/** Where an option belongs that `element` does not read. Undefined if it may well be the page's own. */
function adviceFor(markup: Markup, element: HTMLElement, option: string): string | undefined {
  const { root, nodes, manifest } = markup;
  const parent = element.parentElement as HTMLElement;
  /** It is one of those on which people put our attributes. */
  const isOuter = element === root || parent === root || nodes.has(element);

  for (const [node, reading] of isOuter ? nodes : markup.around(element)) {
    const place = placeOf(option, reading, labelOf(node));
    if (place) return `Put it on ${place}.`;
  }
  if (isOuter || nodes.has(parent)) {
    if (ROOT_NAMES.includes(option)) return `Put it on ${markup.label}.`;
    const candidates = isOuter ? [...nodes.keys()] : [parent];
    const reader = candidates.find((node) => nodes.get(node)?.options?.includes(option));
    if (reader && !reader.hasAttribute(`data-${option}`)) return `Put it on ${labelOf(reader)}.`;
    if (!reader && LAYOUT_NAMES.includes(option)) return `Put it on a child of ${markup.label}.`;
  }

  const behavior = Object.values(manifest).find((reading) => optionsIn(reading).includes(option));
  if (!behavior) return undefined;
  const named = `data-layout-behavior="${behavior.lineage[0]}"`;
  if (nodes.get(element)?.lineage.length) return `It is for ${named}.`;
  // A row whose bar has been given no behavior at all.
  const isOrphan =
    parent?.parentElement === root &&
    !nodes.get(parent)?.lineage.length &&
    !/behavio/.test(parent.getAttributeNames().join());
  return isOrphan && !behavior.options?.includes(option) ? `Give ${labelOf(parent)} ${named}.` : undefined;
}

/** Completes "X has `name`, …" if that is an attribute of ours on the wrong element. */
export function misplaced(markup: Markup, element: HTMLElement, name: string): string | undefined {
  const option = name.slice(5);
  if (!name.startsWith('data-') || !markup.known.has(option) || isEveryday(option)) return undefined;
  const advice = markup.readOn(element).includes(option) ? undefined : adviceFor(markup, element, option);
  return advice && `which does nothing there. ${advice}`;
}
