import { createPart, windowOf } from '../elements.js';
import type { Adapter, StockViews, ToolbarOptions, ViewContext } from '../types.js';
import { createButton } from './button.js';

/** A title bar's heading, with its back button before it and its actions after. */
export function createToolbarParts(
  title: string,
  { back, actions = [], level = 1 }: ToolbarOptions,
  { document, words }: ViewContext,
): HTMLElement[] {
  if (typeof title !== 'string') throw new Error('a title must be a string.');
  const heading = createPart(document, `h${level}`, 'title', title);
  const goBack = typeof back === 'function' ? back : () => windowOf(heading).history.back();
  const end = actions.map(({ label, icon, onClick }) => {
    if (!label || !onClick) throw new Error('an action needs a label and onClick.');
    return createButton(document, label, onClick, icon?.cloneNode(true));
  });
  const start = back ? [createButton(document, words.back, goBack, createPart(document, 'span', 'back'))] : [];
  return [...start, heading, ...end];
}

/** The stock title bar. */
export const toolbarAdapter: Adapter<StockViews['title']> = {
  onCreateView: ({ document }) => createPart(document, 'div', 'toolbar'),
  onBindView(view, data, context) {
    const parts = createToolbarParts(data.title, data, context);
    // An action that retitles the bar must not cost its own button the focus.
    const focused = [...view.children].indexOf((view.getRootNode() as Document).activeElement as Element);
    view.replaceChildren(...parts);
    parts[focused]?.focus({ preventScroll: true });
  },
};
