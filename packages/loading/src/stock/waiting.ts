import { createPart } from '../elements.js';
import { createIndicator, type Indicator } from '../indicator/create-indicator.js';
import type { Adapter, StockViews } from '../types.js';

const BONES = 18; // Six rows of a portrait and two lines.

const indicators = new WeakMap<Element, Indicator>();

/** The stock loading view. */
export const loadingAdapter: Adapter<StockViews['loading']> = {
  busy: true,
  onCreateView({ document, words }) {
    const indicator = createIndicator({ document, label: words.loading });
    const view = createPart(
      document,
      'div',
      'progress',
      indicator.element,
      createPart(document, 'p', 'message', words.loading),
    );
    indicators.set(view, indicator);
    return view;
  },
  onBindView(view, { message, progress }, { words }) {
    indicators.get(view)?.setProgress(progress);
    view.lastElementChild?.replaceChildren(message ?? words.loading);
  },
  onDestroyView: (view) => indicators.get(view)?.destroy(),
};

/** The stock skeleton: the outline of a list. */
export const skeletonAdapter: Adapter<StockViews['skeleton']> = {
  busy: true,
  onCreateView({ document, words }) {
    const bones = Array.from({ length: BONES }, () => createPart(document, 'div', 'bone'));
    return createPart(document, 'div', 'skeleton', ...bones, createPart(document, 'p', 'unseen', words.loading));
  },
};
