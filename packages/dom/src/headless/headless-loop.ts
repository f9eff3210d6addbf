// The real engine and page sides, on a layout that is made up. States, attributes and events are true; positions are not.
import type { Input, Manifest, Report, ScrollReading, Update, ViewId } from '@scrollwork/core/shared';
import { dispatch, reportMistake } from '../helpers/dispatch.js';
import { labelOf } from '../helpers/label.js';
import { Marks } from '../helpers/marks.js';
import { type Fallback, loadHost } from '../kernel/engine/main-thread.js';
import { asNode, eagerIn, findNodes } from '../kernel/measure/find-nodes.js';
import { ViewIds } from '../kernel/measure/view-ids.js';
import type { PageSideLoader } from '../kernel/page-side/page-sides.js';
import type { CoordinatorContext } from '../kernel/page-side/types.js';
import { PretendDialogs } from './pretend-dialogs.js';
import { PretendLayout, pretendViewport, SCREEN } from './pretend-layout.js';

/** Behaviors that never come to rest must not hang a test. */
const MAX_ROUNDS = 100;
/** How far everything can scroll. */
const RANGE = 100 * SCREEN.height;

const readingAt = (x: number, y: number): ScrollReading => ({ x, y, maxX: RANGE, maxY: RANGE });

/** One coordinator without a browser. It has no frames, so fake timers hold up nothing but behaviors' own timers. */
export class HeadlessLoop {
  readonly #viewIds = new ViewIds();
  readonly #marks = new Map<ViewId, Marks>();
  readonly #rootMarks: Marks;
  readonly #layout: PretendLayout;
  readonly #dialogs: PretendDialogs;
  readonly #observer = new MutationObserver(() => this.run());
  /** The elements with a lazy behavior that have been given a command. */
  readonly #awake = new Set<HTMLElement>();
  readonly #inputs: Input[] = [];
  #measured = '';
  #position = 0;
  #sequence = 0;
  #time = 0;
  #date = Date.now();
  #alarm: ReturnType<typeof setTimeout> | undefined;

  /** Undefined if the coordinator has ended meanwhile. */
  static async start(
    context: CoordinatorContext,
    fallback: Fallback | undefined,
    pageSides: PageSideLoader,
  ): Promise<HeadlessLoop | undefined> {
    const host = await loadHost(fallback);
    const manifest = host.manifest();
    if (!context.signal.aborted) await pageSides.load(manifest);
    return context.signal.aborted ? undefined : new HeadlessLoop(context, manifest, host.open(), pageSides);
  }

  private constructor(
    private readonly context: CoordinatorContext,
    private readonly manifest: Manifest,
    private readonly answer: (report: Report) => Update,
    private readonly pageSides: PageSideLoader,
  ) {
    const { root, signal } = context;
    this.#rootMarks = new Marks(root);
    if (!root.hasAttribute('data-coordinator')) this.#rootMarks.setAttributes({ 'data-coordinator': '' });
    this.#layout = new PretendLayout(root, this.#viewIds, (id, name) => !!this.#marks.get(id)?.ownsAttribute(name));
    this.#dialogs = new PretendDialogs(root, signal);
    this.#observer.observe(root, { attributes: true, childList: true, subtree: true });
    signal.addEventListener('abort', () => this.#stop());
  }

  has(element: HTMLElement, behavior: string): boolean {
    return asNode(element, this.context.root, this.manifest)?.reading?.lineage.includes(behavior) ?? false;
  }

  send(element: HTMLElement, message: unknown, behavior?: string): void {
    // The command has been overtaken by the page.
    if (!this.context.root.contains(element) || element.matches('dialog:not([open])')) return;
    this.#awake.add(element);
    this.#inputs.push({
      type: 'message',
      view: this.#viewIds.idOf(element),
      label: labelOf(element),
      behavior,
      message,
    });
    queueMicrotask(() => this.run());
  }

  /** Reports and writes until there is nothing more to say. `until` is a time that the engine has asked to be woken at. */
  run(until = 0): void {
    let due = until;
    for (let round = 0; round < MAX_ROUNDS && !this.context.signal.aborted; round++) {
      const inputs = [...this.#measure(), ...this.#inputs.splice(0)];
      if (inputs.length === 0 && !due) break;
      const { animating, wakeAt } = this.#report(inputs, due);
      due = animating ? Math.max(wakeAt ?? 0, this.#time + 1) : 0;
    }
    this.#observer.takeRecords();
  }

  #measure(): Input[] {
    const { manifest } = this;
    const { root } = this.context;
    const lazy = [...this.#awake].flatMap((element) => asNode(element, root, manifest) ?? []);
    const named = eagerIn(root, manifest, () => {});
    const found = [...findNodes(root, named, manifest), ...lazy.filter(({ reading }) => reading?.lazy)];
    this.#dialogs.follow(found.map(({ element }) => element));
    this.pageSides.running?.attach(found);
    this.pageSides.running?.render();
    const measurement = { viewport: pretendViewport(root), nodes: this.#layout.measure(found) };
    const before = this.#measured;
    this.#measured = JSON.stringify(measurement);
    return this.#measured === before ? [] : [{ type: 'measure', ...measurement, scroll: readingAt(0, this.#position) }];
  }

  #report(inputs: Input[], due: number): Update {
    // A test may fake the timers, the date, or both.
    const date = Date.now();
    this.#time = Math.max(this.#time + Math.max(0, date - this.#date), due);
    this.#date = date;
    const update = this.answer({ applied: this.#sequence, sequence: ++this.#sequence, time: this.#time, inputs });
    const { wakeAt } = update;
    clearTimeout(this.#alarm);
    if (wakeAt !== undefined) this.#alarm = setTimeout(() => this.run(wakeAt), wakeAt - this.#time);
    this.#write(update);
    this.#announce(update);
    return update;
  }

  #write({ views, scroll }: Update): void {
    for (const { id: view, reset, attributes = {}, style = {}, scrollTo } of views) {
      if (reset) this.#marks.get(view)?.release();
      if (reset) this.#marks.delete(view);
      const target = this.#viewIds.get(view);
      if (!target) continue;
      const marks = this.#marks.get(view) ?? new Marks(target.element);
      this.#marks.set(view, marks);
      marks.setAttributes(attributes);
      // Of the styles only this one means anything here: queries by role pass over what is hidden.
      if (style.visibility !== undefined) marks.setStyle({ visibility: style.visibility });
      if (!scrollTo) continue;
      this.#inputs.push({ view, type: 'scroll', ...readingAt(scrollTo.position, scrollTo.position) });
      if (scrollTo.smooth) this.#inputs.push({ view, type: 'scroll-end' });
    }
    if (!scroll) return;
    this.#position = scroll.to;
    this.#inputs.push({ type: 'scroll', ...readingAt(0, scroll.to) }, { type: 'scroll-end' });
  }

  #announce({ errors, events }: Update): void {
    const { root, signal } = this.context;
    for (const { view, message } of errors) {
      if (!signal.aborted) reportMistake(this.#viewIds.get(view)?.element ?? root, new Error(message));
    }
    for (const { view, type, detail } of events) {
      const target = this.#viewIds.get(view);
      if (target && !signal.aborted) dispatch(target.element, type, detail);
    }
  }

  #stop(): void {
    clearTimeout(this.#alarm);
    this.#observer.disconnect();
    this.pageSides.stop();
    for (const marks of [...this.#marks.values(), this.#rootMarks]) marks.release();
    // After the others who are told of the end, since they close their dialogs.
    queueMicrotask(() => this.#dialogs.release());
  }
}
