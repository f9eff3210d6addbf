import { hasScrollTimeline } from '../../helpers/scroll-timeline.js';
import { type ChangeEvents, ChangeTracker } from '../changes/change-tracker.js';
import type { EngineOptions } from '../engine/engine-connection.js';
import { type QueueEvents, ReportQueue } from '../engine/report-queue.js';
import { forwardFocus } from '../input/forward-focus.js';
import type { PointerSink } from '../input/pointer-input.js';
import { Measurer } from '../measure/measurer.js';
import { ViewIds } from '../measure/view-ids.js';
import type { PageSideLoader } from '../page-side/page-sides.js';
import type { CoordinatorContext } from '../page-side/types.js';
import { ScrollPadding } from '../scroll/scroll-padding.js';
import { Scrollers } from '../scroll/scrollers.js';
import { Painter } from '../write/painter.js';
import { Clock } from './clock.js';
import { Downloads } from './downloads.js';
import type { Extras } from './extras.js';

/** What one coordinator is made of. */
export interface Parts {
  readonly viewIds: ViewIds;
  readonly measurer: Measurer;
  readonly changes: ChangeTracker;
  readonly scrollers: Scrollers;
  readonly reports: ReportQueue;
  readonly clock: Clock;
  readonly painter: Painter;
  readonly padding: ScrollPadding;
  readonly pageSides: PageSideLoader;
  readonly downloads: Downloads;
  extras?: Extras;
  loadCommon(): void;
  loadExtras(): void;
}

/** Makes the parts, and starts the engine. `signal` aborts when the coordinator ends. */
export function assemble(
  { root, signal }: Pick<CoordinatorContext, 'root' | 'signal'>,
  options: EngineOptions,
  pageSides: PageSideLoader,
  input: PointerSink,
  events: ChangeEvents & QueueEvents,
): Parts {
  const reports = new ReportQueue(options, events);
  reports.sampled = !hasScrollTimeline(root);
  reports.triggers = !reports.sampled && 'TimelineTrigger' in window;
  // Later on, doing without one chunk is better than stopping, since the page may merely be offline.
  const downloads = new Downloads(events.requestFrame, (cause) => events.onMissing(cause, reports.blank));
  const viewIds = new ViewIds();
  const scrollers = new Scrollers(root, input);
  const painter = new Painter(viewIds, (view) => scrollers.scrollerOf(view));

  const loadCommon = downloads.once(async () => (await import('./common.js')).addCommon(parts, root));
  const loadExtras = downloads.once(() =>
    import('./extras.js').then(({ addExtras }) => signal.aborted || addExtras(parts, root, input, signal)),
  );

  const measurer = new Measurer(
    root,
    viewIds,
    (view, name) => painter.ownsAttribute(view, name),
    (element, reading) => {
      const pageSide = pageSides.meet(element, reading);
      downloads.add(pageSide);
      if (/float|inline/.test(reading.role)) loadCommon();
      // What has a page side is likely to want pointers, and to hear that from the engine first would take a second trip.
      if (pageSide || reading.role === 'inline' || reading.picks || reading.keys || reading.scrolls) loadExtras();
    },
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
  const clock = new Clock(input.requestFrame);
  const padding = new ScrollPadding(root);
  forwardFocus(root, viewIds, input, signal);
  // More than a header and its content is likely to need them, and they can come while the worker does.
  const hasPageSides = pageSides.prefetch();
  if (hasPageSides) loadExtras();
  if (hasPageSides || (options.worker === undefined && root.children.length > 2)) loadCommon();
  const parts: Parts = {
    viewIds,
    measurer,
    changes,
    scrollers,
    reports,
    clock,
    painter,
    padding,
    pageSides,
    downloads,
    loadCommon,
    loadExtras,
  };
  return parts;
}
