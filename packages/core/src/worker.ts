// The stock worker.
import { STOCK_BEHAVIORS } from './features/stock.js';
import { serveOnly } from './host/serve.js';

serveOnly(STOCK_BEHAVIORS);
