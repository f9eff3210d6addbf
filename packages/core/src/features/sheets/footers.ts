import type { View } from '../../behavior/view.js';
import { clamp } from '../../geometry.js';
import type { SheetChild } from './model.js';
import { extentAt, extentOf, fullExtent, NEAR, scrolledInside } from './travel.js';

/** The least and the most distance from the panel's top to the footer's sticky edge. The page side sets it. */
const SPAN = '--scrollwork-footer-span';

/** What sticks to the bottom of the sheet. The page side finds and marks them. */
export const FOOTER = { select: '[data-scrollwork-footer]', css: [SPAN] } as const;

/** Layout sticks a footer to the scroller. When that is `displaced` by a transform, this keeps the footer on screen. */
export function pinFooters(sheet: SheetChild, footers: readonly View[], displaced: boolean): void {
  for (const footer of footers) {
    const [least = 0, most = 0] = (footer.css[SPAN] ?? '').split(' ').map(Number);
    const atRest = extentAt(sheet.state, sheet.state.resting);
    const hasRisen = sheet.state.scrolling && extentOf(sheet) >= atRest + NEAR;
    const laidOutAt = sheet.state.lifted || hasRisen ? fullExtent(sheet.state) : atRest;
    const edgeAt = (extent: number): number => clamp(extent + scrolledInside(sheet), least, most);
    footer.y = displaced ? edgeAt(extentOf(sheet)) - edgeAt(laidOutAt) : 0;
  }
}
