// The entry of the worker that draws the timeline.
import { expose } from 'comlink';
import { type Span, timelineChart } from './timeline-chart.js';

let addToChart: ((span: Span) => void) | undefined;

const timeline = {
  /** An answer shows that the worker has started. */
  ping(): void {},
  drawOn(canvas: OffscreenCanvas): void {
    addToChart = timelineChart(canvas);
  },
  add(span: Span): void {
    addToChart?.(span);
  },
};

/** What the inspector calls through Comlink. */
export type TimelineWorker = typeof timeline;

expose(timeline);
