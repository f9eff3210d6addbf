import type { Manifest, Reading } from '@scrollwork/core/shared';
import { isDisplayed } from '../../helpers/geometry.js';
import { isElement } from '../../helpers/label.js';
import { LAYOUT_ATTRIBUTE } from '../coordinator/find-nodes.js';
import type { ScreenHost } from '../coordinator/platform.js';
import { parentOf } from '../measure/find-scroller.js';
import { HIDDEN, type Measurer } from '../measure/measurer.js';
import { REDUCED_MOTION } from '../measure/read-viewport.js';

export interface WatcherEvents {
  /** Something has happened in or to `nodes`, or around them. It may well have moved nothing. */
  onHint(nodes: readonly HTMLElement[], restyled: boolean): void;
  /** The engine has to hear of this: a node has come or gone, or `nodes` have other options. */
  onChange(nodes: readonly HTMLElement[]): void;
  /** A node in the root, or around it, has been taken out of the document. */
  onRemoved(node: Node): void;
  /** The browser has just laid the page out, so reading costs nothing. `resized` are the nodes in which a size changed. */
  onLayout(resized?: readonly HTMLElement[]): void;
}

/** Milliseconds after which a layout that we asked to hear of is taken to have happened. */
const OVERDUE = 100;

/** Events after which CSS alone may have opened a menu or restyled a bar. In the content, only click and keyup count. */
const USES = ['click', 'keyup', 'focusin', 'focusout', 'pointerover', 'transitionend'];

const lockIn = (style: string | null): string | undefined => style?.match(/overflow[^;]*/g)?.join();

const optionsIn = ({ options = [], parts = {} }: Reading): string[] => [
  ...options.map((name) => `data-${name}`),
  ...Object.values(parts).flatMap(optionsIn),
];

/** Notices when the page has changed, so that nobody has to tell us. */
export class Watcher {
  readonly #resizes: ResizeObserver;
  readonly #inside: MutationObserver;
  /** A second observer, since one has a single set of options for each node and the root needs two. */
  readonly #around: MutationObserver;
  readonly #removed = new WeakSet<Node>();
  /** What has been put back into the document, and has not been laid out since. */
  readonly #returning = new Set<HTMLElement>();
  /** Weakly, since no measurement need follow when a float loses a child, as a snackbar does its message. */
  #resizing: WeakRef<Element>[] = [];
  #nodes = new Set<Node>();
  #manifest: Manifest | undefined;
  #options = new Set<string>();
  #overdue: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: Pick<ScreenHost, 'root' | 'signal' | 'nodes' | 'viewIds'>,
    private readonly measurer: Measurer,
    private readonly events: WatcherEvents,
  ) {
    const { root, signal } = host;
    const document = root.ownerDocument;
    const window = document.defaultView as Window & typeof globalThis;
    this.#resizes = new window.ResizeObserver((entries) => {
      clearTimeout(this.#overdue);
      events.onLayout(entries.flatMap(({ target }) => this.nodesAround(target)));
    });
    this.#inside = new window.MutationObserver((records) => this.#judge(records));
    this.#around = new window.MutationObserver((records) => this.#judge(records));

    const restyled = (): void => events.onHint([], true);
    window.addEventListener('resize', restyled, { signal });
    for (const type of USES) root.addEventListener(type, this.#onUse, { capture: true, passive: true, signal });
    // A new font changes the width of text that keeps its name for it.
    document.fonts.addEventListener('loadingdone', this.#reflowed, { signal });
    document.addEventListener('scrollwork:hydrated', this.#reflowed, { signal });
    for (const query of [REDUCED_MOTION, '(prefers-color-scheme: dark)']) {
      window.matchMedia(query).addEventListener('change', restyled, { signal });
    }
  }

  /** Watches what the last measurement found. */
  watchNodes(): void {
    const { measurer } = this;
    const { root, nodes, viewIds } = this.host;
    const { manifest, found } = nodes;
    const resizing = new Set<Element>([root, ...root.children, ...viewIds.elements, ...measurer.anchors]);
    if (measurer.scroller.element) resizing.add(measurer.scroller.element);
    if (manifest !== this.#manifest) this.#options = new Set(Object.values(manifest ?? {}).flatMap(optionsIn));
    this.#manifest = manifest;
    this.#nodes = new Set(found.map(({ element }) => element));

    // Safari has no `loadingdone`. Its `fonts.ready` does not wait for a late font, and a slow one's status is `error`.
    for (const font of root.ownerDocument.fonts)
      if (font.status === 'loading' || font.status === 'error') font.loaded.then(this.#reflowed, () => {});

    this.#inside.disconnect();
    this.#inside.observe(root, { childList: true, subtree: true, attributeFilter: ['data-layout-behavior'] });
    for (const element of [...root.children, ...viewIds.elements]) this.#inside.observe(element, { attributes: true });
    for (const { element, reading } of found) {
      // What happens deep inside a list is none of our business.
      const holdsList = reading?.role === 'content' || reading?.scrolls !== undefined;
      // As long as nothing scrolls, any change in the content can reveal a list.
      const subtree = !holdsList || !measurer.scroller.element;
      this.#inside.observe(element, { attributes: true, characterData: !holdsList, subtree });
      resizing.add(element);
      // A float's own size is pinned, so it is its children that show when it wants another.
      if (!holdsList) for (const child of element.children) resizing.add(child);
    }

    // Ancestors move the root, mirror it, theme it, and take it out of the document.
    this.#around.disconnect();
    this.#around.observe(root, { attributes: true });
    for (let ancestor = parentOf(root); ancestor; ancestor = parentOf(ancestor)) {
      this.#around.observe(ancestor, { childList: true, attributeOldValue: true });
      resizing.add(ancestor);
    }

    const observed = new Set(this.#resizing.flatMap((each) => each.deref() ?? []));
    for (const element of observed) if (!resizing.has(element)) this.#resizes.unobserve(element);
    for (const element of resizing) if (!observed.has(element)) this.#observeSize(element);
    this.#resizing = [...resizing].map((element) => new WeakRef(element));
  }

  /**
   * Asks for `onLayout` in this very frame: an observer reports whatever it has newly been given. Call it only in a frame
   * of ours, since to observe from inside the page's own resize callback would be an error.
   */
  awaitLayout(): void {
    const { documentElement } = this.host.root.ownerDocument;
    this.#resizes.unobserve(documentElement);
    this.#observeSize(documentElement);
    // It does not fire in an iframe of no size, so a timer stands in.
    clearTimeout(this.#overdue);
    this.#overdue = setTimeout(() => this.events.onLayout(), OVERDUE);
  }

  /** The root, or the elements in it, that are back in the document. Call it just after a layout. */
  takeReturned(): HTMLElement[] {
    const { root } = this.host;
    const returned = [...this.#returning].filter((element) => root.contains(element) && isDisplayed(element));
    // The root may be away for long, and come back where nothing is observed.
    for (const element of this.#returning)
      if (element !== root || returned.includes(root)) this.#returning.delete(element);
    return returned;
  }

  /** Runs `write` without taking its changes for the page's. */
  ignoring(write: () => void): void {
    const take = (): MutationRecord[] => [...this.#inside.takeRecords(), ...this.#around.takeRecords()];
    this.#judge(take());
    try {
      write();
    } finally {
      take();
    }
  }

  stop(): void {
    for (const observer of [this.#resizes, this.#inside, this.#around]) observer.disconnect();
    clearTimeout(this.#overdue);
  }

  /** The nodes that are or contain `target`. */
  nodesAround(target: Node): HTMLElement[] {
    const nodes: Node[] = [];
    for (let level: Node | null = target; level && level !== this.host.root; level = level.parentNode)
      if (this.#nodes.has(level)) nodes.push(level);
    return nodes as HTMLElement[];
  }

  readonly #reflowed = (): void => this.events.onChange([...this.#nodes] as HTMLElement[]);

  readonly #onUse = ({ type, target }: Event): void => {
    const nodes = this.nodesAround(target as Node);
    const isBar = nodes
      .at(-1)
      ?.matches('[data-scrollwork-header], [data-scrollwork-pin]:not([data-scrollwork-scrolls])');
    if (isBar || type === 'click' || type === 'keyup') this.events.onHint(nodes, false);
  };

  #observeSize(element: Element): void {
    this.#resizes.observe(element, { box: 'border-box' });
  }

  #judge(records: MutationRecord[]): void {
    for (const record of records) {
      // Other coordinators label shared ancestors and nested roots while they measure.
      if (record.attributeName?.startsWith('data-scrollwork-')) continue;
      const nodes = this.nodesAround(record.target);
      this.#noteMoves(record);
      if (this.#isForEngine(record)) this.events.onChange(nodes);
      this.events.onHint(nodes, this.#restyles(record));
    }
  }

  #noteMoves({ addedNodes, removedNodes }: MutationRecord): void {
    const { root } = this.host;
    for (const element of [...removedNodes].filter(isElement)) {
      this.#removed.add(element);
      if (element.contains(root)) this.#returning.add(root);
      this.events.onRemoved(element);
    }
    for (const node of addedNodes) if (this.#removed.has(node)) this.#returning.add(node as HTMLElement);
  }

  #isForEngine({ target, attributeName: name, addedNodes, removedNodes }: MutationRecord): boolean {
    const { root, nodes, viewIds } = this.host;
    if (name === 'data-layout-behavior') nodes.forgetNamed();
    if (name !== null) {
      // The stylesheet lays out hidden content as if it were not there, so it is measured before it can be painted.
      if ((target as Element).hasAttribute(HIDDEN) && name !== 'data-layout-behavior') return true;
      const isRead = target === root || target.parentNode === root || viewIds.viewsOf(target).length > 0;
      return name === 'data-layout-behavior' || (isRead && (LAYOUT_ATTRIBUTE.test(name) || this.#options.has(name)));
    }
    // What has been moved has lost its scroll position, and its pseudo-elements.
    if (!root.contains(target)) return [...addedNodes].some((node) => node.contains(root));
    const added = [...addedNodes].filter(isElement).filter(({ isConnected }) => isConnected);
    const deeper = added.flatMap((each) => nodes.eagerIn(each)).filter((each) => each.parentElement !== root);
    if (deeper.length > 0) nodes.forgetNamed();
    const hasLeft = removedNodes.length > 0 && nodes.found.some(({ element }) => !root.contains(element));
    return deeper.length > 0 || hasLeft || (target === root && added.some((each) => nodes.nodeOf(each)));
  }

  #restyles({ type, target, attributeName, oldValue }: MutationRecord): boolean {
    const { root } = this.host;
    if (type !== 'attributes') return target === root;
    // Ancestors' inline styles are set in every frame by animations, and seldom reach in. A scroll lock does.
    if (!root.contains(target))
      return attributeName !== 'style' || lockIn(oldValue) !== lockIn((target as Element).getAttribute('style'));
    // These change whenever a float that scrolls is shown or moved, and its margins are not ours to hide.
    if (/^(style|open)$/.test(`${attributeName}`) && (target as HTMLElement).dataset.scrollworkScrolls) return false;
    return target === root || target.parentNode === root;
  }
}
