import type { AppBarMessage, AppBarOffset } from '@scrollwork/core/features/app-bar/shared';
import { labelOf, requireElement } from '../../helpers/label.js';
import { onPrivate } from '../../helpers/own-events.js';
import { contextOf } from '../../kernel/public.js';

export interface AppBar {
  /** Expands or collapses the bar, and leaves the list where it is. Animated unless `animate` is false. */
  setExpanded(expanded: boolean, options?: { animate?: boolean }): void;
  /**
   * Calls `listener` with where the bar is, and again whenever it moves or its range changes. Returns the function that
   * stops that. It can be called before `coordinate`.
   */
  onOffset(listener: (offset: AppBarOffset) => void): () => void;
}

interface Audience {
  size: number;
  last?: AppBarOffset;
}

/** An attribute rather than a message, so that it outlasts a coordinator, and a time in which the bar is not displayed. */
const WATCHED = 'data-offset-watched';
const audiences = new WeakMap<Element, Audience>();

function watchOffset(bar: HTMLElement, listener: (offset: AppBarOffset) => void): () => void {
  const audience = audiences.get(bar) ?? { size: 0 };
  const life = new AbortController();
  const { signal } = life;
  let heard = false;
  const tell = (offset: AppBarOffset): void => {
    heard = true;
    audience.last = offset;
    listener(offset);
  };
  audiences.set(bar, audience);
  audience.size++;
  bar.toggleAttribute(WATCHED, true);
  onPrivate(bar, 'bar-offset', signal, tell);
  queueMicrotask(() => audience.last && !heard && !signal.aborted && tell(audience.last));
  signal.addEventListener('abort', () => {
    // A tick later, so that a listener that is only being replaced costs no measurement.
    queueMicrotask(() => {
      if (--audience.size > 0) return;
      audiences.delete(bar);
      bar.removeAttribute(WATCHED);
    });
  });
  return () => life.abort();
}

/** Until it is coordinated, any behavior's name could be that of an extension. */
function mayBeAppBar(element: HTMLElement): boolean {
  const isNamed = element.hasAttribute('data-layout-behavior');
  try {
    return contextOf(element).has(element, 'app-bar') ?? isNamed;
  } catch {
    return isNamed;
  }
}

/** The commands of an element with `data-layout-behavior="app-bar"`. */
export function appBar(element: Element | null): AppBar {
  requireElement(element, 'appBar');
  return {
    setExpanded(expanded, { animate = true } = {}) {
      const message: AppBarMessage = { expanded: Boolean(expanded), animate: Boolean(animate) };
      contextOf(element).send(element, message, 'app-bar');
    },
    onOffset(listener) {
      if (typeof listener !== 'function') throw new TypeError(`onOffset() on ${labelOf(element)} needs a function.`);
      if (!mayBeAppBar(element))
        throw new Error(`${labelOf(element)} has no offset. It needs data-layout-behavior="app-bar".`);
      return watchOffset(element, listener);
    },
  };
}
