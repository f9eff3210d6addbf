export interface TabsAttributes {
  /** The id of the pager that the tabs belong to. */
  pager: string;
  /** The tabs are links to sections of the page. */
  followSections: boolean;
  selectedIndex: number;
  /** On a pager: whether the user can turn it by a swipe, a drag, the wheel or the arrow keys. */
  swipeable: boolean;
  tabMode: 'fixed' | 'scrollable' | 'auto';
  tabGravity: 'fill' | 'center' | 'start';
}

export interface TabsEvents {
  /** Another tab is selected, or the selected one has another index. */
  'scrollwork:tab': CustomEvent<{ index: number }>;
  /** The same for a pager's pages. */
  'scrollwork:page': CustomEvent<{ index: number }>;
}
