import { answerClick, TOUCH_SLOP } from '@scrollwork/core/features/swipe/shared';
import { FIELD } from '../../helpers/focus.js';
import { hasPopupOver } from '../../helpers/popups.js';
import type { PageContext } from '../../kernel/public.js';
import type { ActionsFocus } from './actions-focus.js';
import type { ActiveRows } from './active-rows.js';
import { MENU_BUTTON } from './row-scroller.js';

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Carries out core's `answerClick`, and keeps a mouse's drag from ending in a click. */
export function followClicks(rows: ActiveRows, focus: ActionsFocus, { root, signal }: PageContext): void {
  /** The press that the next click belongs to. `mouseX` is undefined for a finger. */
  let press: { mouseX: number | undefined; hadPopup: boolean } | undefined;
  const onPress = (event: PointerEvent): void => {
    press = {
      mouseX: event.pointerType === 'mouse' ? event.clientX : undefined,
      // By the time of the click, the popup has closed.
      hadPopup: rows.all.some((row) => row.isOpen && hasPopupOver(row.scroller.element, event)),
    };
  };

  const onClick = (event: MouseEvent): void => {
    // Keys and scripts click with no `detail`.
    const isPressed = event.detail > 0;
    const { mouseX = event.clientX, hadPopup = false } = (isPressed && press) || {};
    if (isPressed) press = undefined;
    const element = rows.reachedBy(event);
    if (!element || event.defaultPrevented) return;
    const target = event.target as Element;
    // On a busy page a drag can be over before the engine has taken it.
    if (Math.abs(event.clientX - mouseX) > TOUCH_SLOP) {
      if (!target.closest(`${FIELD}, [role="slider"]`)) swallow(event);
      return;
    }
    const row = rows.find(element);
    if (!row) return;
    const on = !row.scroller.sideOf(target) ? 'content' : target.closest(MENU_BUTTON) ? 'menu' : 'action';
    const { closes, isSwallowed } = answerClick(row.state, { on, isPressed, hadPopup });
    if (isSwallowed) swallow(event);
    if (closes && on === 'action') focus.keepPlace(element);
    if (closes) row.close();
  };
  root.addEventListener('pointerdown', onPress, { capture: true, passive: true, signal });
  root.addEventListener('click', onClick, { capture: true, signal });
}
