import { serve } from '@scrollwork/core';
import { flight } from './flight.js';
import { follower } from './follower.js';

serve([flight, follower]);
