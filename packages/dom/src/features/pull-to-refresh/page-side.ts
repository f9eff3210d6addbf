import type { pullToRefresh } from '@scrollwork/core/features/pull-to-refresh/shared';
import { pathWithin } from '../../helpers/event-path.js';
import { holdsFocus } from '../../helpers/focus.js';
import { isDisplayed } from '../../helpers/geometry.js';
import { isForScroller, watchForClaim } from '../../helpers/input-owner.js';
import { BLOCKING, FIRST, listenTo } from '../../helpers/listen.js';
import type { PageSide } from '../../kernel/public.js';

/** Tells the engine of gestures that reach the scroller, but belong to something else. */
const watchOwners: PageSide<typeof pullToRefresh> = (spinner, page) => {
  const { root, signal } = page;
  let wasForeign = false;
  const tell = (foreign: boolean): void => {
    if (foreign !== wasForeign) page.introduce({ foreign });
    wasForeign = foreign;
  };
  let gesture: AbortController | undefined;
  const onPress = (event: UIEvent): void => {
    gesture?.abort();
    gesture = new AbortController();
    tell(!event.composedPath().includes(spinner) && !isForScroller(event, root, page.scroller));
    watchForClaim(event, () => tell(true), { signal: gesture.signal, ofScroll: true });
  };
  // The outer one first, since it does not see into a closed shadow root.
  for (const target of [root.ownerDocument, root] as GlobalEventHandlers[]) {
    // WebKitGTK makes no pointer events of a finger's drag.
    for (const type of ['pointerdown', 'touchstart'] as const)
      target.addEventListener(type, onPress, { signal, capture: true, passive: true });
  }
  signal.addEventListener('abort', () => gesture?.abort());
};

/** The browser would drag a picture or a link out of the page, and cancel the pointer that is about to pull. */
const pullFromPictures: PageSide<typeof pullToRefresh> = (spinner, { root, signal }) => {
  let down: { clientX: number; clientY: number } | undefined;
  let isGoingDown = false;
  const on = listenTo(root, signal);
  const onDown = ({ clientX, clientY }: PointerEvent): void => {
    down = { clientX, clientY };
    // After a fast start, Firefox begins its drag before it tells of any move.
    isGoingDown = true;
  };
  const onMove = ({ clientX, clientY }: PointerEvent): void => {
    isGoingDown = down !== undefined && clientY - down.clientY > Math.abs(clientX - down.clientX);
  };
  const onDragStart = (event: DragEvent): void => {
    const isMeant = pathWithin(event, root).some((element) => element.matches('[draggable="true"]'));
    if (isGoingDown && !isMeant && spinner.hasAttribute('data-scrollwork-ready')) event.preventDefault();
  };
  on('pointerdown', onDown, FIRST);
  on('pointermove', onMove, FIRST);
  on('dragstart', onDragStart, BLOCKING);
};

let lastId = 0;

/**
 * The spinner's button belongs before the content. But on a page with any rule like `legend + *`, Chromium restyles all
 * of the root when an element is inserted before another. So it moves there only once someone presses Tab, and until
 * then the header owns it for screen readers.
 */
const comeBeforeContent: PageSide<typeof pullToRefresh> = (spinner, page) => {
  const { root, signal } = page;
  const givenId = `scrollwork-refresh-${++lastId}`;
  const contentBefore = (): Element | undefined => {
    const content = root.querySelector(':scope > [data-scrollwork-content]');
    return content && content.compareDocumentPosition(spinner) & content.DOCUMENT_POSITION_FOLLOWING
      ? content
      : undefined;
  };
  const render = page.render((patches) => {
    const header = root.querySelector<HTMLElement>(':scope > [data-scrollwork-header]');
    if (!header || !contentBefore()) return;
    const id = patches.original(spinner, 'id') ?? givenId;
    patches.set(spinner, { id });
    patches.set(header, { 'aria-owns': `${patches.original(header, 'aria-owns') ?? ''} ${id}`.trim() });
  });
  const onKey = ({ key }: KeyboardEvent): void => {
    const content = key === 'Tab' && !holdsFocus(spinner) && contentBefore();
    if (!content) return;
    content.before(spinner);
    render();
  };
  // A Tab that comes into the page from the browser's own controls is heard only as it goes up.
  for (const type of ['keydown', 'keyup'] as const)
    root.ownerDocument.addEventListener(type, onKey, { signal, capture: true });
};

/** Keeps the browser's own pull to reload, and its rubber band, off the scroller. */
export const pullToRefreshSide: PageSide<typeof pullToRefresh> = (spinner, page) => {
  watchOwners(spinner, page);
  pullFromPictures(spinner, page);
  comeBeforeContent(spinner, page);
  // A list too short to scroll passes the pull on to the document, whatever its own style says.
  const { documentElement, defaultView } = page.root.ownerDocument;
  page.render((patches) => {
    if (!isDisplayed(page.root)) return;
    // Only a finger can pull the document, and on a desktop WebKit would stop the wheel from scrolling it at all.
    const hasTouch = Boolean(defaultView?.navigator.maxTouchPoints);
    for (const element of [page.scroller ?? page.root, documentElement]) {
      if (hasTouch || element !== documentElement) patches.set(element, {}, { 'overscroll-behavior-y': 'none' });
    }
  });
};
