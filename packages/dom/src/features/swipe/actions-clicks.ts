import { TOUCH_SLOP } from '@scrollwork/core/features/swipe/shared';
import { FIELD } from '../../helpers/focus.js';
import type { PageContext } from '../../kernel/public.js';
import type { ActionsFocus } from './actions-focus.js';
import type { ActiveRows } from './active-rows.js';

/** A menu needs its button to stay where it is. */
const KEEPS_OPEN = '[aria-haspopup], [popovertarget], [data-swipe-actions] [popover]';

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** An action closes its row. So does a tap on the content of an open row, which then does nothing else. */
export function followClicks(rows: ActiveRows, focus: ActionsFocus, { root, signal }: PageContext): void {
  let mouseDownAt: number | undefined;
  const onDown = ({ pointerType, clientX }: PointerEvent): void => {
    mouseDownAt = pointerType === 'mouse' ? clientX : undefined;
  };

  const onClick = (event: MouseEvent): void => {
    const element = rows.around(event);
    const row = rows.find(element);
    const target = event.target as Element;
    // Keys and scripts click with no `detail`.
    const isPressed = event.detail > 0;
    const wasDragged = isPressed && Math.abs(event.clientX - (mouseDownAt ?? event.clientX)) > TOUCH_SLOP;
    if (!element || event.defaultPrevented) return;
    // On a busy page a drag can be over before the engine has taken it.
    if (wasDragged && !target.closest(`${FIELD}, [role="slider"]`)) swallow(event);
    if (wasDragged || !row?.side) return;

    const isAction = row.scroller.sideOf(target) !== undefined;
    if (isAction && target.closest(KEEPS_OPEN)) return;
    if (isAction) focus.keepPlace(element);
    else if (isPressed && row.isOpen) swallow(event);
    row.close();
  };
  root.addEventListener('pointerdown', onDown, { capture: true, passive: true, signal });
  root.addEventListener('click', onClick, { capture: true, signal });
}
