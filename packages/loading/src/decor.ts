import { createPart, isElement, move } from './elements.js';
import { attempt, cleanUp, createView, fail } from './errors.js';
import { keepingPlace } from './remember.js';
import type { Stage } from './stage.js';
import type { DecorAdapter, ViewContext } from './types.js';
import { nameOf, type ViewCache, type ViewKey } from './view-cache.js';
import { isTableSection } from './wrap.js';

/** An element that holds headers or footers, and their keys in order. */
type Bars = readonly [group: HTMLElement, keys: readonly ViewKey[]];

/** One frame around the stage. */
export interface Layer {
  readonly view: HTMLElement;
  readonly area: Element;
  readonly bars?: Bars;
  readonly adapter?: DecorAdapter;
  detach?: unknown;
}

/** A whole decor, layers outermost first. The outermost bars are no layer, so changing them never moves the content. */
export type Plan = readonly [headers: readonly ViewKey[], footers: readonly ViewKey[], layers: readonly Layer[]];

/** The wrapper that stands in the content's place, and everything between it and the stage. */
export interface Decor {
  readonly element: HTMLElement;
  readonly layers: () => readonly Layer[];
  /** The keys of every header and footer. */
  readonly keys: () => ViewKey[];
  /** Swaps the parts that are given, or throws and leaves the decor as it is. */
  readonly change: (...parts: Partial<Plan>) => void;
}

/** Builds the user's frame, without touching the page. */
export function customLayer(content: HTMLElement, context: ViewContext, adapter: DecorAdapter): Layer {
  const view = createView(content, 'onCreateDecorView', () => adapter.onCreateDecorView(context));
  const area = attempt(content, 'getContentParent', () => adapter.getContentParent(view));
  if (!isElement(area) || !view.contains(area)) {
    fail(content, 'the decor has no content area. getContentParent must return an element in it.');
  }
  return { view, area, adapter };
}

/** Builds a frame with bars above or below its area, without touching the page. */
export function barLayer({ document }: ViewContext, side: 'prepend' | 'append', keys: readonly ViewKey[]): Layer {
  const group = createPart(document, 'div', 'bars');
  const area = createPart(document, 'div', 'column');
  const view = createPart(document, 'div', 'column', area);
  view[side](group);
  return { view, area, bars: [group, keys] };
}

function without<Item>(items: readonly Item[], others: readonly Item[]): Item[] {
  return items.filter((item) => !others.includes(item));
}

/** Puts each layer in the area of the one before, starting in `area`, and `nodes` in the last. */
function nest(area: Element, layers: readonly Layer[], ...nodes: Element[]): void {
  const [layer, ...inner] = layers;
  for (const node of layer ? [layer.view] : nodes) if (node.parentNode !== area) move(node, area);
  if (layer) nest(layer.area, inner, ...nodes);
}

/** An empty decor around a stage. `layOut` runs after each rearrangement. */
export function createDecor(content: HTMLElement, views: ViewCache, stage: Stage, layOut: () => void): Decor {
  const document = content.ownerDocument;
  const header = createPart(document, 'header', 'bars');
  const footer = createPart(document, 'footer', 'bars');
  const middle = createPart(document, 'div', 'column', stage.status, stage.element);
  const element = createPart(document, 'div', 'root', header, middle, footer);
  // Only rows can be in a table, so the frames of one of its sections go around all of it, in a shell without a box.
  const table = isTableSection(content) && content.parentElement;
  const shell = (table && createPart(document, 'div', 'pane')) as HTMLElement;
  let current: Plan = [[], [], []];

  const barsOf = ([headers, footers, layers]: Plan): Bars[] => [
    [header, headers],
    [footer, footers],
    ...layers.flatMap(({ bars }) => (bars ? [bars] : [])),
  ];
  const keysOf = (plan: Plan): ViewKey[] => barsOf(plan).flatMap(([, keys]) => keys);

  // New nodes enter before old ones leave, so that whatever is in both stays in the document throughout.
  function arrange(plan: Plan): void {
    const added = without(plan[2], current[2]);
    const removed = without(current[2], plan[2]);
    for (const { detach } of removed) if (typeof detach === 'function') cleanUp(detach as () => void);

    const around = plan[2].filter(({ adapter }) => table && adapter);
    nest(middle, without(plan[2], around), stage.status, stage.element);
    if (table && around[0]) {
      if (!shell.parentNode) table.before(shell);
      nest(shell, around, table);
    } else if (table && shell.parentNode) {
      move(table, shell.parentNode, shell);
      shell.remove();
    }
    for (const [group, keys] of barsOf(plan)) {
      keys.forEach((key, index) => {
        const { pane } = views.get(key);
        pane.hidden = false;
        if (group.children[index] !== pane) move(pane, group, group.children[index]);
      });
    }

    for (const key of without(keysOf(current), keysOf(plan))) views.get(key).pane.remove();
    for (const { view } of removed) view.remove();
    current = plan;
    // Inside a coordinator's content, a header has to stop below the app bar.
    if (plan[0][0] && element.closest('[data-layout-behavior=scrolling-view]'))
      header.dataset.layoutBehavior = 'sticky';
    else delete header.dataset.layoutBehavior;
    layOut();
    for (const layer of added) layer.detach = attempt(content, 'onAttach', () => layer.adapter?.onAttach?.(layer.view));
  }

  function adopt(next: Plan): void {
    const previous = current;
    try {
      keysOf(next).forEach((key, index, keys) => {
        if (key === 'content' || key === stage.type || keys.indexOf(key) < index) failAsTaken(content, key);
        views.get(key);
      });
      arrange(next);
    } catch (error) {
      arrange(previous);
      throw error;
    } finally {
      // A bar without a type can never be asked for again, so it is not cached.
      views.release((key) => typeof key === 'object' && !keysOf(current).includes(key));
    }
  }

  function change(headers = current[0], footers = current[1], layers = current[2]): void {
    // Layers are only appended or replaced all together, so with the same innermost one the stage stays where it is.
    const moving = layers.at(-1) === current[2].at(-1) ? [header, footer] : [table || element];
    stage.redecorate(() =>
      keepingPlace(table || element, stage.element, () => adopt([headers, footers, layers]), moving),
    );
  }

  return {
    element,
    layers: () => current[2],
    keys: () => keysOf(current),
    change,
  };
}

/** Refuses to put one view in two places. */
export function failAsTaken(content: Element, key: ViewKey): never {
  fail(content, `${nameOf(key)} is already in use. Register its adapter for another type.`);
}
