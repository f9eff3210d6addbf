export interface FabAttributes {
  fabSize: 'standard' | 'mini' | 'extended';
  autoHide: boolean;
  hideOnScroll: boolean;
  shrinkOnScroll: boolean;
}

export interface FabEvents {
  /** A FAB or a bottom bar has begun to show or hide. */
  'scrollwork:visibility': CustomEvent<{ shown: boolean }>;
}
