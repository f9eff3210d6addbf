import { hasScrollTimeline } from '../../helpers/scroll-timeline.js';
import { type ChangeEvents, ChangeTracker } from '../changes/change-tracker.js';
import type { EngineOptions } from '../engine/engine-connection.js';
import { type QueueEvents, ReportQueue } from '../engine/report-queue.js';
import { PointerInput, type PointerSink } from '../input/pointer-input.js';
import { Measurer } from '../measure/measurer.js';
import { ViewIds } from '../measure/view-ids.js';
import type { PageSideLoader } from '../page-side/page-sides.js';
import { Runway } from '../scroll/runway.js';
import { Scrollers } from '../scroll/scrollers.js';
import { Painter } from '../write/painter.js';
import { Clock } from './clock.js';

/** What one coordinator is made of. */
export interface Parts {
  readonly viewIds: ViewIds;
  readonly measurer: Measurer;
  readonly changes: ChangeTracker;
  readonly scrollers: Scrollers;
  readonly pointers: PointerInput;
  readonly reports: ReportQueue;
  readonly clock: Clock;
  readonly painter: Painter;
  readonly runway: Runway;
  readonly pageSides: PageSideLoader;
}

/** Makes the parts, and starts the engine. */
export function assemble(
  root: HTMLElement,
  options: EngineOptions,
  pageSides: PageSideLoader,
  input: PointerSink,
  events: ChangeEvents & Omit<QueueEvents, 'prepare'>,
): Parts {
  // The stock worker serves every stock behavior, so page sides are fetched along with it. A failure shows in `prepare`.
  if (options.worker === undefined) pageSides.load().catch(() => {});
  const reports = new ReportQueue(options, { ...events, prepare: (manifest) => pageSides.load(manifest) });
  reports.sampled = !hasScrollTimeline(root);
  const viewIds = new ViewIds();
  const scrollers = new Scrollers(root, viewIds, input);
  const painter = new Painter(viewIds, (view) => scrollers.scrollerOf(view));
  const measurer = new Measurer(
    root,
    viewIds,
    (view, name) => painter.ownsAttribute(view, name),
    (element, reading) => pageSides.styles?.notice(element, reading),
  );
  let changes: ChangeTracker;
  try {
    // It is the one part that starts by calling on the window's functions, which a page may have replaced.
    changes = new ChangeTracker(root, measurer, viewIds, events);
  } catch (error) {
    reports.close();
    scrollers.stop();
    measurer.release();
    throw error;
  }
  const pointers = new PointerInput(root, viewIds, input);
  const clock = new Clock(input.requestFrame);
  return { viewIds, measurer, changes, scrollers, pointers, reports, clock, painter, runway: new Runway(), pageSides };
}
