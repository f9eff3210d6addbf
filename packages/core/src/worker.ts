// The stock worker.
import { serve } from './serve.js';

serve();
