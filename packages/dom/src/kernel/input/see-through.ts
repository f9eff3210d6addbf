import { MarkSet } from '../../helpers/marks.js';

/** Milliseconds without a scroll event after which a list is taken to rest. */
const REST = 100;

/**
 * On a touch screen, the runway of a list that lies over the header is clipped away, so that the header can be pressed.
 * This tells the stylesheet how much runway is left. While the list scrolls, nothing is clipped.
 */
export function followSeeThrough(root: HTMLElement, signal: AbortSignal): void {
  const marks = new MarkSet();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onScroll = ({ target }: Event): void => {
    const list = target as HTMLElement;
    if (!list.hasAttribute('data-scrollwork-see-through')) return;
    const set = (length: number): void => marks.of(list).setStyle({ '--scrollwork-scrolled': `${length}px` });
    set(1e5);
    clearTimeout(timer);
    timer = setTimeout(() => signal.aborted || set(Math.min(list.scrollTop, 1e5)), REST);
  };
  root.addEventListener('scroll', onScroll, { signal, capture: true });
  signal.addEventListener('abort', () => marks.keepOnly([]));
}
