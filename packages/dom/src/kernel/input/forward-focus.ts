import { pathWithin } from '../../helpers/event-path.js';
import { boxOf } from '../../helpers/geometry.js';
import { lastInputIn } from '../../helpers/last-input.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import type { PointerSink } from './pointer-input.js';

/** Tells a child of the root when the focus moves into it, and when it leaves. */
export function forwardFocus(root: HTMLElement, viewIds: ViewIds, sink: PointerSink, signal: AbortSignal): void {
  const forward = (event: FocusEvent): void => {
    const path = pathWithin(event, root);
    const [target] = path;
    const child = path.at(-1);
    const [view] = child ? viewIds.viewsOf(child) : [];
    if (!target || view === undefined || child?.dataset.scrollworkRole === 'content') return;
    if (event.type === 'focusout') {
      if (!child?.contains(event.relatedTarget as Node | null)) sink.push({ type: 'blur', view });
      return;
    }
    const within = path.flatMap((element) => viewIds.viewsOf(element));
    const byKeyboard = !lastInputIn(root.ownerDocument).press;
    sink.push({ type: 'focus', view, box: boxOf(target, sink.origin()), within, byKeyboard });
  };
  for (const type of ['focusin', 'focusout'] as const) root.addEventListener(type, forward, { signal });
}
