// The stock behaviors as users get them. Their options are public. Their state and parts are private, unless named here.
// Each call is marked as pure, so that a bundler drops the features that a worker does not list.
import type { Behavior } from '../behavior/define-behavior.js';
import { type AppBarState, appBar as ownAppBar } from './app-bar/app-bar.js';
import { scrollingView as ownScrollingView } from './app-bar/scrolling-view.js';
import { hideOnScroll as ownHideOnScroll } from './bottom-bar/hide-on-scroll.js';
import { hideWithAppBar as ownHideWithAppBar } from './bottom-bar/hide-with-app-bar.js';
import { fab as ownFab } from './fab/fab.js';
import { pullToRefresh as ownPullToRefresh } from './pull-to-refresh/pull-to-refresh.js';
import { bottomSheet as ownBottomSheet } from './sheets/bottom-sheet.js';
import { drawer as ownDrawer, sideSheet as ownSideSheet } from './sheets/side-sheet.js';
import { snackbar as ownSnackbar } from './snackbar/snackbar.js';
import { sticky as ownSticky } from './sticky/sticky.js';
import { swipeActions as ownSwipeActions } from './swipe/swipe-actions.js';
import { swipeDismiss as ownSwipeDismiss } from './swipe/swipe-dismiss.js';
import { pager as ownPager } from './tabs/pager.js';
import { tabs as ownTabs } from './tabs/tabs.js';

type Nothing = Record<never, never>;

function withPublicType<Options, State = Nothing>(
  behavior: { readonly options?: Options },
  _state?: State,
): Behavior<Options, State, Nothing> {
  return behavior as Behavior<Options, State, Nothing>;
}

/** A column of rows that leaves and returns with the scroll. */
export const appBar = /* @__PURE__ */ withPublicType(ownAppBar, {} as AppBarState);
/** The content, whose top follows the app bar's bottom. */
export const scrollingView = /* @__PURE__ */ withPublicType(ownScrollingView);
/** Anything in the content that sticks below the app bar. */
export const sticky = /* @__PURE__ */ withPublicType(ownSticky);
/** A floating action button. */
export const fab = /* @__PURE__ */ withPublicType(ownFab);
/** A bottom bar that slides away when the list scrolls down. */
export const hideOnScroll = /* @__PURE__ */ withPublicType(ownHideOnScroll);
/** A bottom bar that leaves in step with the app bar. */
export const hideWithAppBar = /* @__PURE__ */ withPublicType(ownHideWithAppBar);
/** The place where a coordinator's snackbars appear. */
export const snackbar = /* @__PURE__ */ withPublicType(ownSnackbar);
/** A panel that is dragged up from the bottom. Its `bounds` are the panel's. */
export const bottomSheet = /* @__PURE__ */ withPublicType(ownBottomSheet);
/** A panel that slides in from the side. Its `bounds` are the panel's. */
export const sideSheet = /* @__PURE__ */ withPublicType(ownSideSheet);
/** A side sheet at the start edge. */
export const drawer = /* @__PURE__ */ withPublicType(ownDrawer);
/** Anything that a drag to the side removes. */
export const swipeDismiss = /* @__PURE__ */ withPublicType(ownSwipeDismiss);
/** A row that a swipe moves aside to show its actions. */
export const swipeActions = /* @__PURE__ */ withPublicType(ownSwipeActions);
/** A row of tabs with a sliding indicator. */
export const tabs = /* @__PURE__ */ withPublicType(ownTabs);
/** Pages side by side. */
export const pager = /* @__PURE__ */ withPublicType(ownPager);
/** The spinner of pull to refresh. */
export const pullToRefresh = /* @__PURE__ */ withPublicType(ownPullToRefresh);
