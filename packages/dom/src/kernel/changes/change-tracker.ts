import type { Manifest } from '@scrollwork/core/shared';
import type { Measurement, Measurer } from '../measure/measurer.js';
import type { ViewIds } from '../measure/view-ids.js';
import { ChangeCheck, type Suspicion } from './change-check.js';
import { Watcher } from './watcher.js';

export interface ChangeEvents {
  requestFrame(): void;
  onLayout(): void;
  /** A check has found nothing to measure, or been skipped. Layout is up to date, and `suspicion` is what led to it. */
  onChecked(suspicion: Suspicion): void;
}

/** Knows how much of the last measurement is out of date, and whether a new one is news to the engine. */
export class ChangeTracker {
  readonly watcher: Watcher;
  /** The page is about to change anyway, so that checking it would be in vain. */
  awaitsAnswer = false;
  readonly check: ChangeCheck;
  /** The nodes known to have changed, and the root if more may have. Undefined while no measurement is due. */
  #changed: Set<HTMLElement> | undefined;
  #suspicion: Suspicion | undefined;
  #manifest: Manifest | undefined;
  #reported = '';

  constructor(
    private readonly root: HTMLElement,
    private readonly measurer: Measurer,
    viewIds: ViewIds,
    private readonly events: ChangeEvents,
  ) {
    this.#changed = new Set([root]);
    this.check = new ChangeCheck(root, measurer, viewIds);
    this.watcher = new Watcher(root, measurer, viewIds, {
      onSuspicion: (nodes, restyled) => {
        if (restyled) measurer.scrollerFinder.bounded.doubt();
        this.suspect(nodes, restyled);
      },
      onChange: (nodes) => this.invalidate(nodes),
      onLayout: () => {
        events.onLayout();
        const suspicion = this.#suspicion;
        if (!suspicion || this.awaitsAnswer) return;
        this.watcher.ignoring(() => {
          this.#checkNow();
          events.onChecked(suspicion);
        });
      },
    });
  }

  /** Nothing has to be measured, and nothing checked. */
  get fresh(): boolean {
    return !this.#changed && !this.#suspicion;
  }

  /** Makes a measurement due. Without `nodes`, anything may have moved. */
  invalidate(nodes: readonly HTMLElement[]): void {
    this.#changed = new Set([...(this.#changed ?? []), ...(nodes[0] ? nodes : [this.root])]);
    this.events.requestFrame();
  }

  /** Makes a check due, for the next time that the watcher reports a layout. */
  suspect(nodes: readonly HTMLElement[], restyled: boolean): void {
    this.#suspicion ??= { restyled, nodes: new Set() };
    this.#suspicion.restyled ||= restyled;
    for (const node of nodes) this.#suspicion.nodes.add(node);
  }

  /**
   * The nodes to read in this frame, or undefined if none are due. Once asked, that counts as done. A command is
   * `urgent`: it has to meet the page as it is now, and cannot wait for the browser's layout.
   */
  take(manifest: Manifest, urgent: boolean): Set<HTMLElement> | undefined {
    this.#manifest = manifest;
    // Nothing announces the end of a page transition, so a transform is looked at again in every frame that we run.
    if (this.measurer.scroller.transformed && !this.awaitsAnswer) this.suspect([], false);
    if (!this.#changed?.has(this.root) && (this.#changed || urgent || this.measurer.scroller.transformed))
      this.#checkNow();
    const changed = this.#changed;
    this.#changed = undefined;
    for (const node of (changed && this.#suspicion?.nodes) ?? []) changed?.add(node);
    return changed;
  }

  /** Whether it differs from the one before. */
  isNews(measurement: Measurement): boolean {
    const before = this.#reported;
    this.#reported = JSON.stringify(measurement);
    return this.#reported !== before;
  }

  /** For an engine, or an inspector, that has yet to see the page. */
  startOver(): void {
    this.invalidate([]);
    this.#reported = '';
  }

  #checkNow(): void {
    const suspicion = this.#suspicion;
    this.#suspicion = undefined;
    const changed = suspicion && this.#manifest && this.check.changes(suspicion, this.#manifest);
    if (changed?.[0]) this.invalidate(changed);
  }
}
