// The worker's entry. It draws every indicator on the page, and asks for frames only while one of them moves.
import { drawArc } from './draw-arc.js';
import type { FromWorker, Look, ToWorker } from './messages.js';

const pens = new Map<number, OffscreenCanvasRenderingContext2D | null>();
const frames = new Map<number, number>();

function draw(id: number, look: Look): void {
  const [, , progress, still] = look;
  const pen = pens.get(id);
  if (pen) drawArc(pen, look, still ? 0 : performance.now());
  if (progress === undefined && !still) {
    frames.set(
      id,
      requestAnimationFrame(() => draw(id, look)),
    );
  }
}

function receive({ data: [id, type, payload] }: MessageEvent<ToWorker>): void {
  cancelAnimationFrame(frames.get(id) as number);
  frames.delete(id);
  if (type === 'add') pens.set(id, payload.getContext('2d'));
  else if (type === 'remove') pens.delete(id);
  else if (payload) {
    draw(id, payload);
    postMessage(id satisfies FromWorker);
  }
}

// Anywhere but in a worker, importing this file does nothing.
if ('WorkerGlobalScope' in globalThis) addEventListener('message', receive);
