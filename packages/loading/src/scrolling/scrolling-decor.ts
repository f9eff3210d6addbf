import { createPart } from '../elements.js';
import { createToolbarParts } from '../stock/toolbar.js';
import type { DecorAdapter, ToolbarOptions, ViewContext } from '../types.js';

const HEIGHT = 168;
const TOOLBAR_HEIGHT = 56; // As in the stylesheet.
const BACK_BUTTON_WIDTH = 60;
const TITLE_GAP = 16;

/** What a collapsing bar shows. */
export interface ScrollingDecorOptions extends ToolbarOptions {
  title: string;
  /** The URL of a picture that moves behind the title with parallax. */
  image?: string;
  /** The expanded height in pixels. Default 168. */
  height?: number;
}

function createRow(
  { title, image, height = HEIGHT, ...options }: ScrollingDecorOptions,
  context: ViewContext,
): Element {
  if (!(Number.isFinite(height) && height >= TOOLBAR_HEIGHT)) {
    throw new RangeError(`height must be a number of pixels, at least ${TOOLBAR_HEIGHT}, not ${height}.`);
  }
  const { document } = context;
  const parts = createToolbarParts(title, options, context);
  const [heading] = parts.splice(options.back ? 1 : 0, 1) as [HTMLElement];
  const actions = createPart(document, 'div', 'actions', ...parts.splice(options.back ? 1 : 0));
  const toolbar = createPart(document, 'div', 'pinned', ...parts, actions);
  const row = createPart(document, 'div', 'collapsing', toolbar, heading);
  toolbar.dataset.collapseMode = 'pin';
  heading.dataset.collapseMode = 'title';
  row.dataset.scrollFlags = 'scroll exitUntilCollapsed';
  row.style.height = `${height}px`;
  if (options.back) row.dataset.collapsedTitleMarginStart = `${BACK_BUTTON_WIDTH}`;
  if (image) {
    const picture = Object.assign(createPart(document, 'img', 'picture'), { src: image, alt: '' });
    picture.dataset.collapseMode = 'parallax';
    row.prepend(picture);
  }
  return row;
}

/** Makes the collapsed title end before the actions, whose width is known only in the page. */
function keepTitleClear(view: HTMLElement): void {
  const row = view.querySelector<HTMLElement>('.scrollwork-loading-collapsing');
  const actions = view.querySelector<HTMLElement>('.scrollwork-loading-actions');
  if (row && actions) row.dataset.collapsedTitleMarginEnd = `${actions.offsetWidth + TITLE_GAP}`;
}

/**
 * Copies the coordinator's kind of scroller to the area, for the stylesheet. A rule that tested the coordinator's own
 * attribute would have the browser search all of any coordinator in which it changes. Returns a function that stops.
 */
function followScroller(view: HTMLElement): () => void {
  const area = view.lastElementChild as HTMLElement;
  const copy = (): void => {
    area.dataset.loadingScroller = view.dataset.scrollworkScroller ?? '';
  };
  const observer = new MutationObserver(copy);
  observer.observe(view, { attributeFilter: ['data-scrollwork-scroller'] });
  copy();
  return () => observer.disconnect();
}

/**
 * A decor with a collapsing title bar. `coordinate` is that of `@scrollwork/dom`: it is passed in so that the page has
 * one copy of it, however it is loaded. Swapping the decor out destroys its coordinator.
 */
export function scrollingDecor(
  coordinate: (root: HTMLElement) => { destroy(): void },
  options: ScrollingDecorOptions,
): DecorAdapter {
  if (typeof coordinate !== 'function' || !options) {
    throw new TypeError("Call scrollingDecor(coordinate, { title }), with coordinate from '@scrollwork/dom'.");
  }
  return {
    onCreateDecorView(context) {
      const bar = createPart(context.document, 'header', 'app-bar', createRow(options, context));
      const area = createPart(context.document, 'div', 'scrolling-view');
      const root = createPart(context.document, 'div', 'coordinator', bar, area);
      bar.dataset.layoutBehavior = 'app-bar';
      area.dataset.layoutBehavior = 'scrolling-view';
      root.dataset.coordinator = '';
      return root;
    },
    getContentParent: (view) => view.lastElementChild,
    onAttach(view) {
      keepTitleClear(view);
      const coordinator = coordinate(view);
      const stopFollowing = followScroller(view);
      return () => {
        stopFollowing();
        coordinator.destroy();
      };
    },
  };
}
