import { needFunction } from '../errors.js';
import type { FromWorker, Look, ToWorker } from './messages.js';
import { workerSource } from './worker-source.js';

/** One canvas's line to the worker. */
export interface Connection {
  send(look: Look | undefined): void;
  close(): void;
}

let inlineUrl: string | undefined;
let createWorker: (() => Worker) | null = () => {
  inlineUrl ??= URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  return new Worker(inlineUrl);
};
let worker: Worker | undefined;
let lastId = 0;
const listeners = new Map<number, (isDrawn: boolean) => void>();

/**
 * Sets how the indicators' worker is started, for a page whose policy forbids the inlined one. `null` keeps to CSS.
 * Call it before the first indicator is made.
 */
export function setIndicatorWorker(create: (() => Worker) | null): void {
  if (create) needFunction(create, 'setIndicatorWorker');
  createWorker = create;
}

function stop(): void {
  worker?.terminate();
  worker = undefined;
}

function fallBack(event?: Event): void {
  event?.preventDefault();
  console.warn('LoadingHelper: no worker, so CSS draws the indicator. See setIndicatorWorker.');
  createWorker = null;
  stop();
  for (const listener of listeners.values()) listener(false);
  listeners.clear();
}

/** Hands a canvas to the one worker, which lives as long as it has any. `listener` hears whether it is drawn. */
export function connect(element: HTMLCanvasElement, listener: (isDrawn: boolean) => void): Connection {
  const id = ++lastId;
  const post = (message: ToWorker): void => worker?.postMessage(message);
  try {
    if (createWorker) {
      const canvas = element.transferControlToOffscreen();
      worker ??= createWorker();
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listeners.get(data)?.(true);
      worker.onerror = fallBack;
      worker.postMessage([id, 'add', canvas] satisfies ToWorker, [canvas]);
      listeners.set(id, listener);
    }
  } catch {
    fallBack();
  }
  return {
    send: (look) => listeners.has(id) && post([id, 'look', look]),
    close() {
      post([id, 'remove']);
      listeners.delete(id);
      if (!listeners.size) stop();
    },
  };
}
