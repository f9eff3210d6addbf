import { copyMessage, type Input } from '@scrollwork/core/shared';
import { labelOf } from '../../helpers/label.js';
import type { Fate, ReportQueue } from '../transport/report-queue.js';
import type { Nodes } from './nodes.js';
import type { ViewIds } from './view-ids.js';

/** Queues messages for behaviors, and says what becomes of those whose element the engine does not know. */
export class Commands {
  readonly #targets = new WeakMap<Input, HTMLElement>();
  #isUrgent = false;

  constructor(
    private readonly nodes: Nodes,
    private readonly viewIds: ViewIds,
    private readonly reports: ReportQueue,
  ) {}

  send(element: HTMLElement, message: unknown, behavior?: string): void {
    this.reports.push(this.#toInput(element, message, behavior));
    this.#isUrgent = true;
  }

  /** Ahead of the frame's other input. */
  sendFirst(element: HTMLElement, message: unknown): void {
    this.reports.pushFirst(this.#toInput(element, message));
  }

  /** Whether a command has been given since this was last asked. */
  takeUrgency(): boolean {
    const isUrgent = this.#isUrgent;
    this.#isUrgent = false;
    return isUrgent;
  }

  fateOf(input: Input, isRootShown: boolean): Fate {
    const element = this.#targets.get(input);
    if (!element || input.type !== 'message') return 'send';
    const { behavior, view } = input;
    const reading = this.nodes.readingOf(element);
    // After a hung worker, the page's own behaviors are `absent`, and what was meant for them waits for the worker.
    if (reading?.absent && (!behavior || reading.absent.includes(behavior))) return 'hold';
    if (this.viewIds.get(view)) return 'send';
    if (!this.nodes.root.contains(element)) return 'drop';
    // The engine answers with an error that names the markup which is missing.
    if (!reading || (behavior && !reading.lineage.includes(behavior))) return 'send';
    // It has no box, and gets the command with its next one. That is of no use to a behavior which then starts afresh.
    return reading.startsAfresh && isRootShown && !this.nodes.isHeldBack(reading) ? 'drop' : 'hold';
  }

  #toInput(element: HTMLElement, message: unknown, behavior?: string): Input {
    const label = labelOf(element);
    let copy: unknown;
    try {
      // Now rather than in the next frame, where the failure would take the frame's other input with it.
      copy = copyMessage(message);
    } catch (cause) {
      throw new TypeError(`The message for ${label} cannot be copied to the worker. Send plain data.`, { cause });
    }
    const input: Input = { type: 'message', view: this.viewIds.idOf(element), label, behavior, message: copy };
    this.#targets.set(input, element);
    return input;
  }
}
