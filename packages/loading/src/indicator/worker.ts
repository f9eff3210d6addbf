// The worker's entry. It draws every indicator on the page, and asks for frames only while one of them moves.
import { expose } from 'comlink';
import { drawArc, type Look } from './draw-arc.js';

const contexts = new Map<number, OffscreenCanvasRenderingContext2D | null>();
const frames = new Map<number, number>();

function draw(id: number, look: Look): void {
  const context = contexts.get(id);
  if (context) drawArc(context, look, look.reducedMotion ? 0 : performance.now());
  if (look.progress !== undefined || look.reducedMotion) return;
  frames.set(
    id,
    requestAnimationFrame(() => draw(id, look)),
  );
}

function stopDrawing(id: number): void {
  cancelAnimationFrame(frames.get(id) as number);
  frames.delete(id);
}

const painter = {
  add(id: number, canvas: OffscreenCanvas): void {
    contexts.set(id, canvas.getContext('2d'));
  },

  /** Draws the indicator at once, and then in every frame if it moves. Without a look, it is out of sight and rests. */
  show(id: number, look: Look | undefined): void {
    stopDrawing(id);
    if (look) draw(id, look);
  },

  remove(id: number): void {
    stopDrawing(id);
    contexts.delete(id);
  },
};

/** What the page calls through Comlink. */
export type IndicatorPainter = typeof painter;

// Anywhere but in a worker, importing this file does nothing.
if ('WorkerGlobalScope' in globalThis) expose(painter);
