import workerSource from 'inline:indicator-worker';
import { type Remote, releaseProxy, transfer, wrap } from 'comlink';
import type { Look } from './draw-arc.js';
import type { IndicatorPainter } from './worker.js';

/** One canvas's connection to the worker. */
export interface Connection {
  /** Without a look, the indicator is out of sight. */
  send(look: Look | undefined): void;
  close(): void;
}

/** What makes the worker. Undefined is the inlined one, and null is none. */
export type WorkerChoice = (() => Worker) | null | undefined;

interface RunningWorker {
  readonly create: () => Worker;
  readonly worker: Worker;
  readonly painter: Remote<IndicatorPainter>;
}

const NO_CONNECTION: Connection = { send() {}, close() {} };

let inlineUrl: string | undefined;
let running: RunningWorker | undefined;
/** The way of making a worker that has failed, and is not tried again. */
let failed: WorkerChoice;
let lastId = 0;
/** For each canvas that the worker has, the function that is told whether the worker draws it. */
const listeners = new Map<number, (isDrawn: boolean) => void>();

function createInlined(): Worker {
  inlineUrl ??= URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  return new Worker(inlineUrl);
}

function start(create: () => Worker): RunningWorker {
  const worker = create();
  worker.onerror = (event) => {
    event.preventDefault();
    fallBack(create);
  };
  return { create, worker, painter: wrap<IndicatorPainter>(worker) };
}

function stop(): void {
  // Comlink would hold on to the calls that are now never answered.
  running?.painter[releaseProxy]();
  running?.worker.terminate();
  running = undefined;
}

function fallBack(create: () => Worker): void {
  if (failed === create) return;
  console.warn('LoadingHelper: no worker, so CSS draws the indicator. See setIndicatorWorker.');
  failed = create;
  stop();
  for (const listener of listeners.values()) listener(false);
  listeners.clear();
}

function handOver(
  element: HTMLCanvasElement,
  { create, painter }: RunningWorker,
  listener: (isDrawn: boolean) => void,
): Connection {
  const id = ++lastId;
  const onFailure = (): void => fallBack(create);
  const canvas = element.transferControlToOffscreen();
  painter.add(id, transfer(canvas, [canvas])).catch(onFailure);
  listeners.set(id, listener);
  return {
    send(look) {
      if (listeners.has(id)) painter.show(id, look).then(() => look && listeners.get(id)?.(true), onFailure);
    },
    close() {
      if (!listeners.delete(id)) return;
      if (listeners.size === 0) stop();
      else painter.remove(id).catch(onFailure);
    },
  };
}

/** Hands a canvas to the one worker, which lives as long as it has any. `listener` hears whether it is drawn. */
export function connect(
  element: HTMLCanvasElement,
  choice: WorkerChoice,
  listener: (isDrawn: boolean) => void,
): Connection {
  const create = choice === undefined ? createInlined : choice;
  if (!create || create === failed) return NO_CONNECTION;
  try {
    running ??= start(create);
    return handOver(element, running, listener);
  } catch {
    fallBack(create);
    return NO_CONNECTION;
  }
}
