import { reportMistake } from '../../helpers/dispatch.js';
import { MarkSet, type Values } from '../../helpers/marks.js';
import { onOwn, onPrivate } from '../../helpers/own-events.js';
import type { CoordinatorContext, Marker, PageContext } from './types.js';

function renderer(draw: (marks: Marker) => void, signal: AbortSignal): () => void {
  const marks = new MarkSet();
  signal.addEventListener('abort', () => marks.keepOnly([]));
  return () => {
    if (signal.aborted) return;
    // Gathered first, so that what stays the same is not written again.
    const wanted = new Map<HTMLElement, [attributes: Values, style: Values]>();
    draw({
      set(element, attributes, style) {
        const [earlier, earlierStyle] = wanted.get(element) ?? [];
        wanted.set(element, [
          { ...earlier, ...attributes },
          { ...earlierStyle, ...style },
        ]);
      },
      original: (element, name) =>
        marks.find(element) ? marks.of(element).original(name) : element.getAttribute(name),
    });
    marks.keepOnly(wanted.keys());
    for (const [element, values] of wanted) marks.of(element).replace(...values);
  };
}

/** The context for the page sides of `element`. What they ask to have rendered is added to `renderers`. */
export function createPageContext(
  element: HTMLElement,
  coordinator: CoordinatorContext,
  signal: AbortSignal,
  renderers: (() => void)[],
): PageContext {
  return {
    ...coordinator,
    get scroller() {
      return coordinator.scroller;
    },
    signal,
    on: (type, listener, options) => (options?.private ? onPrivate : onOwn)(element, type, signal, listener),
    render(draw) {
      const render = renderer(draw, signal);
      renderers.push(render);
      return render;
    },
    // Not in the middle of a measurement, where a listener could pull the page from under it.
    report: (message) => queueMicrotask(() => reportMistake(element, new Error(message))),
  };
}
