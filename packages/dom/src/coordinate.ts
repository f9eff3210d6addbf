import { MAX_NODES, tooManyNodes } from '@scrollwork/core/shared';
import { fitCascadeLayer } from '../../shared/src/cascade-layer.js';
import { STOCK_PAGE_SIDES } from './features/stock.js';
import { pretendPlatform } from './headless/pretend-screen.js';
import { labelOf, requireElement } from './helpers/label.js';
import { browserPlatform } from './kernel/coordinator/browser-screen.js';
import { RootCoordinator } from './kernel/coordinator/coordinator.js';
import { coordinators } from './kernel/coordinator/find-coordinator.js';
import { NODE } from './kernel/coordinator/find-nodes.js';
import type { PageSides } from './kernel/public.js';
import type { EngineOptions } from './kernel/transport/engine-connection.js';

export interface CoordinateOptions extends EngineOptions {
  /** The DOM work that your behaviors need, by their names. */
  pageSides?: PageSides;
  /**
   * Positions and tabs are kept by history entry, and come back with it. A string, or a function that gives one, names what
   * they are kept by instead. `false` turns that off.
   */
  restore?: string | (() => string) | false;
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
  const window = root.ownerDocument.defaultView;
  if (!window) throw new Error(`${labelOf(root)} is in a document without a window. Add it to the page first.`);
  // One that could not get an engine stays registered, so that commands have nothing to throw about.
  if (coordinators.get(root)?.context.signal.aborted === false)
    throw new Error(`${labelOf(root)} is already coordinated. Keep the first coordinator, or destroy() it first.`);
  const count = [...root.children].filter((child) => child.matches(NODE)).length;
  if (count > MAX_NODES) throw new RangeError(tooManyNodes(labelOf(root), count));

  fitCascadeLayer(root);
  const pageSides = [...STOCK_PAGE_SIDES, options.pageSides ?? {}];
  // Every browser has this, and no test setup has a reason to stub it.
  const coordinator =
    'CSSAnimation' in window
      ? new RootCoordinator(root, options, pageSides, browserPlatform)
      : new RootCoordinator(root, { ...options, worker: false }, pageSides, pretendPlatform);
  coordinators.set(root, coordinator);
  return {
    ready: coordinator.ready,
    get thread() {
      return coordinator.thread;
    },
    settled: () => coordinator.context.settled(),
    destroy() {
      if (coordinators.get(root) !== coordinator) return;
      coordinators.delete(root);
      coordinator.end();
    },
  };
}
