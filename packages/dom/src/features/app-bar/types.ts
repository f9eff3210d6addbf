import type { ScrollFlag } from '@scrollwork/core/features/app-bar/shared';
import type { Gravity } from '@scrollwork/core/shared';
import type { OneOrMore } from '../../helpers/one-or-more.js';

type TitleOptions<End extends string> = {
  [Name in `${End}Title${'Margin' | `Margin${'Start' | 'End' | 'Top' | 'Bottom'}` | 'TextSize'}`]: number | string;
} & Record<`${End}TitleGravity`, OneOrMore<Gravity>> &
  Record<`${End}TitleTextColor`, string>;

export interface AppBarAttributes extends TitleOptions<'expanded'>, TitleOptions<'collapsed'> {
  liftOnScroll: boolean;
  scrollFlags: OneOrMore<ScrollFlag>;
  contentScrim: string;
  scrimVisibleHeightTrigger: number | string;
  scrimAnimationDuration: number;
  collapseMode: 'pin' | 'parallax' | 'title' | 'subtitle' | 'none';
  parallaxMultiplier: number;
  overlapTop: number | string;
  virtualList: boolean;
  tolerance: number | string;
  held: boolean;
}
