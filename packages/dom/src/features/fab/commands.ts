import type { FabMessage } from '@scrollwork/core/features/fab/shared';
import { requireElement } from '../../helpers/label.js';
import { contextOf } from '../../kernel/public.js';

export interface Fab {
  /** Undoes `hide`, or a scroll that hid it. It still stays away while the bar it is anchored to is collapsed. */
  show(): void;
  /** Hides it until `show`, whatever scrolls. */
  hide(): void;
}

/** The commands of an element with `data-layout-behavior="fab"`. */
export function fab(element: Element | null): Fab {
  requireElement(element, 'fab');
  const set = (message: FabMessage): void => contextOf(element).send(element, message, 'fab');
  return { show: () => set({ shown: true }), hide: () => set({ shown: false }) };
}
