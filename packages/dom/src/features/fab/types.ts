export interface FabAttributes {
  fabSize: 'standard' | 'mini';
  autoHide: boolean;
  hideOnScroll: boolean;
}

export interface FabEvents {
  /** A FAB or a bottom bar has begun to show or hide. */
  'scrollwork:visibility': CustomEvent<{ shown: boolean }>;
}
