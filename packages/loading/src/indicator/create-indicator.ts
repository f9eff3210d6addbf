import { createPart, reducedMotion, windowOf } from '../elements.js';
import { connect } from './shared-worker.js';

/** A progress ring that keeps moving while the page is busy. CSS gives its `width` and `color`. */
export interface Indicator {
  readonly element: HTMLElement;
  /** From 0 to 1. Without a finite number, as when a total is unknown, the arc sweeps. */
  setProgress(progress?: number): void;
  /** Removes the element and lets go of the worker. */
  destroy(): void;
}

/** Makes the stock indicator, for a view of your own. `label` is its accessible name. */
export function createIndicator(options: { label?: string; document?: Document } = {}): Indicator {
  const { label = 'Loading', document = globalThis.document } = options;
  const canvas = document.createElement('canvas');
  const element = createPart(document, 'span', 'indicator', canvas);
  const window = windowOf(element);
  const motion = reducedMotion(element);
  let resolution: MediaQueryList | undefined;
  let progress: number | undefined;
  let isInSight = false;

  // CSS draws until the worker has, so a worker that is slow, silent or dead leaves no gap.
  const setDrawn = (isDrawn: boolean): void => {
    if (isInSight) element.dataset.renderer = isDrawn ? 'worker' : 'css';
  };
  const connection = connect(canvas, setDrawn);
  const listening = new window.AbortController();
  const { signal } = listening;

  function update(): void {
    const { devicePixelRatio } = window;
    const style = window.getComputedStyle(element);
    // Reading the width lays the page out, so it is left alone while nothing is drawn.
    connection.send(
      isInSight && !document.hidden
        ? [Math.round(Number.parseFloat(style.width) * devicePixelRatio), style.color, progress, motion.matches]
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
  element.role = 'progressbar';
  element.ariaLabel = label;
  element.dataset.renderer = 'css';

  return {
    element,
    setProgress(value) {
      progress = Number.isFinite(value) ? Math.min(1, Math.max(0, value as number)) : undefined;
      element.ariaValueNow = progress === undefined ? null : `${Math.round(progress * 100)}`;
      element.style.setProperty('--scrollwork-loading-progress', `${progress ?? ''}`);
      update();
    },
    destroy() {
      listening.abort();
      sight.disconnect();
      resizes.disconnect();
      connection.close();
      element.remove();
    },
  };
}
