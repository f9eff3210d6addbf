import source from 'inline:timeline-worker';
import { releaseProxy, transfer, wrap } from 'comlink';
import { type Span, timelineChart } from './timeline-chart.js';
import type { TimelineWorker } from './timeline-worker.js';

/** Milliseconds. The same as the Long Tasks API's. */
const LONG = 50;

/** Where the browser does not report long tasks, a timer that comes late stands in. */
function watchLongTasks(report: (start: number, end: number) => void, signal: AbortSignal): void {
  if (PerformanceObserver.supportedEntryTypes.includes('longtask')) {
    const observer = new PerformanceObserver((list) => {
      for (const { startTime, duration } of list.getEntries()) report(startTime, startTime + duration);
    });
    observer.observe({ type: 'longtask' });
    signal.addEventListener('abort', () => observer.disconnect());
    return;
  }
  let last = performance.now();
  const timer = setInterval(() => {
    const now = performance.now();
    if (now - last > LONG * 1.5 && !document.hidden) report(last + LONG / 2, now);
    last = now;
  }, LONG / 2);
  signal.addEventListener('abort', () => clearInterval(timer));
}

/** Charts spans of `performance.now()` time, in a worker if one will start, so that the chart moves during a freeze. */
export function startTimeline(element: HTMLCanvasElement, signal: AbortSignal): { add(span: Span): void } {
  element.width = (element.clientWidth || element.width) * devicePixelRatio;
  element.height = (element.clientHeight || element.height) * devicePixelRatio;
  const canvas = element.transferControlToOffscreen();
  const early: Span[] = [];
  let draw = (span: Span): void => void early.push(span);
  const drawWith = (chart: (span: Span) => void): void => {
    draw = chart;
    for (const span of early.splice(0)) chart(span);
  };

  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  try {
    const worker = new Worker(url);
    worker.onerror = () => drawWith(timelineChart(canvas));
    const timeline = wrap<TimelineWorker>(worker);
    signal.addEventListener('abort', () => {
      timeline[releaseProxy]();
      worker.terminate();
    });
    // The canvas waits until the worker runs, since one that was handed over cannot be taken back.
    timeline.ping().then(() => {
      worker.onerror = null;
      timeline.drawOn(transfer(canvas, [canvas]));
      drawWith((span) => void timeline.add(span));
    });
  } catch {
    drawWith(timelineChart(canvas));
  }

  const add = ({ kind, start, end }: Span): void =>
    draw({ kind, start: performance.timeOrigin + start, end: performance.timeOrigin + end });
  watchLongTasks((start, end) => add({ kind: 'task', start, end }), signal);
  return { add };
}
