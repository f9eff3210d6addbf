import workerSource from 'inline:indicator-worker';
import type { FromWorker, Look, ToWorker } from './messages.js';

/** One canvas's line to the worker. */
export interface Connection {
  send(look: Look | undefined): void;
  close(): void;
}

/** What makes the worker. Undefined is the inlined one, and null is none. */
export type WorkerChoice = (() => Worker) | null | undefined;

let inlineUrl: string | undefined;
const createInlined = (): Worker => {
  inlineUrl ??= URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  return new Worker(inlineUrl);
};
let worker: Worker | undefined;
/** The way of making one that was tried last, and the one that has failed and is not tried again. */
let tried: WorkerChoice;
let failed: WorkerChoice;
let lastId = 0;
const listeners = new Map<number, (isDrawn: boolean) => void>();

function stop(): void {
  worker?.terminate();
  worker = undefined;
}

function fallBack(event?: Event): void {
  event?.preventDefault();
  console.warn('LoadingHelper: no worker, so CSS draws the indicator. See setIndicatorWorker.');
  failed = tried;
  stop();
  for (const listener of listeners.values()) listener(false);
  listeners.clear();
}

/** Hands a canvas to the one worker, which lives as long as it has any. `listener` hears whether it is drawn. */
export function connect(
  element: HTMLCanvasElement,
  choice: WorkerChoice,
  listener: (isDrawn: boolean) => void,
): Connection {
  const id = ++lastId;
  const post = (message: ToWorker): void => worker?.postMessage(message);
  const createWorker = choice === undefined ? createInlined : choice;
  try {
    if (createWorker && createWorker !== failed) {
      tried = createWorker;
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
