import { RESTING_STATES, type RestingState, type SheetState } from '@scrollwork/core/features/sheets/shared';
import { spelling } from '@scrollwork/core/shared';
import { isDialog, labelOf, requireElement } from '../../helpers/label.js';
import { contextOf } from '../../kernel/public.js';
import { SheetController } from './controller.js';
import { sheetSide } from './page-side.js';

export interface Sheet {
  /** As `data-state` shows it. `hidden` until the first layout. */
  readonly state: SheetState;
  /** The index in `data-snap-points` at which it rests or last rested, if it did at one. */
  readonly snapPoint: number | undefined;
  /** Goes to one of `data-snap-points`, as `setState` does to a state. */
  snapTo(index: number, options?: { animate?: boolean }): void;
  /** Animated unless `animate` is false. A closed modal sheet opens in that state. */
  setState(state: RestingState, options?: { animate?: boolean }): void;
  /**
   * Opens a modal sheet in its initial state, and expands any other. Either takes the focus. Resolves once it is hidden
   * again, with what `close` or a `<form method="dialog">` gave, or with undefined if the user dismissed it. Another
   * `open()` resolves it at once, so that no two callers get one answer.
   */
  open(): Promise<string | undefined>;
  /** Hides it, without asking. */
  close(result?: string): void;
  /** Hides it unless a listener prevents its `cancel` event. */
  requestClose(result?: string): void;
}

/** Undefined if the coordinator failed to start, and so would never show the sheet or close it. */
function controllerOf(element: HTMLElement): SheetController | undefined {
  const coordinator = contextOf(element, { pageSides: { sheet: sheetSide } });
  return coordinator.signal.aborted ? undefined : SheetController.of(element, coordinator);
}

/** The commands of a bottom sheet, a side sheet or a drawer. */
export function sheet(element: Element | null): Sheet {
  requireElement(element, 'sheet');
  return {
    get state() {
      return isDialog(element) && !element.open ? 'hidden' : ((element.dataset.state ?? 'hidden') as SheetState);
    },
    get snapPoint() {
      const { snapPoint } = element.dataset;
      return snapPoint ? Number(snapPoint) : undefined;
    },
    snapTo: (index, { animate = true } = {}) => controllerOf(element)?.show(Number(index), Boolean(animate)),
    setState(state, { animate = true } = {}) {
      const resting = RESTING_STATES.find((each) => spelling(each) === spelling(String(state)));
      if (!resting)
        throw new RangeError(
          `${labelOf(element)} cannot be set to "${state}". Use one of ${RESTING_STATES.join(', ')}.`,
        );
      if (resting === 'hidden') controllerOf(element)?.hide(undefined, Boolean(animate));
      else controllerOf(element)?.show(resting, Boolean(animate));
    },
    open: () => controllerOf(element)?.open() ?? Promise.resolve(undefined),
    close: (result) => controllerOf(element)?.hide(result),
    requestClose: (result) => controllerOf(element)?.requestClose(result),
  };
}
