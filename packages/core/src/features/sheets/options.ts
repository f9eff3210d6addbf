// The options that the page needs before the engine has ever laid a sheet out. Both read them with the same parser.
import { option } from '../../behavior/option.js';
import { readOptions } from '../../behavior/read-options.js';
import type { Attributes } from '../../protocol.js';

/** Those that every sheet has. */
export const SHEET_OPTIONS = {
  draggable: option.boolean(true),
  handleOnly: option.boolean(),
  modal: option.boolean(),
  dismissible: option.boolean(true),
};
export const EDGE_OPTIONS = { sheetEdge: option.choice(['start', 'end']), swipeToOpen: option.boolean() };

/** The engine reports wrong values when it gets to them. */
const read = (attributes: Attributes) =>
  readOptions({ ...SHEET_OPTIONS, ...EDGE_OPTIONS }, { label: '', attributes }, () => {});

/** Whether `data-modal` is on. */
export const saysModal = (attributes: Attributes): boolean => read(attributes).modal;

/** Whether `data-dismissible` is on. */
export const saysDismissible = (attributes: Attributes): boolean => read(attributes).dismissible;

export interface SwipeOptions {
  readonly isWanted: boolean;
  readonly edge: 'start' | 'end';
}

/** Whether a swipe opens the sheet, and from which edge. */
export function swipeOptions(attributes: Attributes, usualEdge: SwipeOptions['edge']): SwipeOptions {
  const { swipeToOpen, draggable, sheetEdge = usualEdge } = read(attributes);
  return { isWanted: swipeToOpen && draggable, edge: sheetEdge };
}
