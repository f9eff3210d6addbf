import { MAX_NODES, tooManyNodes } from '@scrollwork/core/shared';
import { STOCK_PAGE_SIDES } from './features/stock.js';
import { startHeadless } from './headless/start-headless.js';
import { labelOf, requireElement } from './helpers/label.js';
import type { EngineOptions } from './kernel/engine/engine-connection.js';
import { LOOP, type Root } from './kernel/loop/find-loop.js';
import { FrameLoop } from './kernel/loop/frame-loop.js';
import { NODE } from './kernel/measure/find-nodes.js';
import type { PageSides } from './kernel/public.js';

export interface CoordinateOptions extends EngineOptions {
  /** The DOM work that your behaviors need, by their names. */
  pageSides?: PageSides;
}

export interface Coordinator {
  /** Resolves once the first layout is applied, or the root turns out not to be displayed. */
  readonly ready: Promise<void>;
  /** Where the engine runs. */
  readonly thread: 'worker' | 'main';
  /** Resolves once the input so far is answered and on screen, and nothing is animating. */
  settled(): Promise<void>;
  /** Leaves the DOM as it was found. */
  destroy(): void;
}

/** Starts coordinating the children of `root`, and follows them as they are added, removed, resized or changed. */
export function coordinate(root: Element | null, options: CoordinateOptions = {}): Coordinator {
  requireElement(root, 'coordinate');
  const host: Root = root;
  const window = root.ownerDocument.defaultView;
  if (!window) throw new Error(`${labelOf(root)} is in a document without a window. Add it to the page first.`);
  // One that failed to start stays there, so that commands have nothing to throw about.
  if (host[LOOP]?.context.signal.aborted === false)
    throw new Error(`${labelOf(root)} is already coordinated. Keep the first coordinator, or destroy() it first.`);
  const count = [...root.children].filter((child) => child.matches(NODE)).length;
  if (count > MAX_NODES) throw new RangeError(tooManyNodes(labelOf(root), count));

  const pageSides = [STOCK_PAGE_SIDES, options.pageSides ?? {}];
  // Every browser has this, and no test setup has a reason to stub it.
  const loop =
    'CSSAnimation' in window ? new FrameLoop(root, options, pageSides) : startHeadless(root, options, pageSides);
  host[LOOP] = loop as FrameLoop;
  return {
    ready: loop.ready,
    get thread() {
      return loop.thread;
    },
    settled: () => loop.settled(),
    destroy() {
      if (host[LOOP] !== loop) return;
      delete host[LOOP];
      loop.stop();
    },
  };
}
