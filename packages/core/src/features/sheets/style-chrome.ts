import type { SheetChild } from './model.js';
import type { RestingState } from './travel.js';

/** Tells the stylesheet where the runway ends, where native scrolling snaps, and where the shield over the panel is. */
export function styleChrome(sheet: SheetChild): void {
  const { extents, stops, resting, floor, size, lifted } = sheet.state;
  const snapAt = (stop: RestingState): number =>
    extents[stop === resting || stops.includes(stop) ? stop : 'expanded'] - floor;
  const { x = 0, width = 0 } = sheet.parts.panel[0]?.box ?? {};
  const lengths = {
    runway: size - floor,
    collapsed: snapAt('collapsed'),
    half: snapAt('half-expanded'),
    expanded: snapAt('expanded'),
    extent: extents.expanded,
    start: x,
    width,
  };
  for (const chrome of sheet.parts.chrome) {
    for (const [name, length] of Object.entries(lengths)) chrome.setStyle(`--scrollwork-sheet-${name}`, `${length}px`);
    chrome.setStyle('--scrollwork-sheet-shield', lifted ? 'auto' : 'none');
  }
  // For its own pseudo-elements and its page side. Both ways, since only some browsers' CSS can read an attribute.
  sheet.setData('scrollwork-sheet-runway', String(lengths.runway));
  sheet.setStyle('--scrollwork-sheet-runway', `${lengths.runway}px`);
  sheet.setStyle('--scrollwork-sheet-expanded', `${lengths.expanded}px`);
}
