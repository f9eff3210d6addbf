import type { StockEvents } from './features/stock.js';

/** Events bubble, and can be heard with `addEventListener`. Augment this to type your own behaviors' events. */
export interface ScrollworkEventMap extends StockEvents {
  /** An error in the markup or a behavior. It is also logged, unless you call `preventDefault`. */
  'scrollwork:error': CustomEvent<Error>;
}

declare global {
  interface GlobalEventHandlersEventMap extends ScrollworkEventMap {}
  interface ElementEventMap extends ScrollworkEventMap {}
}
