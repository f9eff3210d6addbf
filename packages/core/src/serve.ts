import type { AnyBehavior } from './behavior/define-behavior.js';
import { STOCK_BEHAVIORS } from './features/stock.js';
import { type ServedBehaviors, startServing } from './host/serve.js';
import { prepareBehaviors } from './serve-only.js';

/** Makes this worker run the page's coordinators, with `behaviors` beside the stock ones. Elsewhere it starts nothing. */
export function serve(behaviors: readonly AnyBehavior[] = []): ServedBehaviors {
  return startServing([...STOCK_BEHAVIORS, ...prepareBehaviors(behaviors)]);
}
