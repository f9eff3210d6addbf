// The list of features. A page side is fetched when an element first has its behavior, unless a command has brought it.
import type { PageSides } from '../kernel/public.js';
import type { AppBarAttributes } from './app-bar/types.js';
import type { FabAttributes, FabEvents } from './fab/types.js';
import type { SheetAttributes, SheetEvents } from './sheets/types.js';
import type { SwipeAttributes, SwipeEvents } from './swipe/types.js';
import type { TabsAttributes, TabsEvents } from './tabs/types.js';

export interface StockAttributes
  extends AppBarAttributes,
    FabAttributes,
    SheetAttributes,
    SwipeAttributes,
    TabsAttributes {}

export interface StockEvents extends FabEvents, SheetEvents, SwipeEvents, TabsEvents {}

export const STOCK_PAGE_SIDES: PageSides = {
  sheet: { load: async () => (await import('./sheets/page-side.js')).sheetSide },
  sticky: { load: async () => (await import('./sticky/page-side.js')).stickySide, forAll: true },
  tabs: { load: async () => (await import('./tabs/page-side.js')).tabsSide },
  pager: { load: async () => (await import('./tabs/page-side.js')).pagerSide },
  'swipe-dismiss': { load: async () => (await import('./swipe/page-side.js')).swipeDismissSide },
  'swipe-actions': { load: async () => (await import('./swipe/page-side.js')).swipeActionsSide, forAll: true },
};
