import { defineBehavior } from '../../behavior/define-behavior.js';
import type { Pointer } from '../../behavior/hooks.js';
import { option } from '../../behavior/option.js';
import { SWIPE_SIDES, type SwipeSide } from './action-stops.js';
import { isYielded } from './page-edge.js';

export interface ActionsCommand {
  /** Null closes the row. */
  side: SwipeSide | null;
  animate: boolean;
}

/** What a row tells the page side. */
export interface ActionsEvents {
  /** A step of a mouse's drag. */
  'actions-drag': Pick<Pointer, 'phase' | 'dx' | 'vx'>;
  'actions-command': ActionsCommand;
}

const SIDE = { swipeActions: option.choice(SWIPE_SIDES), fullSwipe: option.boolean(true) };

/**
 * A row that a swipe moves aside to show its actions. A finger scrolls it natively, by the rules in `action-row.ts`.
 * The engine's part is to say when a mouse drags the row, and not a pager around it or a slider inside.
 */
export const swipeActions = defineBehavior({
  name: 'swipe-actions',
  role: 'inline',
  lazy: true,
  pointers: 'own',
  options: { swipeMenu: option.boolean(true) },
  parts: { sides: { select: ':scope > [data-swipe-actions]', options: SIDE } },

  onInterceptPointer(row, pointer) {
    const side = pointer.dx > 0 !== row.parent.rtl ? 'start' : 'end';
    const canMove =
      pointer.data.state?.startsWith('open-') || row.parts.sides.some(({ options }) => options.swipeActions === side);
    return canMove && !isYielded(pointer) && pointer.pointerType === 'mouse' && pointer.drags(row, 'x');
  },

  onPointer: (row, { phase, dx, vx }) => row.emit<ActionsEvents>('actions-drag', { phase, dx, vx }),
  onMessage: (row, command: ActionsCommand) => row.emit<ActionsEvents>('actions-command', command),
});
