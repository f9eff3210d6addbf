import { type Span, timelineChart } from './timeline-chart.js';

let add: ((span: Span) => void) | undefined;

addEventListener('message', ({ data }: MessageEvent<OffscreenCanvas | Span>) => {
  if (data instanceof OffscreenCanvas) add = timelineChart(data);
  else add?.(data);
});
postMessage('ready');
