const MAX_VISITS = 200;
/** After this many small children, they are rows, and no list is among them. */
const MAX_MISSES = 24;

/** Whether there is more in it than shows. */
export const overflows = (element: HTMLElement): boolean => element.scrollHeight > element.clientHeight + 1;

/** Its `overflow-y`, as far as that is about the element itself. */
export function overflowOf(element: HTMLElement): string {
  const { body, documentElement } = element.ownerDocument;
  // The viewport takes over the root element's overflow, or else the body's.
  const passedOn =
    element === documentElement || (element === body && getComputedStyle(documentElement).overflow === 'visible');
  return passedOn ? 'visible' : getComputedStyle(element).overflowY;
}

/** Whether its CSS lets the user scroll it. */
export const mayScroll = (element: HTMLElement): boolean => /auto|scroll/.test(overflowOf(element));

/** A pager's page scrolls by our default. One with nothing to scroll but our runway may be only a frame around a list. */
function mayBeFrame(element: HTMLElement): boolean {
  const runway = Number(element.dataset.scrollworkRunwayStart ?? 0) + Number(element.dataset.scrollworkRunwayEnd ?? 0);
  const isPage = element.parentElement?.dataset.scrollworkScrolls === 'x';
  return isPage && element.scrollHeight - runway <= element.clientHeight + 1;
}

/** Whether no more than a footer fits below `list`, unlike below a carousel. */
function reachesEnd(list: HTMLElement, frame: HTMLElement): boolean {
  const { bottom, height } = frame.getBoundingClientRect();
  return list.getBoundingClientRect().bottom + frame.scrollTop >= bottom - height / 4;
}

/**
 * The outermost element that `scrolls` and takes up `share` of `container`, unlike a code block or a carousel. Those in
 * inert branches are its peers.
 */
export function findLists(
  container: HTMLElement,
  share: number,
  scrolls: (element: HTMLElement) => boolean,
): { list?: HTMLElement; peers: HTMLElement[] } {
  const least = { height: container.scrollHeight * share, width: container.clientWidth / 2 };
  const fills = (element: HTMLElement): boolean => {
    const height = element.offsetHeight;
    if (height === 0 && getComputedStyle(element).display === 'contents') return true;
    return height >= least.height && element.offsetWidth >= least.width;
  };
  const search = (start: HTMLElement, isFrame = false): HTMLElement[] => {
    const found: HTMLElement[] = [];
    const queue = [start];
    for (const element of queue) {
      if (!(isFrame && element === start) && scrolls(element)) {
        const inner = mayBeFrame(element) ? search(element, true).filter((each) => reachesEnd(each, element)) : [];
        found.push(...(inner.length > 0 ? inner : [element]));
        continue;
      }
      let [visits, misses] = [0, 0];
      for (
        let child = element.firstElementChild as HTMLElement | null;
        child && misses < MAX_MISSES;
        child = child.nextElementSibling as HTMLElement | null
      ) {
        if (++visits > MAX_VISITS || queue.length === MAX_VISITS) break;
        if (fills(child) && !child.matches('textarea, dialog, [data-coordinator], [data-scrollwork-role="float"]'))
          queue.push(child);
        else if (child.offsetHeight > 0) misses++;
      }
    }
    return found;
  };
  const lists = search(container);
  // If all of it is inert, that is for a modal sheet.
  const isWaiting = (list: HTMLElement): boolean => {
    const branch = list.closest('[inert]');
    return branch !== container && container.contains(branch);
  };
  const list = lists.find((each) => !isWaiting(each));
  return { list, peers: lists.filter(isWaiting) };
}
