// The stock worker.
import { STOCK_BEHAVIORS } from './features/stock.js';
import { startServing } from './host/serve.js';

startServing(STOCK_BEHAVIORS);
