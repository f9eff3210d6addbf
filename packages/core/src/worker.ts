// The stock worker.
import { serve } from './host/serve.js';

serve();
