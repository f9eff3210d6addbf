// The ways out of a sheet that are its own: a gesture, and a form. Escape, Back and the scrim are the layer's.
import { TOUCH_SLOP } from '@scrollwork/core/features/sheets/shared';
import { BLOCKING, listenTo, topmostTarget } from '../../helpers/listen.js';
import type { SheetContext, SheetPart } from './context.js';

function followGestures(context: SheetContext): void {
  /** A finger made the last scroll, and not a wheel, a key or a script. */
  let isByFinger = false;
  /** The last gesture was a tap. It began no fling that an unseen finger could hold, and gets no `scrollend`. */
  let wasTap = false;
  /** The last scroll is over, and has not only paused. */
  let hasSurelyEnded = false;
  // The engine takes a pause between stops for a finger that it cannot see. It is told when the browser knows better.
  const tellOfEnd = (): void => {
    if (hasSurelyEnded && context.status?.scrolling) context.send({ type: 'scroll-end' });
  };
  context.onGesture(({ phase, kind, confirmed, travel }) => {
    // A finger that rests looks like the end of its scroll, and what it does next like a script.
    const resumes = kind === 'script' && !hasSurelyEnded && context.status?.phase === 'dragging';
    if (phase === 'start' && !resumes) isByFinger = kind === 'touch';
    if (phase !== 'end') wasTap = travel !== undefined && Math.hypot(travel.x, travel.y) <= TOUCH_SLOP;
    hasSurelyEnded = phase === 'end' && (confirmed || wasTap);
    tellOfEnd();
  });
  // Also when the engine speaks, since a jump has ended before the engine has heard of it.
  context.onStatus(({ phase }) => phase === 'dragging' && tellOfEnd());
  context.on('sheet-dismiss', ({ from, scrolled }) =>
    context.controller.dismissByGesture(from, !scrolled || isByFinger),
  );
}

/** `<form method="dialog">` gives the result. It is heard last, so that the page's own handlers have had their say. */
function closeByForm(sheet: HTMLElement, context: SheetContext): void {
  const submit = (event: SubmitEvent): void => {
    const submitter = event.submitter as HTMLButtonElement | null;
    const form = event.target as HTMLFormElement;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    const isOurs = context.controller.isShown && form.closest('dialog, [data-scrollwork-modal]') === sheet;
    if (event.defaultPrevented || !isOurs || method?.toLowerCase() !== 'dialog') return;
    event.preventDefault();
    context.controller.hide(submitter?.value || undefined);
  };
  listenTo(topmostTarget(sheet), context.signal)('submit', submit, BLOCKING);
}

export const dismissal: SheetPart = (sheet, context) => {
  followGestures(context);
  closeByForm(sheet, context);
};
