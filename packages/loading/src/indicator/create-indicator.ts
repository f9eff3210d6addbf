import { fitCascadeLayer } from '../../../shared/src/cascade-layer.js';
import { createPart, reducedMotion, windowOf } from '../elements.js';
import { needFunction } from '../errors.js';
import type { WorkerChoice } from './shared-worker.js';

/** A progress ring that keeps moving while the page is busy. CSS gives its `width` and `color`. */
export interface Indicator {
  readonly element: HTMLElement;
  /** From 0 to 1. Without a finite number, as when a total is unknown, the arc sweeps. */
  setProgress(progress?: number): void;
  /** Removes the element and lets go of the worker. */
  destroy(): void;
}

let workerChoice: WorkerChoice;

/**
 * Sets how the indicators' worker is started, for a page whose policy forbids the inlined one. `null` keeps to CSS.
 * Call it before the first indicator is made.
 */
export function setIndicatorWorker(create: (() => Worker) | null): void {
  if (create) needFunction(create, 'setIndicatorWorker');
  workerChoice = create;
}

/** Makes the stock indicator, for a view of your own. `label` is its accessible name. */
export function createIndicator(options: { label?: string; document?: Document } = {}): Indicator {
  const { label = 'Loading', document = globalThis.document } = options;
  const element = createPart(document, 'span', 'indicator', document.createElement('canvas'));
  fitCascadeLayer(element);
  const window = windowOf(element);
  const life = new window.AbortController();
  const choice = workerChoice;
  let progress: number | undefined;
  let redraw: (() => void) | undefined;
  element.role = 'progressbar';
  element.ariaLabel = label;
  element.dataset.renderer = 'css';

  // Under jsdom and happy-dom there is nothing to draw on. If the file is missing, CSS goes on drawing.
  if ('CSSAnimation' in window) {
    import('./keep-drawn.js').then(({ keepDrawn }) => {
      if (!life.signal.aborted)
        redraw = keepDrawn(element, window, reducedMotion(element), () => progress, choice, life.signal);
    }, console.warn);
  }

  return {
    element,
    setProgress(value) {
      progress = Number.isFinite(value) ? Math.min(1, Math.max(0, value as number)) : undefined;
      element.ariaValueNow = progress === undefined ? null : `${Math.round(progress * 100)}`;
      element.style.setProperty('--scrollwork-loading-progress', `${progress ?? ''}`);
      redraw?.();
    },
    destroy() {
      life.abort();
      element.remove();
    },
  };
}
