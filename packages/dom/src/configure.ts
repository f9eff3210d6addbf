import {
  type Gravity,
  kebabCase,
  type RestingState,
  type ScrollFlag,
  type Side,
  type SwipeDirection,
} from '@scrollwork/core/shared';
import { requireElement } from './helpers/label.js';

type OneOrMore<Word> = Word | readonly Word[];

type TitleOptions<End extends string> = {
  [Name in `${End}Title${'Margin' | `Margin${'Start' | 'End' | 'Top' | 'Bottom'}` | 'TextSize'}`]: number;
} & Record<`${End}TitleGravity`, OneOrMore<Gravity>> &
  Record<`${End}TitleTextColor`, string>;

/** Every `data-*` attribute, in camel case. Lengths are pixels and durations milliseconds. Augment it with your own. */
export interface ElementOptions extends TitleOptions<'expanded'>, TitleOptions<'collapsed'> {
  layoutBehavior: string;

  gravity: OneOrMore<Gravity>;
  /** The id of another element in the coordinator. */
  anchor: string;
  anchorGravity: OneOrMore<Gravity>;
  keyline: number;
  /** On the root. */
  keylines: readonly number[];
  insetEdge: Side | 'none';
  dodgeInsetEdges: OneOrMore<Side | 'all' | 'none'>;

  liftOnScroll: boolean;
  scrollFlags: OneOrMore<ScrollFlag>;
  contentScrim: string;
  scrimVisibleHeightTrigger: number;
  scrimAnimationDuration: number;
  collapseMode: 'pin' | 'parallax' | 'title' | 'none';
  parallaxMultiplier: number;
  overlapTop: number;

  fabSize: 'standard' | 'mini';
  autoHide: boolean;
  hideOnScroll: boolean;

  peekHeight: number | 'auto';
  hideable: boolean;
  skipCollapsed: boolean;
  fitToContents: boolean;
  halfExpandedRatio: number;
  expandedOffset: number;
  draggable: boolean;
  initialState: RestingState;
  handleLabel: string;
  /** On an element in a sheet, to take the stock handle's place. */
  sheetHandle: true;
  sheetEdge: 'start' | 'end';

  swipeDirection: SwipeDirection;
  dragDismissDistance: number;
  startAlphaSwipeDistance: number;
  endAlphaSwipeDistance: number;

  /** The id of the pager that the tabs belong to. */
  pager: string;
  selectedIndex: number;
  tabMode: 'fixed' | 'scrollable' | 'auto';
  tabGravity: 'fill' | 'center' | 'start';
}

/** Sets an element's options, before or after `coordinate`. It writes the attributes; null removes one. */
export function configure(
  element: Element | null,
  options: { readonly [Name in keyof ElementOptions]?: ElementOptions[Name] | null },
): void {
  requireElement(element, 'configure');
  for (const [name, value] of Object.entries(options)) {
    const attribute = `data-${kebabCase(name)}`;
    if (value === null) element.removeAttribute(attribute);
    else if (value !== undefined) element.setAttribute(attribute, [value].flat().join(' '));
  }
}
