import './template-types.js';

export { type LayoutRef, useAppBarOffset, useCoordinator, usePullToRefresh, useSnackbar } from './composables.js';
export { CoordinatorLayout, type CoordinatorLayoutProps } from './coordinator-layout.js';
export { Floating } from './floating.js';
export { Pager, type PagerProps } from './pager.js';
export { Sheet, type SheetProps } from './sheet.js';
