import type { Input, QuietRange, Report, ScrollReading, Update } from '@scrollwork/core/shared';
import type { Measurement } from '../measure/measurer.js';

interface Sent {
  readonly inputs: Input[];
  /** The user's touches, wheel turns and keys up to then. */
  readonly interactions: number;
  /** By `performance.now()`. */
  readonly sentAt: number;
}

/** An update, along with the report that it answers. */
export interface Answer extends Sent {
  readonly update: Update;
  /** The first from its engine, so it describes the page from scratch. */
  readonly isFirst: boolean;
  readonly heardAt: number;
  /** The positions in later reports. */
  readonly since: ScrollReading[];
}

/** What becomes of a queued input: it goes with this report, waits for a later one, or is of no use any more. */
export type Fate = 'send' | 'hold' | 'drop';

type Position = Extract<Input, { type: 'scroll' }>;

/** Of the coordinator's scroller, and not of a child's own. */
const isPosition = (input: Input): input is Position => input.type === 'scroll' && input.view === undefined;

export const hasMeasurement = ({ inputs }: Sent): boolean => inputs[0]?.type === 'measure';

export const hasPress = ({ inputs }: Sent): boolean =>
  inputs.some((input) => input.type === 'pointer' && input.phase === 'down');

/** Gathers input into numbered reports, pairs updates with them, and keeps the unanswered ones for a new engine. */
export class ReportQueue {
  /** What the browser can do, which each report tells the engine. */
  browser: Pick<Report, 'sampled' | 'triggers'> = {};
  /** How often the user has touched, wheeled or typed. An answer is out of date once that has moved on. */
  interactions = 0;
  /** From the last update that has come, applied or not. */
  quiet: QuietRange | undefined;
  /** The last measurement that the engine was given, as text. Empty while it has had none. */
  #measured = '';
  #measurement: Input | undefined;
  /** These go ahead of `#inputs`, as soon as their fate allows. */
  #held: Input[] = [];
  #inputs: Input[] = [];
  readonly #unanswered = new Map<number, Sent>();
  readonly #answers: Answer[] = [];
  #hasHeard = false;
  #sequence = 0;
  #lastApplied: Pick<Update, 'sequence' | 'consumed'> = { sequence: 0, consumed: 0 };

  /** The engine has not had a measurement yet. */
  get isBlank(): boolean {
    return this.#measured === '';
  }

  /** Something is waiting to be sent, answered or applied. */
  get isPending(): boolean {
    const hasInput = this.#measurement !== undefined || (this.#inputs.length > 0 && !this.isBlank);
    return hasInput || this.#unanswered.size + this.#answers.length > 0;
  }

  /** A measurement has been sent, and not yet answered. */
  get isMeasuring(): boolean {
    return [...this.#unanswered.values()].some(hasMeasurement);
  }

  /** One answer has come, to nothing but positions, and it gives the page nothing to write. */
  get isAnswerEmpty(): boolean {
    const [answer, ...more] = this.#answers;
    if (!answer || more.length > 0 || answer.inputs.some(({ type }) => type !== 'scroll')) return false;
    const { views, events, errors, scroll, scroller, returning, thresholds, consumed } = answer.update;
    return (
      views.length + events.length + errors.length === 0 &&
      !(scroll || scroller || returning || thresholds) &&
      consumed === this.#lastApplied.consumed
    );
  }

  /** Before the first measurement, other input than commands is about elements that no engine knows. */
  push(input: Input): void {
    if (this.#sequence > 0 || !this.isBlank || input.type === 'message') this.#inputs.push(input);
  }

  /** Right after the measurement, if there is one. */
  pushFirst(input: Input): void {
    this.#held.unshift(input);
  }

  /** Whether it differs from the one that the engine has. */
  isNews(measurement: Measurement): boolean {
    return JSON.stringify(measurement) !== this.#measured;
  }

  /** It goes first, so that the frame's other inputs find the elements that they are about. */
  pushMeasurement(measurement: Measurement, scroll: ScrollReading, restored?: number | null): void {
    this.#measurement = { type: 'measure', ...measurement, scroll, restored };
    this.#measured = JSON.stringify(measurement);
    // It has the position, and an earlier one may be another scroller's.
    this.#inputs = this.#inputs.filter((input) => !isPosition(input));
  }

  /** The frame's one report, if there is something to say or `force` is set. */
  take(time: number, force: boolean, fateOf: (input: Input) => Fate): Report | undefined {
    if (this.isBlank) return undefined;
    const inputs = this.#measurement ? [this.#measurement] : [];
    this.#measurement = undefined;
    for (const input of [...this.#held.splice(0), ...this.#inputs.splice(0)]) {
      const fate = fateOf(input);
      if (fate === 'send') inputs.push(input);
      if (fate === 'hold') this.#held.push(input);
    }
    if (inputs.length === 0 && !force) return undefined;
    for (const { since } of this.#answers) since.push(...inputs.filter(isPosition));
    this.#unanswered.set(++this.#sequence, { inputs, interactions: this.interactions, sentAt: performance.now() });
    return { sequence: this.#sequence, applied: this.#lastApplied.sequence, time, inputs, ...this.browser };
  }

  /** False for an update from an engine that has been replaced since. */
  receive(update: Update): boolean {
    const sent = this.#unanswered.get(update.sequence);
    if (!sent) return false;
    this.#unanswered.delete(update.sequence);
    const since = [...this.#unanswered.values()].flatMap(({ inputs }) => inputs.filter(isPosition));
    this.#answers.push({ ...sent, update, isFirst: !this.#hasHeard, heardAt: performance.now(), since });
    this.#hasHeard = true;
    this.quiet = update.quiet;
    return true;
  }

  takeAnswers(): Answer[] {
    const { sequence, consumed } = this.#answers.at(-1)?.update ?? this.#lastApplied;
    this.#lastApplied = { sequence, consumed };
    return this.#answers.splice(0);
  }

  /** For a new engine. Positions are read afresh, but commands and the ends of gestures must not be lost with the old one. */
  restart(): void {
    const unanswered = [...this.#unanswered.values()].flatMap(({ inputs }) => inputs);
    this.#inputs = [...unanswered, ...this.#inputs].filter(({ type }) => type !== 'measure' && type !== 'scroll');
    this.#unanswered.clear();
    this.#measurement = this.quiet = undefined;
    this.#measured = '';
    this.#hasHeard = false;
  }
}
