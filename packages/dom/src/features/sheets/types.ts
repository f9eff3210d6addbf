import type { RestingState, SheetState } from '@scrollwork/core/features/sheets/shared';

export interface SheetAttributes {
  /** Pixels, a CSS length or `auto`. */
  peekHeight: number | 'auto' | (string & {});
  hideable: boolean;
  skipCollapsed: boolean;
  fitToContents: boolean;
  halfExpandedRatio: number;
  expandedOffset: number | string;
  /** Pixels, or CSS lengths. */
  snapPoints: string | readonly (number | string)[];
  /** How a bottom sheet is shown, unless `--scrollwork-presentation` says otherwise. */
  presentation: 'bottom' | 'side' | 'dialog';
  scrollAtAnyHeight: boolean;
  modal: boolean;
  /** The index of the snap point from which up it is modal. */
  modalFrom: number;
  draggable: boolean;
  /** With `false`, only commands hide it. */
  dismissible: boolean;
  handleOnly: boolean;
  /** On an element in a sheet, so that a drag there does not move the sheet. */
  noDrag: boolean;
  swipeToOpen: boolean;
  initialState: RestingState;
  handleLabel: string;
  /** On an element in a sheet, to take the stock handle's place. */
  sheetHandle: true;
  sheetEdge: 'start' | 'end';
}

export interface SheetEvents {
  /** A sheet is in another state. */
  'scrollwork:state': CustomEvent<{ state: SheetState }>;
  /** A sheet has moved: -1 is hidden, 0 collapsed and 1 expanded. A side sheet goes from 0 to 1. */
  'scrollwork:slide': CustomEvent<{ offset: number }>;
  /** A sheet has come to rest at another of its `data-snap-points`. */
  'scrollwork:snap': CustomEvent<{ index: number }>;
}
