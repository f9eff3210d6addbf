import type { Scheduler, ScreenHost } from '../coordinator/platform.js';
import type { Measurer } from '../measure/measurer.js';
import type { Plan } from '../measure/plan.js';
import { type Answer, hasMeasurement, hasPress } from '../transport/report-queue.js';
import { ChangeCheck, type Hints } from './change-check.js';
import { Watcher } from './watcher.js';

export interface ChangeEvents {
  /** The browser has just laid the page out. */
  onLayout(): void;
  /** A check has been made, for these `hints`. Layout is up to date. */
  onChecked(hints: Hints): void;
  /** A node in the root, or around it, has been taken out of the document. */
  onRemoved(node: Node): void;
  /** The root, or an element in it, is back in the document and laid out. The browser has reset its scroll positions. */
  onReturned(element: HTMLElement): void;
}

/**
 * Knows how much of the last measurement is out of date. A change passes three steps, and most end at the second: the
 * watcher gives a hint, a check compares fingerprints after the browser's layout, and only then is a measurement due.
 */
export class ChangeTracker {
  readonly #watcher: Watcher;
  readonly #check: ChangeCheck;
  /** The nodes known to have changed, and the root if more may have. Undefined while no measurement is due. */
  #changed: Set<HTMLElement> | undefined;
  #hints: Hints | undefined;
  /** The page is about to change anyway, so that checking it would be in vain. */
  #awaitsAnswer = false;

  constructor(
    private readonly host: Pick<ScreenHost, 'root' | 'signal' | 'nodes' | 'viewIds'>,
    private readonly measurer: Measurer,
    private readonly scheduler: Scheduler,
    events: ChangeEvents,
  ) {
    this.#changed = new Set([host.root]);
    this.#check = new ChangeCheck(host.nodes, measurer, host.viewIds);
    this.#watcher = new Watcher(host, measurer, {
      onHint: (nodes, restyled) => {
        if (restyled) measurer.scrollerFinder.bounded.doubt();
        this.hint(nodes, restyled);
        // A frame of ours is what asks to hear of the next layout.
        scheduler.requestReport();
      },
      onChange: (nodes) => this.invalidate(nodes),
      onRemoved: (node) => events.onRemoved(node),
      onLayout: (resized) => {
        for (const element of this.#watcher.takeReturned()) events.onReturned(element);
        if (resized) this.hint(resized);
        events.onLayout();
        const hints = this.#hints;
        if (!hints || this.#awaitsAnswer) return;
        this.ignoring(() => {
          this.#checkNow();
          events.onChecked(hints);
        });
      },
    });
  }

  get isDue(): boolean {
    return this.#changed !== undefined;
  }

  /** Nothing has to be measured, and nothing checked. */
  get isUpToDate(): boolean {
    return !this.#changed && !this.#hints;
  }

  /** Makes a measurement due. Without `nodes`, anything may have moved. */
  invalidate(nodes: readonly HTMLElement[]): void {
    this.#changed ??= new Set();
    for (const node of nodes.length > 0 ? nodes : [this.host.root]) this.#changed.add(node);
    this.scheduler.requestReport();
  }

  /** Makes a check due, after the next layout. */
  hint(nodes: readonly HTMLElement[], restyled = false): void {
    this.#hints ??= { restyled, nodes: new Set() };
    this.#hints.restyled ||= restyled;
    for (const node of nodes) this.#hints.nodes.add(node);
  }

  /** What we write can change what there is to measure, such as the size of a text. It stops once nothing differs. */
  recheckAfterWrite(answer: Answer): void {
    const isLayout = hasMeasurement(answer) && !hasPress(answer);
    const elements = answer.update.views.flatMap(({ id, placement, attributes, style }) => {
      const element = this.host.viewIds.get(id)?.element;
      // What is shown again may have changed meanwhile, and a list that has become inert has made way for another.
      const isBack = attributes?.inert === null;
      const makesWay = attributes?.inert === '' && element?.dataset.scrollworkRole !== 'float';
      return element && (isBack || makesWay || (isLayout && (placement ?? attributes ?? style))) ? [element] : [];
    });
    if (elements.length > 0) this.hint(elements.flatMap((element) => this.#watcher.nodesAround(element)));
  }

  /**
   * The nodes to read in this frame, or undefined if none are due. Once asked, that counts as done. A command is
   * `urgent`: it has to meet the page as it is now, and cannot wait for the browser's layout.
   */
  take(urgent: boolean): Set<HTMLElement> | undefined {
    const { transformed } = this.measurer.scroller;
    // Nothing announces the end of a page transition, so a transform is looked at again in every frame that we run.
    if (transformed && !this.#awaitsAnswer) this.hint([]);
    // A check that is made now can add to what is due, and saves a second measurement.
    if (!this.#changed?.has(this.host.root) && (this.#changed || urgent || transformed)) this.#checkNow();
    const changed = this.#changed;
    if (!changed) return undefined;
    this.#changed = undefined;
    for (const node of this.#hints?.nodes ?? []) changed.add(node);
    return changed;
  }

  /** Call while the plan's nodes are unplaced and have just been measured. */
  remember(plan: Plan): void {
    this.#check.remember(plan);
  }

  /** After a measurement. */
  watchNodes(): void {
    this.#watcher.watchNodes();
  }

  /** Runs `write` without taking its changes for the page's. */
  ignoring(write: () => void): void {
    this.#watcher.ignoring(write);
  }

  /** Asks to hear of this frame's layout, if a check is due or someone else `needsLayout`. */
  finishFrame(awaitsAnswer: boolean, needsLayout: boolean): void {
    this.#awaitsAnswer = awaitsAnswer;
    if (needsLayout || !(this.isUpToDate || awaitsAnswer)) this.#watcher.awaitLayout();
  }

  stop(): void {
    this.#watcher.stop();
  }

  #checkNow(): void {
    const hints = this.#hints;
    this.#hints = undefined;
    const changed = hints && this.host.nodes.manifest ? this.#check.findChanges(hints) : [];
    if (changed.length > 0) this.invalidate(changed);
  }
}
