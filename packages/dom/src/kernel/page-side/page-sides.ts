import type { FrameLoop } from '../loop/frame-loop.js';
import type { FoundNode } from '../measure/find-nodes.js';
import { modalCompanion } from '../../features/sheets/modal.js';
import { overscrollCompanion } from '../../features/pull-to-refresh/page-side.js';
import { sheetFocusCompanion } from '../../features/sheets/focus-return.js';
import { sheetHandleCompanion } from '../../features/sheets/handle.js';
import { sheetKeyboardCompanion } from '../../features/sheets/keyboard.js';
import { sheetListCompanion } from '../../features/sheets/inner-list.js';
import { sheetPanelCompanion } from '../../features/sheets/panel.js';
import { pagerCompanion, tabsCompanion } from '../../features/tabs/page-side.js';

/**
 * The DOM work that a behavior needs, such as ARIA and keys. It undoes everything when `signal` aborts, and can return
 * a function to be called after each measurement, and after a change inside the element.
 */
export type Companion = (element: HTMLElement, loop: FrameLoop, signal: AbortSignal) => (() => void) | undefined;

const COMPANIONS: Record<string, Companion[]> = {
  sheet: [sheetPanelCompanion, modalCompanion, sheetFocusCompanion],
  'bottom-sheet': [sheetHandleCompanion, sheetListCompanion, sheetKeyboardCompanion],
  tabs: [tabsCompanion],
  pager: [pagerCompanion],
  'pull-to-refresh': [overscrollCompanion],
};

interface Attached {
  readonly behavior: string | undefined;
  readonly life: AbortController;
  readonly refreshers: ((() => void) | undefined)[];
}

/** Keeps each node's companions running for as long as it has its behavior. */
export class Companions {
  #attached = new Map<HTMLElement, Attached>();

  constructor(private readonly loop: FrameLoop) {}

  attach(nodes: readonly FoundNode[]): void {
    const wanted = new Map(nodes.map((node) => [node.element, node]));
    for (const [element, { behavior, life }] of this.#attached) {
      if (wanted.get(element)?.behavior === behavior) continue;
      life.abort();
      this.#attached.delete(element);
    }
    for (const { element, behavior, reading } of nodes) {
      const companions =
        reading?.lineage.flatMap((name) => (Object.hasOwn(COMPANIONS, name) && COMPANIONS[name]) || []) ?? [];
      if (companions.length === 0 || this.#attached.has(element)) continue;
      const life = new AbortController();
      this.#attached.set(element, {
        behavior,
        life,
        refreshers: companions.map((each) => each(element, this.loop, life.signal)),
      });
    }
  }

  /** Of all nodes, or `only` of some. */
  refresh(only?: ReadonlySet<HTMLElement>): void {
    for (const [element, { refreshers }] of this.#attached) {
      if (!only || only.has(element)) for (const refresh of refreshers) refresh?.();
    }
  }

  stop(): void {
    this.attach([]);
  }
}
