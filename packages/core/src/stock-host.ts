// What the page loads if it has to run the stock engine itself.
import { STOCK_BEHAVIORS } from './features/stock.js';
import { createHost as createHostOf } from './host/create-host.js';
import type { Host } from './protocol.js';

export const createHost = (): Host => createHostOf(STOCK_BEHAVIORS);
