import { serve } from '@scrollwork/core';
import { follower } from './follower.js';
import { timeReports } from './time-reports.js';

timeReports();
serve([follower]);
