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
  const downloads = new Downloads(events.requestFrame, (cause) => events.onMissing(cause, reports.blank));
  const viewIds = new ViewIds();
  const scrollers = new Scrollers(root, viewIds, input);
  const painter = new Painter(viewIds, (view) => scrollers.scrollerOf(view));

  let loadingExtras: Promise<void> | undefined;
  function loadExtras(): void {
    if (loadingExtras) return;
    loadingExtras = import('./extras.js').then(
      ({ createExtras }) => {
        if (signal.aborted) return;
        parts.extras = createExtras(root, viewIds, input);
        parts.extras.runway.use(measurer.scroller);
        painter.foothold = parts.extras.foothold;
      },
      (cause) => events.onMissing(cause, true),
    );
    downloads.add(loadingExtras);
  }

  const measurer = new Measurer(
    root,
    viewIds,
    (view, name) => painter.ownsAttribute(view, name),
    (element, reading) => {
      downloads.add(pageSides.meet(element, reading));
      if (reading.lazy || reading.keys || reading.scrolls) loadExtras();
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
  if (pageSides.prefetch()) loadExtras();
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
    loadExtras,
  };
  return parts;
}
