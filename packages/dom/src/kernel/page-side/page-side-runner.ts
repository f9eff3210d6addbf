import type { BehaviorReading } from '@scrollwork/core/shared';
import type { FoundNode } from '../coordinator/find-nodes.js';
import { Attachment, type AttachmentHost } from './attachment.js';
import { type Entry, PageSideLoader } from './page-side-loader.js';
import type { AnyPageSide, CoordinatorContext, PageSides } from './types.js';

/** Keeps each node's page sides running for as long as it has its behavior. */
export class PageSideRunner {
  readonly #loader: PageSideLoader;
  readonly #onNodes = new Map<HTMLElement, Attachment>();
  /** Those that serve all elements with their behavior. They run until the coordinator ends. */
  readonly #onRoot = new Map<Entry, Attachment>();
  /** The behaviors that some element has had. */
  readonly #inUse = new Set<BehaviorReading>();
  readonly #neededForAll = new Set<Entry>();

  constructor(
    private readonly coordinator: CoordinatorContext,
    lists: readonly PageSides[],
    private readonly host: AttachmentHost,
  ) {
    this.#loader = new PageSideLoader(coordinator, lists, (loaded) => {
      if (loaded && this.#neededForAll.has(loaded)) this.#attachToRoot(loaded);
      // Its elements have been held back.
      if (loaded && [...this.#inUse].some((each) => this.#loader.entriesFor(each).includes(loaded))) host.measure([]);
      host.requestFrame();
    });
  }

  /** A file is on its way, and `ready` and `settled()` wait for it. */
  get isLoading(): boolean {
    return this.#loader.isLoading;
  }

  prefetch(): void {
    this.#loader.prefetch();
  }

  provide(behavior: string, side: AnyPageSide): void {
    if (!this.coordinator.signal.aborted) this.#loader.provide(behavior, side);
  }

  /** An element has this behavior. */
  fetchFor(reading: BehaviorReading): void {
    this.#inUse.add(reading);
    for (const entry of this.#loader.entriesFor(reading)) this.#loader.fetch(entry);
  }

  areLoadedFor(reading: BehaviorReading): boolean {
    return this.#loader.entriesFor(reading).every(({ source }) => source.state === 'loaded');
  }

  /** Starts the behavior's page sides that are `forAll`, now or once they have come. */
  serveAllWith(reading: BehaviorReading): void {
    for (const entry of this.#loader.entriesFor(reading).filter(({ forAll }) => forAll)) {
      this.#neededForAll.add(entry);
      this.#attachToRoot(entry);
    }
  }

  /** Starts the page sides of these nodes, and ends all others. */
  attach(nodes: readonly FoundNode[]): void {
    const behaviors = new Map(nodes.map(({ element, behavior }) => [element, behavior]));
    for (const [element, attachment] of this.#onNodes) {
      if (behaviors.get(element) === attachment.behavior) continue;
      attachment.end();
      this.#onNodes.delete(element);
    }
    for (const { element, behavior, reading } of nodes) {
      const entries = reading ? this.#loader.entriesFor(reading).filter(({ forAll }) => !forAll) : [];
      if (behavior === undefined || entries.length === 0) continue;
      const attachment = this.#onNodes.get(element) ?? new Attachment(element, behavior, this.coordinator, this.host);
      this.#onNodes.set(element, attachment);
      for (const { source } of entries) if (source.state === 'loaded') attachment.start(source.side);
    }
  }

  /** For all nodes, or `only` for some. */
  render(only?: ReadonlySet<HTMLElement>): void {
    for (const attachment of this.#onRoot.values()) attachment.render();
    for (const [element, attachment] of this.#onNodes) if (!only || only.has(element)) attachment.render();
  }

  /** `element` is back in the document. */
  tellOfReturn(element: HTMLElement): void {
    for (const attachment of this.#onRoot.values()) attachment.tellOfReturn(element);
    for (const [node, attachment] of this.#onNodes) if (element.contains(node)) attachment.tellOfReturn(element);
  }

  setOptions(element: HTMLElement, options: Readonly<Record<string, unknown>>): void {
    this.#onNodes.get(element)?.setOptions(options);
  }

  /** After each frame's reading. */
  sendIntroductions(): void {
    for (const attachment of this.#onNodes.values()) attachment.sendIntroductions();
  }

  /** For a new engine. */
  introduceAgain(): void {
    for (const attachment of this.#onNodes.values()) attachment.introduceAgain();
  }

  stop(): void {
    this.attach([]);
    for (const attachment of this.#onRoot.values()) attachment.end();
  }

  #attachToRoot(entry: Entry): void {
    const { coordinator } = this;
    if (entry.source.state !== 'loaded' || this.#onRoot.has(entry) || coordinator.signal.aborted) return;
    const attachment = new Attachment(coordinator.root, entry.behavior, coordinator, this.host);
    this.#onRoot.set(entry, attachment);
    attachment.start(entry.source.side);
  }
}
