import type { View } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import type { SheetChild } from './model.js';
import { extentAt, extentOf, fullExtent, NEAR, scrolledInside } from './travel.js';

/** What sticks to the bottom of the sheet. The page side finds and marks them. A sheet inside has its own. */
export const FOOTER = { select: '[data-scrollwork-footer]:not(:scope [data-scrollwork-scrolls] *)' } as const;

/** Layout sticks a footer to the scroller. When that is `displaced` by a transform, this keeps the footer on screen. */
export function pinFooters(sheet: SheetChild, footers: readonly View[], displaced: boolean): void {
  for (const [index, footer] of footers.entries()) {
    const { least = 0, most = 0 } = sheet.state.page?.footers[index] ?? {};
    const atRest = extentAt(sheet.state, sheet.state.resting);
    const hasRisen = sheet.state.scrolling && extentOf(sheet) >= atRest + NEAR;
    const laidOutAt = sheet.state.driven || hasRisen ? fullExtent(sheet.state) : atRest;
    const edgeAt = (extent: number): number => clamp(extent + scrolledInside(sheet), least, most);
    footer.y = displaced ? edgeAt(extentOf(sheet)) - edgeAt(laidOutAt) : 0;
  }
}
