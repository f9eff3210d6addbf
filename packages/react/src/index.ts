export { CoordinatorLayout, type CoordinatorLayoutProps } from './coordinator-layout.js';
export { layoutProps } from './layout-props.js';
export { LoadingLayout, type LoadingLayoutProps } from './loading-layout.js';
export { Sheet, type SheetProps } from './sheet.js';
export { useAppBarOffset } from './use-app-bar-offset.js';
export { useCoordinator } from './use-coordinator.js';
export { usePullToRefresh } from './use-pull-to-refresh.js';
export { useScrollworkEvent } from './use-scrollwork-event.js';
export { useSnackbar } from './use-snackbar.js';
