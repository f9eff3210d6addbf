// The list of features. A page side is fetched when an element first has its behavior, unless a command has brought it.
import { importFrom } from '../helpers/retry.js';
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

const MAIN_SIDES: PageSides = {
  sheet: { load: () => importFrom(() => import('./sheets/page-side.js'), 'sheetSide') },
  sticky: { load: () => importFrom(() => import('./sticky/page-side.js'), 'stickySide'), forAll: true },
  tabs: { load: () => importFrom(() => import('./tabs/page-side.js'), 'tabsSide') },
  pager: { load: () => importFrom(() => import('./tabs/page-side.js'), 'pagerSide') },
  'swipe-dismiss': { load: () => importFrom(() => import('./swipe/page-side.js'), 'swipeDismissSide') },
  'swipe-actions': { load: () => importFrom(() => import('./swipe/page-side.js'), 'swipeActionsSide'), forAll: true },
};

/** A list has one page side for each behavior, so a second one goes here. */
const SECOND_SIDES: PageSides = {
  'swipe-dismiss': { load: () => importFrom(() => import('./swipe/page-side.js'), 'dismissRowsSide'), forAll: true },
};

export const STOCK_PAGE_SIDES: readonly PageSides[] = [MAIN_SIDES, SECOND_SIDES];
