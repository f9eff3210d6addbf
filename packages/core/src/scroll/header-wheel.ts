import type { ScrollerKind } from '../protocol.js';

export interface HeaderWheel {
  readonly scroller: ScrollerKind;
  /** It is a pinch on a trackpad, or is turned with Ctrl. */
  readonly zooms: boolean;
  /** It is over something in the header that scrolls by itself, such as a menu. */
  readonly isTaken: boolean;
}

/** Whether a wheel over the header has to be passed on. A header outside the scroller is out of the wheel's reach. */
export function relaysWheel({ scroller, zooms, isTaken }: HeaderWheel): boolean {
  return scroller === 'inner' && !zooms && !isTaken;
}
