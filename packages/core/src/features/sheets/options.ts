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
export const MODAL_FROM_OPTION = { modalFrom: option.index() };
export const EDGE_OPTIONS = { sheetEdge: option.choice(['start', 'end']), swipeToOpen: option.boolean() };

const PRESENTATIONS = ['bottom', 'side', 'dialog'] as const;
export type Presentation = (typeof PRESENTATIONS)[number];
export const PRESENTATION_OPTION = { presentation: option.choice(PRESENTATIONS, 'bottom') };
/** It outranks the attribute, so that a media query can overrule the markup. */
export const PRESENTATION_PROPERTY = '--scrollwork-presentation';

/** Undefined if the property's value is empty or wrong. */
export const parsePresentation = (text: string): Presentation | undefined =>
  PRESENTATION_OPTION.presentation.parse(text.trim());

/** How a bottom sheet is to be shown, given its attributes and the computed value of the property. */
export const presentationOf = (attributes: Attributes, property: string): Presentation =>
  parsePresentation(property) ?? read(attributes).presentation;

/** The engine reports wrong values when it gets to them. */
const read = (attributes: Attributes) =>
  readOptions(
    { ...SHEET_OPTIONS, ...EDGE_OPTIONS, ...MODAL_FROM_OPTION, ...PRESENTATION_OPTION },
    { label: '', attributes },
    () => {},
  );

/** Whether the sheet is modal at every height. */
export function saysModal(attributes: Attributes, isDialog: boolean): boolean {
  const { modal, modalFrom } = read(attributes);
  return (isDialog || modal) && modalFrom === undefined;
}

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
