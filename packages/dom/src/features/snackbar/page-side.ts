// Keeps a snackbar over sheets. A modal dialog makes all outside it inert, even in the top layer, and keeps the Tab
// key and screen readers to itself. So the words move in.
import type { PageSide } from '../../kernel/public.js';
import { layersOf } from '../../layers/index.js';

/** Over every sheet, and under portals. */
const OVER_SHEETS = '49';

function createStage(document: Document): HTMLElement {
  const stage = document.createElement('div');
  const attributes = {
    class: 'scrollwork-snackbar-stage',
    role: 'status',
    'aria-live': 'polite',
    popover: 'manual',
    'data-scrollwork-aside': '',
  };
  for (const [name, value] of Object.entries(attributes)) stage.setAttribute(name, value);
  return stage;
}

export const snackbarSide: PageSide = (host, page) => {
  const { root, signal } = page;
  const document = host.ownerDocument;
  const window = document.defaultView as Window & typeof globalThis;
  const scopes = new Set([document, host.getRootNode() as Document]);
  const stack = layersOf(document);
  let stage: HTMLElement | undefined;

  // Only then, since it otherwise slides out from behind a bottom bar.
  page.render((marks) => {
    const hasSheet = ([...root.children] as HTMLElement[]).some(
      (child) => child.localName !== 'dialog' && page.has(child, 'sheet'),
    );
    if (hasSheet) marks.set(host, {}, { '--scrollwork-level': OVER_SHEETS });
  });

  const topDialog = (): Element | undefined => {
    // One that is leaving is not worth moving into, since the snackbar would have to enter again afterwards.
    const isPassedBy = (element: Element): boolean =>
      element !== stage?.parentElement && stack.layers.some((each) => each.element === element && each.state.isLeaving);
    const native = [...scopes].flatMap((scope) => [...scope.querySelectorAll('dialog:modal')]);
    const ours = stack.layers.filter(({ state }) => state.isModal).map(({ element }) => element);
    const dialogs = [...native.filter((each) => !ours.includes(each as HTMLElement)), ...ours].filter(
      (each) => !isPassedBy(each),
    );
    const top = dialogs.findLast((each) => each.matches(':modal:focus-within')) ?? dialogs.at(-1);
    return top?.contains(host) ? undefined : top;
  };

  let frame = 0;
  const place = (): void => {
    const surface =
      host.querySelector<HTMLElement>('.scrollwork-snackbar') ??
      (stage?.firstElementChild as HTMLElement | null | undefined);
    const dialog = surface ? topDialog() : undefined;
    window.cancelAnimationFrame(frame);
    if (stage?.parentElement !== dialog) {
      if (surface && surface.parentElement === stage) host.append(surface);
      stage?.remove();
      stage = dialog?.appendChild(createStage(document));
      // As a popover it is not moved along with a sheet.
      stage?.showPopover?.();
      // A dialog that is removed, as with its route, tells of that by no event.
      removals.disconnect();
      for (let around = dialog?.parentNode; around; around = around.parentNode)
        removals.observe(around, { childList: true });
    }
    // A live region has to be there before its words are.
    if (dialog && surface?.parentElement === host)
      frame = window.requestAnimationFrame(() => stage?.replaceChildren(surface));
    if (stage) stage.dataset.state = host.dataset.state;
  };

  const removals = new window.MutationObserver(() => stage?.isConnected || place());
  const observer = new window.MutationObserver(place);
  observer.observe(host, { childList: true, attributeFilter: ['data-state'] });
  // A dialog takes the focus as it opens, and gives it back as it closes.
  for (const scope of scopes)
    for (const type of ['focusin', 'close']) scope.addEventListener(type, place, { signal, capture: true });
  stack.onChange(place, signal);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    removals.disconnect();
    window.cancelAnimationFrame(frame);
    stage?.remove();
  });
  place();
};
