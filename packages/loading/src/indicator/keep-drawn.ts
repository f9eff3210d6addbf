// This is fetched with the first indicator. It imports nothing from outside its folder, so that a script tag needs only
// `browser.js` and `indicator.js`.
import { connect, type WorkerChoice } from './shared-worker.js';

/** Sends the worker an indicator's look whenever it changes, until `signal` aborts. Returns a function that sends it now. */
export function keepDrawn(
  element: HTMLElement,
  window: Window & typeof globalThis,
  motion: MediaQueryList,
  progress: () => number | undefined,
  choice: WorkerChoice,
  signal: AbortSignal,
): () => void {
  const { document } = window;
  let resolution: MediaQueryList | undefined;
  let isInSight = false;

  // CSS draws until the worker has, so a worker that is slow, silent or dead leaves no gap.
  const setDrawn = (isDrawn: boolean): void => {
    if (isInSight) element.dataset.renderer = isDrawn ? 'worker' : 'css';
  };
  const connection = connect(element.firstChild as HTMLCanvasElement, choice, setDrawn);

  function update(): void {
    const { devicePixelRatio } = window;
    const style = window.getComputedStyle(element);
    // Reading the width lays the page out, so it is left alone while nothing is drawn.
    connection.send(
      isInSight && !document.hidden
        ? {
            size: Math.round(Number.parseFloat(style.width) * devicePixelRatio),
            color: style.color,
            progress: progress(),
            reducedMotion: motion.matches,
          }
        : undefined,
    );
    if (!resolution?.matches) {
      resolution = window.matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      resolution.addEventListener('change', update, { signal, once: true });
    }
  }

  const sight = new window.IntersectionObserver((entries) => {
    for (const entry of entries) isInSight = entry.isIntersecting;
    // One that is hidden must be ready to spin from its first frame. One that is scrolled away must rest.
    element.dataset.renderer = isInSight || !element.offsetWidth ? 'css' : 'none';
    update();
  });
  const resizes = new window.ResizeObserver(update);
  sight.observe(element);
  resizes.observe(element);
  motion.addEventListener('change', update, { signal });
  document.addEventListener('visibilitychange', update, { signal });
  // The stylesheet gives `color` a 1 ms transition, which is the only way to hear that it changed.
  element.addEventListener('transitionend', update, { signal });
  signal.addEventListener('abort', () => {
    sight.disconnect();
    resizes.disconnect();
    connection.close();
  });
  return update;
}
