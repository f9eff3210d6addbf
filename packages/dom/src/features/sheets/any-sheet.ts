import type { SheetMessage, Stop } from '@scrollwork/core/features/sheets/shared';
import type { CoordinatorContext } from '../../kernel/public.js';

/** What the commands and the page side both know of a sheet. */
interface Status {
  /** The last request was to hide. If not, a `hidden` from the engine answers an earlier one. */
  leaving?: boolean;
  /** A dialog keeps its result in `returnValue`. Other sheets keep theirs here. */
  result?: string;
  /** Resolves the last `open()`. */
  answer?(): void;
  /** Tells the page side that a command is about to show the sheet, or to move it. */
  prepare?(): void;
}

/** On the element, as each chunk has its own copy of this module. */
const STATUS = Symbol.for('scrollwork.sheet');

export function statusOf(sheet: HTMLElement & { [STATUS]?: Status }): Status {
  sheet[STATUS] ??= {};
  return sheet[STATUS];
}

/** Sends a message that any kind of sheet takes. */
export function sendToSheet(coordinator: CoordinatorContext, sheet: HTMLElement, message: SheetMessage): void {
  coordinator.send(sheet, message, 'sheet');
}

/** Every way to `hidden` ends here, once nobody can refuse it any more. */
export function moveSheet(
  coordinator: CoordinatorContext,
  sheet: HTMLElement,
  state: Stop | 'open',
  animate = true,
): void {
  statusOf(sheet).leaving = state === 'hidden';
  sendToSheet(coordinator, sheet, { type: 'set', state, animate });
}

/** Works across frames, where `instanceof` does not. */
export function isDialog(element: Element): element is HTMLDialogElement {
  return element.localName === 'dialog';
}

/** What `open()` will resolve with. */
export function setResult(sheet: HTMLElement, result?: string): void {
  if (isDialog(sheet)) sheet.returnValue = result ?? '';
  statusOf(sheet).result = result;
}

/** Asks the page by a `cancel` event. */
export const mayClose = (sheet: HTMLElement): boolean => sheet.dispatchEvent(new Event('cancel', { cancelable: true }));
