import { createPart } from '../elements.js';
import type { Adapter, StockViews } from '../types.js';
import { createButton } from './button.js';

function createMessage(document: Document, part: string, title: string): HTMLElement {
  const texts = [createPart(document, 'p', 'headline', title), createPart(document, 'p', 'message')];
  return createPart(document, 'div', part, createPart(document, 'div', 'icon'), ...texts);
}

function write(view: Element, title: string, message: unknown): void {
  view.children[1]?.replaceChildren(title);
  view.children[2]?.replaceChildren(typeof message === 'string' ? message : '');
}

/** The stock error view, with its retry button. */
export const errorAdapter: Adapter<StockViews['error']> = {
  onCreateView({ document, words, reload }) {
    const view = createMessage(document, 'error', words.error);
    if (words.retry) view.append(createButton(document, words.retry, reload));
    return view;
  },
  onBindView: (view, error, { words }) => write(view, words.error, (error as Error | null)?.message ?? error),
};

/** The stock empty view. */
export const emptyAdapter: Adapter<StockViews['empty']> = {
  onCreateView: ({ document, words }) => createMessage(document, 'empty', words.empty),
  onBindView: (view, { title, message }, { words }) => write(view, title ?? words.empty, message),
};
