import type { Input, Update } from '@scrollwork/core/shared';
import { dispatch, reportMistake } from '../../helpers/dispatch.js';
import type { Answer } from '../engine/report-queue.js';
import type { Parts } from './parts.js';

const isPress = (input: Input): boolean => input.type === 'pointer' && input.phase === 'down';

/** Whether the answers that have come can be written. If they need a chunk, it sees to that first. */
export function canWrite({ reports, measurer, painter, extras, downloads, loadCommon, loadExtras }: Parts): boolean {
  const needsExtras = ({ scroller, wantsPointer }: Update): boolean =>
    Boolean(scroller?.sideways) || wantsPointer === true || wantsPointer.length > 0 || !measurer.scroller.isDocument;
  const lacksCommon = !painter.foothold && reports.updates.some(({ returning, scroll }) => returning ?? scroll);
  const lacksExtras = !extras && reports.updates.some(needsExtras);
  if (lacksCommon) loadCommon();
  if (lacksExtras) loadExtras();
  return !((lacksCommon || lacksExtras) && downloads.pending);
}

/** A frame's last step: writes one of the engine's answers to the page. */
export function writeAnswer(parts: Parts, { update, inputs, first, since, interactions }: Answer, time: number): void {
  const { viewIds, measurer, changes, scrollers, clock, painter, padding, extras } = parts;
  const wasMeasured = inputs[0]?.type === 'measure';
  const wasPressed = inputs.some(isPress);
  if (first) painter.clear();
  extras?.runway.setConsumed(update.consumed);
  clock.follow(update, time);
  const paint = (): void => painter.apply(update, clock.skew, since);
  if (extras) extras.runway.resize(update.scroller, paint);
  else paint();
  if (update.scroller) {
    padding.set(update.scroller);
    measurer.clip.strays = update.scroller.strays;
    measurer.clip.write();
  }
  if (wasMeasured) painter.replay();
  if (wasPressed) painter.hold(false);
  for (const view of update.views) scrollers.driveOwn(view);
  if (update.scroll) scrollers.drive(update.scroll, interactions, time);
  if (extras) extras.pointers.wanted = update.wantsPointer;
  extras?.pointers.capture(update.capture);

  // Layout's answer can change what there is to measure, such as the size of a text. It stops once nothing differs.
  const isLayout = wasMeasured && !wasPressed;
  // A list that has become inert has made way for another, and what is shown again may have changed meanwhile.
  const suspects = update.views
    .filter(
      ({ placement, attributes, style }) =>
        attributes?.inert !== undefined || (isLayout && (placement ?? attributes ?? style)),
    )
    .flatMap(({ id }) => viewIds.get(id)?.element ?? []);
  if (suspects.length > 0) changes.suspect(suspects.flatMap(changes.watcher.nodesAround), false);
}

/** Dispatches an answer's errors and events. Listeners can do anything, even end the coordinator, which aborts `signal`. */
export function announce({ viewIds }: Parts, root: HTMLElement, { errors, events }: Update, signal: AbortSignal): void {
  for (const { view, message } of errors) {
    const element = viewIds.get(view)?.element;
    if (!signal.aborted) reportMistake(element?.isConnected ? element : root, new Error(message));
  }
  for (const { view, type, detail } of events) {
    const target = viewIds.get(view);
    if (target && !signal.aborted) dispatch(target.element, type, detail);
  }
}
