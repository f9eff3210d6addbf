/** Everything that decides what an indicator shows. */
export interface Look {
  /** Its width and height, in device pixels. */
  readonly size: number;
  readonly color: string;
  /** From 0 to 1, or undefined for the sweeping arc. */
  readonly progress: number | undefined;
  readonly reducedMotion: boolean;
}

const TURN = 2 * Math.PI;
/** The ring's thickness, as a share of the size. */
const STROKE = 0.1;
const TRACK_OPACITY = 0.2;
const CYCLE_MS = 1400;
const SPIN_MS = 1900;
/** The arc's least length, and how much it grows in a cycle. Both are in turns. */
const SHORTEST = 0.04;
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
export function drawArc(context: OffscreenCanvasRenderingContext2D, { size, color, progress }: Look, ms: number): void {
  const stroke = (from: number, to: number, opacity: number): void => {
    context.globalAlpha = opacity;
    context.beginPath();
    context.arc(size / 2, size / 2, (size * (1 - STROKE)) / 2, (from - 0.25) * TURN, (to - 0.25) * TURN);
    context.stroke();
  };
  // In Chromium, a canvas whose size is set on every frame stands still while the page is busy.
  if (context.canvas.width !== size || context.canvas.height !== size)
    context.canvas.width = context.canvas.height = size;
  context.clearRect(0, 0, size, size);
  context.strokeStyle = color;
  context.lineWidth = size * STROKE;
  context.lineCap = 'round';
  if (progress === undefined) {
    stroke(...sweep(ms), 1);
  } else {
    stroke(0, 1, TRACK_OPACITY);
    if (progress > 0) stroke(0, progress, 1);
  }
}
