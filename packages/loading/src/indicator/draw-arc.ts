import type { Look } from './messages.js';

const TURN = 2 * Math.PI;
const STROKE = 0.1; // Of the size.
const TRACK_OPACITY = 0.2;
const CYCLE_MS = 1400;
const SPIN_MS = 1900;
const SHORTEST = 0.04; // Of a turn, as is the next.
const SWEEP = 0.7;

const ease = (t: number): number => (1 - Math.cos(Math.PI * Math.min(1, Math.max(0, t)))) / 2;

/** In each cycle the head runs ahead, and then the tail catches up. Both are in turns. */
function sweep(ms: number): [tail: number, head: number] {
  // Time 0 is halfway, at full length, because that is the picture shown under reduced motion.
  const cycles = ms / CYCLE_MS + 0.5;
  const phase = 2 * (cycles % 1);
  const base = ms / SPIN_MS + Math.floor(cycles) * SWEEP;
  return [base + SWEEP * ease(phase - 1), base + SHORTEST + SWEEP * ease(phase)];
}

/** Draws an indicator as it is at a time. */
export function drawArc(pen: OffscreenCanvasRenderingContext2D, [size, color, progress]: Look, ms: number): void {
  const stroke = (from: number, to: number, opacity: number): void => {
    pen.globalAlpha = opacity;
    pen.beginPath();
    pen.arc(size / 2, size / 2, (size * (1 - STROKE)) / 2, (from - 0.25) * TURN, (to - 0.25) * TURN);
    pen.stroke();
  };
  // In Chromium, a canvas whose size is set on every frame stands still while the page is busy.
  if (pen.canvas.width !== size || pen.canvas.height !== size) pen.canvas.width = pen.canvas.height = size;
  pen.clearRect(0, 0, size, size);
  pen.strokeStyle = color;
  pen.lineWidth = size * STROKE;
  pen.lineCap = 'round';
  if (progress === undefined) {
    stroke(...sweep(ms), 1);
  } else {
    stroke(0, 1, TRACK_OPACITY);
    if (progress > 0) stroke(0, progress, 1);
  }
}
