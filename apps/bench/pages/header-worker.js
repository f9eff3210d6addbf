import { serve } from '@scrollwork/core';
import { flyingAvatar } from '../../gallery/behaviors/flying-avatar.js';
import { follower } from './follower.js';

serve([flyingAvatar, follower]);
