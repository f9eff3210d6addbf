// For jsdom and happy-dom: the same coordinator, engine and page sides, on a layout that is made up. States, attributes
// and events are true; positions are not.
import type { ScrollReading, Update } from '@scrollwork/core/shared';
import type { Platform, Scheduler, Screen, ScreenHost } from '../kernel/coordinator/platform.js';
import { Painter } from '../kernel/render/painter.js';
import type { Answer } from '../kernel/transport/report-queue.js';
import { PretendDialogs } from './pretend-dialogs.js';
import { PretendLayout, pretendViewport, SCREEN } from './pretend-layout.js';
import { PretendScheduler } from './pretend-scheduler.js';

export const pretendPlatform: Platform = (host, steps) => {
  const scheduler = new PretendScheduler(steps);
  return { scheduler, screen: new PretendScreen(host, scheduler) };
};

/** How far everything can scroll. */
const RANGE = 100 * SCREEN.height;

const readingAt = (x: number, y: number): ScrollReading => ({ x, y, maxX: RANGE, maxY: RANGE });

/** Measuring costs nothing here, so every frame measures everything. */
class PretendScreen implements Screen {
  readonly scroller = undefined;
  readonly isShown = true;
  readonly isAtRest = true;
  readonly #painter: Painter;
  readonly #layout: PretendLayout;
  readonly #dialogs: PretendDialogs;
  readonly #observer: MutationObserver;
  #position = 0;

  constructor(
    private readonly host: ScreenHost,
    private readonly scheduler: Scheduler,
  ) {
    const { root, viewIds, signal } = host;
    this.#painter = new Painter(viewIds, () => undefined, false);
    this.#layout = new PretendLayout(root, viewIds, (view, name) => this.#painter.ownsAttribute(view, name));
    this.#dialogs = new PretendDialogs(root, signal);
    this.#observer = new MutationObserver(() => scheduler.requestFrame());
    this.#observer.observe(root, { attributes: true, childList: true, subtree: true });
  }

  /** Behaviors' styles, and the page sides that serve all rows at once, are about scrolling and dragging. */
  noteBehavior(): void {}

  /** No position is ever held back. */
  catchUp(): void {}

  /** Nothing scrolls, so nothing is restored. */
  keep(): () => void {
    return () => {};
  }

  invalidate(): void {
    this.scheduler.requestFrame();
  }

  read(): void {
    const { root, nodes, pageSides, reports } = this.host;
    nodes.forgetNamed();
    nodes.updateFound();
    nodes.updateAwake();
    this.#dialogs.follow(nodes.all.map(({ element }) => element));
    pageSides.attach(nodes.all);
    pageSides.render();
    const measurement = { viewport: pretendViewport(root), nodes: this.#layout.measure(nodes.all) };
    if (reports.isNews(measurement)) reports.pushMeasurement(measurement, readingAt(0, this.#position));
    this.#observer.takeRecords();
  }

  write(answers: readonly Answer[], before: (answer: Answer) => void): void {
    for (const answer of answers) {
      before(answer);
      // Of the styles only one means anything here: queries by role pass over what is hidden.
      const views = answer.update.views.map(({ id, reset, attributes, style }) => ({
        id,
        reset,
        attributes,
        style: style?.visibility === undefined ? undefined : { visibility: style.visibility },
      }));
      this.#painter.apply(views, 0, []);
      this.#painter.releaseForgotten(new Set());
      this.#finishScrolls(answer.update);
      this.scheduler.requestFrame();
    }
  }

  finishFrame(): void {
    this.host.onLayout();
  }

  stop(): void {
    this.#observer.disconnect();
    this.#painter.clear();
    this.#dialogs.release();
  }

  /** Each scroll that the engine asks for arrives at once. */
  #finishScrolls({ views, scroll }: Update): void {
    const { reports } = this.host;
    for (const { id: view, scrollTo } of views) {
      if (scrollTo) reports.push({ view, type: 'scroll', ...readingAt(scrollTo.position, scrollTo.position) });
      if (scrollTo?.smooth) reports.push({ view, type: 'scroll-end' });
    }
    if (!scroll) return;
    this.#position = scroll.to;
    reports.push({ type: 'scroll', ...readingAt(0, scroll.to) });
    reports.push({ type: 'scroll-end' });
  }
}
