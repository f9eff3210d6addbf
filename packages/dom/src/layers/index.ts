// What lies on top of a document: our open sheets. The page's own popups are found by helpers/popups.ts.
// Features import this file only.
export { type Dismissal, Layer, type LayerOwner, type LayerState } from './layer.js';
export { type LayerStack, layersOf } from './stack.js';
