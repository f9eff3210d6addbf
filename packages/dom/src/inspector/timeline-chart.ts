/** Times are milliseconds since 1970, which both threads agree on. */
export interface Span {
  readonly kind: 'reply' | 'task';
  readonly start: number;
  readonly end: number;
}

const WINDOW = 5000;
const LANES = {
  reply: { top: 0, colour: '#7fe0a8', label: 'worker replies' },
  task: { top: 0.5, colour: '#ff8f8f', label: 'long tasks' },
};

/** Draws the last few seconds on whichever thread calls it, for as long as anything is in sight. */
export function timelineChart(canvas: OffscreenCanvas): (span: Span) => void {
  const pen = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const { width, height } = canvas;
  let spans: Span[] = [];
  let drawing = false;

  const draw = (): void => {
    const now = performance.timeOrigin + performance.now();
    const xOf = (time: number): number => width * (1 - (now - time) / WINDOW);
    spans = spans.filter(({ end }) => xOf(end) > 0);
    pen.clearRect(0, 0, width, height);
    for (const { kind, start, end } of spans) {
      pen.fillStyle = LANES[kind].colour;
      pen.fillRect(xOf(start), (LANES[kind].top + 0.27) * height, Math.max(1, xOf(end) - xOf(start)), height * 0.2);
    }
    pen.fillStyle = '#b0b0c4';
    pen.font = `${height / 5}px monospace`;
    for (const { top, label } of Object.values(LANES)) pen.fillText(label, height / 12, (top + 0.22) * height);
    drawing = spans.length > 0;
    if (drawing) requestAnimationFrame(draw);
  };

  draw();
  return (span) => {
    spans.push(span);
    if (!drawing) draw();
  };
}
