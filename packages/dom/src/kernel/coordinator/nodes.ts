import { type BehaviorReading, MAX_NODES, type Manifest, tooManyNodes } from '@scrollwork/core/shared';
import { dispatchError } from '../../helpers/dispatch.js';
import { labelOf } from '../../helpers/label.js';
import { PatchSet } from '../../helpers/ledger.js';
import { asNode, eagerIn, type FoundNode, findNodes, readingNamedBy } from './find-nodes.js';

export interface NodeEvents {
  /** Gets an element for each behavior that the markup names. */
  noteBehavior(element: Element, reading: BehaviorReading): void;
  /** Whether elements with this behavior have to wait for their page side. */
  isHeldBack(reading: BehaviorReading): boolean;
}

/** Knows which elements are a coordinator's nodes, and labels them for the stylesheet. */
export class Nodes {
  /** The behaviors that the engine has. Undefined until there is one. */
  manifest: Manifest | undefined;
  /** All but the lazy ones, displayed or not. */
  found: readonly FoundNode[] = [];
  /** The few with a lazy behavior that the engine knows of: those just touched, and those that show a state. */
  awake: readonly FoundNode[] = [];
  /** The elements that may have a lazy behavior, and have been touched or sent a message since the last update. */
  readonly #woken = new Set<HTMLElement>();
  /** Lazy ones with a state that have left the root along with what they lie in, and may come back with it. */
  #carriedOff: WeakRef<HTMLElement>[] = [];
  /** What names a behavior anywhere in the root. Undefined when that has to be searched for again. */
  #named: HTMLElement[] | undefined;
  #isOverLimit = false;
  readonly #foundPatches = new PatchSet();
  readonly #awakePatches = new PatchSet();

  constructor(
    readonly root: HTMLElement,
    private readonly events: NodeEvents,
  ) {}

  get all(): FoundNode[] {
    return [...this.found, ...this.awake];
  }

  /** Pagers and their like. A behavior that starts afresh sees to its own position. */
  get sidewaysScrollers(): HTMLElement[] {
    return this.found.flatMap(({ element, reading }) =>
      reading?.scrolls === 'x' && !reading.startsAfresh ? element : [],
    );
  }

  useManifest(manifest: Manifest): void {
    this.manifest = manifest;
    this.forgetNamed();
  }

  readingOf(element: HTMLElement): BehaviorReading | undefined {
    return this.nodeOf(element)?.reading;
  }

  nodeOf(element: HTMLElement): FoundNode | undefined {
    return this.manifest && asNode(element, this.root, this.manifest);
  }

  /** Undefined until the engine has started. */
  has(element: HTMLElement, behavior: string): boolean | undefined {
    return this.manifest && (this.readingOf(element)?.lineage.includes(behavior) ?? false);
  }

  isHeldBack(reading: BehaviorReading | undefined): boolean {
    return reading !== undefined && this.events.isHeldBack(reading);
  }

  /** The elements in or below `scope` that name a behavior which is not lazy. */
  eagerIn(scope: Element): HTMLElement[] {
    return eagerIn(scope, this.manifest ?? {}, this.events.noteBehavior);
  }

  /** An element below the root's children may have come to name a behavior. */
  forgetNamed(): void {
    this.#named = undefined;
  }

  /** What `found` would be after an update. */
  search(): readonly FoundNode[] {
    const { root } = this;
    this.#named = this.#named?.filter((element) => root.contains(element)) ?? this.eagerIn(root);
    const nodes = findNodes(root, this.#named, this.manifest ?? {});
    for (const { element, reading } of nodes) if (reading) this.events.noteBehavior(element, reading);
    return this.#withinLimit(nodes.filter(({ reading }) => !this.isHeldBack(reading)));
  }

  updateFound(): void {
    const before = new Map(this.found.map(({ element, behavior }) => [element, behavior]));
    this.found = this.search();
    const unchanged = this.found.filter(({ element, behavior }) => before.get(element) === behavior);
    this.#foundPatches.keepOnly(unchanged.map(({ element }) => element));
    for (const { element, reading } of this.found) {
      // An attribute for each name, and only where the markup does not say it: a browser restyles all that is inside an
      // element whenever it gets an attribute that some rule for children begins with.
      const unsaid = reading?.lineage.filter((name) => !element.matches(`[data-layout-behavior~="${name}" i]`)) ?? [];
      this.#foundPatches.of(element).setAttributes({
        'data-scrollwork-role': reading?.role ?? null,
        'data-scrollwork-scrolls': reading?.scrolls ?? null,
        ...Object.fromEntries(unsaid.map((name) => [`data-scrollwork-as-${name}`, ''])),
      });
    }
  }

  /** Has the engine get to know an element, if its behavior is lazy. Returns whether that is so. */
  wake(element: HTMLElement): boolean {
    const isLazy = this.readingOf(element)?.lazy === true;
    if (isLazy || !this.manifest) this.#woken.add(element);
    return isLazy;
  }

  /** Whether an element that the engine no longer knows is to find its state again, should it come back. */
  keepsState(element: HTMLElement): boolean {
    const named = this.manifest && readingNamedBy(element, this.manifest);
    return named?.lazy ? this.#carriedOff.some((each) => each.deref() === element) : !named?.startsAfresh;
  }

  /** Whether `updateAwake` has anything to add. */
  get hasWoken(): boolean {
    return this.#admitWoken().length > 0;
  }

  /** Adds those that were woken. If there is a new one among them, those without a state go back to sleep. */
  updateAwake(): void {
    const woken = this.#admitWoken();
    const before = this.awake.map(({ element }) => element);
    const hasNewcomer = woken.some((each) => !before.includes(each));
    const staying = before.filter((each) => !hasNewcomer || each.hasAttribute('data-state'));
    for (const element of woken) this.#woken.delete(element);
    // A row that is removed by itself is gone, and Undo can put the same element back as new.
    const leaving = staying.filter(
      (each) => !this.root.contains(each) && each.parentNode && each.hasAttribute('data-state'),
    );
    this.#carriedOff.push(...leaving.map((element) => new WeakRef(element)));
    this.awake = [...new Set([...staying, ...woken])].flatMap((element) => {
      const node = this.root.contains(element) ? this.nodeOf(element) : undefined;
      return node?.reading?.lazy ? node : [];
    });
    this.#awakePatches.keepOnly(this.awake.map(({ element }) => element));
    for (const { element } of this.awake) this.#awakePatches.of(element).setAttributes({ 'data-scrollwork-awake': '' });
  }

  release(): void {
    this.#foundPatches.release();
    this.#awakePatches.release();
  }

  #admitWoken(): HTMLElement[] {
    this.#carriedOff = this.#carriedOff.filter((reference) => {
      const element = reference.deref();
      if (element && this.root.contains(element)) this.#woken.add(element);
      return element && !this.#woken.has(element);
    });
    return [...this.#woken].filter((element) => {
      const reading = this.readingOf(element);
      if (reading) this.events.noteBehavior(element, reading);
      return !this.isHeldBack(reading);
    });
  }

  /** Past the limit, newcomers are refused before anything is read of them, and the others carry on. */
  #withinLimit(nodes: FoundNode[]): FoundNode[] {
    const wasOverLimit = this.#isOverLimit;
    this.#isOverLimit = nodes.length > MAX_NODES;
    if (!this.#isOverLimit) return nodes;
    const error = new RangeError(tooManyNodes(labelOf(this.root), nodes.length));
    // Not in the middle of a measurement, where a listener could pull the page from under it.
    if (!wasOverLimit) queueMicrotask(() => dispatchError(this.root, error));
    const known = new Set(this.found.map(({ element }) => element));
    return nodes.filter(({ element }) => known.has(element));
  }
}
