import type { SheetMessage } from '@scrollwork/core/features/sheets/shared';
import type { CoordinatorContext } from '../../kernel/public.js';

/** Sends a message that any kind of sheet takes. */
export function sendToSheet(coordinator: CoordinatorContext, sheet: HTMLElement, message: SheetMessage): void {
  coordinator.send(sheet, message, 'sheet');
}

/** Works across frames, where `instanceof` does not. */
export function isDialog(element: Element): element is HTMLDialogElement {
  return element.localName === 'dialog';
}
