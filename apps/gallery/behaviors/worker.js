import { serve } from '@scrollwork/core';
import { cartFab } from './cart-fab.js';
import { fadingBanner } from './fading-banner.js';
import { flyingAvatar } from './flying-avatar.js';
import { mirrorBar } from './mirror-bar.js';
import { rating } from './rating.js';
import { risingList } from './rising-list.js';

export default serve([risingList, mirrorBar, cartFab, flyingAvatar, fadingBanner, rating]);
