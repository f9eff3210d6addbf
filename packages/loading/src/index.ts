export { crossFade } from './cross-fade.js';
export { createIndicator, type Indicator, setIndicatorWorker } from './indicator/create-indicator.js';
export { LoadingHelper } from './loading-helper.js';
export { setToolbar } from './set-toolbar.js';
export type {
  Adapter,
  DecorAdapter,
  HelperOptions,
  LoadOptions,
  LoadResult,
  StockViews,
  Swap,
  SwapAnimation,
  ToolbarAction,
  ToolbarOptions,
  ViewContext,
  Words,
} from './types.js';
