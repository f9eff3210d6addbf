// What has to follow the sheet in the stack of layers: a scrim of our own, and the floats that are anchored to it.
import type { SheetStatus } from '@scrollwork/core/features/sheets/shared';
import { findReferenced } from '../../helpers/find-referenced.js';
import { createScrollTimeline } from '../../helpers/scroll-timeline.js';
import { layersOf } from '../../layers/index.js';
import type { SheetContext, SheetPart } from './context.js';

/** The engine fades a `::backdrop` itself. A finger moves the sheet without us, so our scrim rides the same scroll. */
function fadeScrim(sheet: HTMLElement, context: SheetContext): () => void {
  const { scrim } = context.layer;
  let fade: { start: number; end: number; animation?: Animation } = { start: 0, end: 0 };
  const rideScroll = (status: SheetStatus | undefined = context.status): void => {
    const rides = status && !status.driven && scrim.element?.isConnected && !context.signal.aborted;
    const { start = 0, end = 0 } = (rides && status.scrim) || {};
    if (start === fade.start && end === fade.end) return;
    fade.animation?.cancel();
    const timeline = end > 0 && start >= 0 ? createScrollTimeline(sheet, context.axis) : undefined;
    const timing = { timeline, fill: 'both', rangeStart: `${start}px`, rangeEnd: `${end}px` } as const;
    fade = { start, end, animation: timeline && scrim.element?.animate({ opacity: [0, 1] }, timing) };
  };
  context.on('sheet-scrim', (opacity) => scrim.setOpacity(opacity));
  context.onStatus(rideScroll);
  context.signal.addEventListener('abort', () => rideScroll());
  return rideScroll;
}

/** A float that is anchored to a bottom sheet lies over it, also when the sheet has been raised over another. */
function raiseAnchored(sheet: HTMLElement, context: SheetContext): () => void {
  const { root } = context.page;
  return context.render((patches) => {
    const { plan, state } = context.layer;
    if (context.presentation !== 'bottom' || !plan || state.isModal || plan.level === state.ownLevel) return;
    for (const float of root.querySelectorAll<HTMLElement>(':scope > [data-anchor]')) {
      if (sheet.contains(findReferenced(root, float, 'data-anchor')))
        patches.set(float, {}, { '--scrollwork-level': String(plan.level + 1) });
    }
  });
}

export const layering: SheetPart = (sheet, context) => {
  for (const follow of [fadeScrim(sheet, context), raiseAnchored(sheet, context)])
    layersOf(sheet.ownerDocument).onChange(() => follow(), context.signal);
};
