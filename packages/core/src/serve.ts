import type { AnyBehavior } from './behavior/define-behavior.js';
import { STOCK_BEHAVIORS } from './features/stock.js';
import { type ServedBehaviors, serveOnly } from './host/serve.js';
import { withChecks } from './mistakes/checked.js';

/** Makes this worker run the page's coordinators, with `behaviors` beside the stock ones. Elsewhere it starts nothing. */
export function serve(behaviors: readonly AnyBehavior[] = []): ServedBehaviors {
  return serveOnly([...STOCK_BEHAVIORS, ...withChecks(behaviors, STOCK_BEHAVIORS)]);
}
