import { serve } from '@scrollwork/core';
import { cartFab } from './cart-fab.js';
import { fadingBanner } from './fading-banner.js';
import { flyingAvatar } from './flying-avatar.js';
import { mirrorBar } from './mirror-bar.js';
import { rating } from './rating.js';
import { readingProgress } from './reading-progress.js';
import { reveal } from './reveal.js';
import { risingList } from './rising-list.js';
import { stretch } from './stretch.js';

export default serve([
  risingList,
  mirrorBar,
  cartFab,
  flyingAvatar,
  fadingBanner,
  rating,
  readingProgress,
  reveal,
  stretch,
]);
