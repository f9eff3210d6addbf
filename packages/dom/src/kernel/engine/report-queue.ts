import type { Input, Manifest, Memory, QuietRange, ScrollReading, Update } from '@scrollwork/core/shared';
import { type ConnectionEvents, EngineConnection, type EngineOptions } from './engine-connection.js';

interface Asked {
  readonly inputs: Input[];
  /** The user's touches, wheel turns and keys up to then. */
  readonly interactions: number;
  /** By `performance.now()`. */
  readonly sentAt: number;
}

export interface Answer extends Asked {
  readonly update: Update;
  /** The first from its engine, so it describes the page from scratch. */
  readonly first: boolean;
  readonly heardAt: number;
  /** The positions in later reports. */
  readonly since: ScrollReading[];
}

export interface QueueEvents extends Pick<ConnectionEvents, 'onMissing'> {
  /** An engine or an answer has come. */
  onNews(): void;
}

const positionsIn = (inputs: Input[]): ScrollReading[] =>
  inputs.filter((input) => input.type === 'scroll').filter(({ view }) => view === undefined);

/** Numbers reports, pairs updates with them, and keeps what a new engine would need to take over. */
export class ReportQueue {
  manifest: Manifest | undefined;
  /** The engine has not had a measurement yet. */
  blank = true;
  inspected = false;
  sampled = false;
  triggers = false;
  /** From the last update that has come, applied or not. */
  quiet: QuietRange | undefined;
  readonly #connection: EngineConnection;
  #inputs: Input[] = [];
  #asked = new Map<number, Asked>();
  #answers: Answer[] = [];
  #memory: Memory | undefined;
  #sequence = 0;
  #applied = 0;
  #consumed = 0;
  #heard = false;

  constructor(options: EngineOptions, { onNews, onMissing }: QueueEvents) {
    this.#connection = new EngineConnection(options, {
      onMissing,
      onEngine: (manifest) => {
        // Positions are read afresh, but commands and the ends of gestures must not be lost with the old engine.
        const unanswered = [...this.#asked.values()].flatMap(({ inputs }) => inputs);
        this.#inputs = [...unanswered, ...this.#inputs].filter(({ type }) => type !== 'measure' && type !== 'scroll');
        this.#asked.clear();
        this.manifest = manifest;
        this.blank = true;
        this.quiet = undefined;
        this.#heard = false;
        onNews();
      },
      onUpdate: (update) => {
        const asked = this.#asked.get(update.sequence);
        if (!asked) return;
        this.#asked.delete(update.sequence);
        this.#answers.push({
          ...asked,
          update,
          first: !this.#heard,
          heardAt: performance.now(),
          since: [...this.#asked.values()].flatMap(({ inputs }) => positionsIn(inputs)),
        });
        this.#heard = true;
        this.quiet = update.quiet;
        this.#remember(update);
        onNews();
      },
    });
  }

  get thread(): 'worker' | 'main' {
    return this.#connection.thread;
  }
  get connected(): boolean {
    return this.#connection.connected;
  }
  /** Something is waiting to be sent, answered or applied. */
  get pending(): boolean {
    return (this.#inputs.length > 0 && !this.blank) || this.#asked.size + this.#answers.length > 0;
  }

  /** One answer has come, to nothing but positions, and it gives the page nothing to write. */
  get isAnswerEmpty(): boolean {
    const [answer, ...more] = this.#answers;
    if (!answer || more.length > 0 || answer.inputs.some(({ type }) => type !== 'scroll')) return false;
    const { views, events, errors, scroll, scroller, returning, thresholds, consumed } = answer.update;
    return (
      views.length + events.length + errors.length === 0 &&
      !scroll &&
      !scroller &&
      !returning &&
      !thresholds &&
      consumed === this.#consumed
    );
  }

  /** Those that have come, and are not yet applied. */
  get updates(): Update[] {
    return this.#answers.map(({ update }) => update);
  }

  get measuring(): boolean {
    return [...this.#asked.values()].some(({ inputs }) => inputs[0]?.type === 'measure');
  }

  push(input: Input): void {
    if (input.type !== 'measure') {
      if (!this.blank || input.type === 'message') this.#inputs.push(input);
      return;
    }
    // First, so that the frame's other inputs find the elements that they are about. It has the position, and an
    // earlier one may be another scroller's.
    const rest = this.#inputs.filter((each) => !positionsIn([each])[0]);
    this.#inputs = [{ ...input, resume: this.blank ? this.#memory : undefined }, ...rest];
    this.blank = false;
  }

  /** Takes back the inputs not yet sent that `isVoid` picks. */
  drop(isVoid: (input: Input) => boolean): void {
    if (!this.blank) this.#inputs = this.#inputs.filter((input) => !isVoid(input));
  }

  /** Sends the frame's one report, if there is something to say or `force` is set. */
  flush(time: number, interactions: number, force: boolean): void {
    if (this.blank || !this.connected || (this.#inputs.length === 0 && !force)) return;
    const inputs = this.#inputs.splice(0);
    for (const { since } of this.#answers) since.push(...positionsIn(inputs));
    this.#asked.set(++this.#sequence, { inputs, interactions, sentAt: performance.now() });
    this.#connection.send({
      sequence: this.#sequence,
      applied: this.#applied,
      time,
      inputs,
      inspected: this.inspected,
      sampled: this.sampled,
      triggers: this.triggers,
    });
  }

  takeAnswers(): Answer[] {
    this.#applied = this.#answers.at(-1)?.update.sequence ?? this.#applied;
    this.#consumed = this.#answers.at(-1)?.update.consumed ?? this.#consumed;
    return this.#answers.splice(0);
  }

  close(): void {
    this.#connection.close();
  }

  #remember({ views, memory }: Update): void {
    const nodes = this.#memory?.nodes ?? {};
    for (const { id, reset } of views) if (reset) delete nodes[id];
    this.#memory = { ...memory, nodes: Object.assign(nodes, memory.nodes) };
  }
}
