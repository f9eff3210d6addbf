import type { Manifest } from '@scrollwork/core/shared';
import { isElement } from '../label.js';
import type { Targets } from '../targets.js';
import { eagerIn } from './find-nodes.js';
import { parentOf } from './find-scroller.js';
import type { Measurer } from './measurer.js';
import { REDUCED_MOTION } from './read-viewport.js';

/** `maybe` is a change in or around the content, which only matters if it changed the viewport. */
export type Staleness = 'maybe' | 'surely';

/** Notices when the page has changed, so that nobody has to tell us. */
export class Watcher {
  readonly #resizes: ResizeObserver;
  readonly #inside: MutationObserver;
  /** A second observer, since one has a single set of options for each node and the root needs two. */
  readonly #around: MutationObserver;
  readonly #listeners = new AbortController();
  #resizing = new Set<Element>();
  /** Nodes that hold lists. What happens deep inside them is none of our business. */
  #lists: HTMLElement[] = [];
  #manifest: Manifest = {};

  constructor(
    private readonly root: HTMLElement,
    private readonly measurer: Measurer,
    private readonly targets: Targets,
    private readonly onChange: (staleness: Staleness) => void,
  ) {
    const document = root.ownerDocument;
    const window = document.defaultView as Window & typeof globalThis;
    const matters = ({ target }: ResizeObserverEntry): boolean => target !== measurer.content && !target.contains(root);
    this.#resizes = new window.ResizeObserver((entries) => onChange(entries.some(matters) ? 'surely' : 'maybe'));
    this.#inside = new window.MutationObserver((records) => this.#judge(records));
    this.#around = new window.MutationObserver((records) => this.#judge(records));

    const { signal } = this.#listeners;
    const remeasure = (): void => onChange('surely');
    window.addEventListener('resize', remeasure, { signal });
    document.fonts.addEventListener('loadingdone', remeasure, { signal });
    for (const query of [REDUCED_MOTION, '(prefers-color-scheme: dark)']) {
      window.matchMedia(query).addEventListener('change', remeasure, { signal });
    }
  }

  /** Watches what the last measurement found. */
  follow(manifest: Manifest): void {
    const { root, measurer } = this;
    const resizing = new Set<Element>([root, ...root.children, ...this.targets.elements]);
    for (const element of [...measurer.anchors, measurer.scroller.element]) if (element) resizing.add(element);
    this.#manifest = manifest;
    this.#lists = [];

    this.#inside.disconnect();
    this.#inside.observe(root, { childList: true, subtree: true });
    for (const child of root.children) this.#inside.observe(child, { attributes: true });
    for (const { element, reading } of measurer.found) {
      const holdsList = reading?.role === 'content' || reading?.scrolls !== undefined;
      // As long as nothing scrolls, any change in the content can reveal a list.
      const subtree = !holdsList || !measurer.scroller.element;
      this.#inside.observe(element, { attributes: true, characterData: !holdsList, subtree });
      resizing.add(element);
      if (holdsList) this.#lists.push(element);
      // A float's own size is pinned, so it is its children that show when it wants another.
      else for (const child of element.children) resizing.add(child);
    }

    // Ancestors move the root, mirror it, theme it, and take it out of the document.
    this.#around.disconnect();
    this.#around.observe(root, { attributes: true });
    for (let ancestor = parentOf(root); ancestor; ancestor = parentOf(ancestor)) {
      this.#around.observe(ancestor, { childList: true, attributes: true });
      resizing.add(ancestor);
    }

    for (const element of this.#resizing) if (!resizing.has(element)) this.#resizes.unobserve(element);
    for (const element of resizing)
      if (!this.#resizing.has(element)) this.#resizes.observe(element, { box: 'border-box' });
    this.#resizing = resizing;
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
    this.#listeners.abort();
  }

  #judge(records: MutationRecord[]): void {
    // Other coordinators mark shared ancestors and nested roots while they measure.
    const theirs = records.filter(({ attributeName }) => !attributeName?.startsWith('data-scrollwork-'));
    if (theirs.length > 0) this.onChange(theirs.some((record) => this.#matters(record)) ? 'surely' : 'maybe');
  }

  #matters({ type, target, attributeName, addedNodes }: MutationRecord): boolean {
    const { root, measurer } = this;
    if (target === root) return true;
    if (!root.contains(target)) {
      return type === 'attributes' ? attributeName !== 'style' : [...addedNodes].some((node) => node.contains(root));
    }
    if (type === 'attributes') return attributeName !== 'style' || this.targets.viewsOf(target).length > 0;
    if (!this.#lists.some((list) => list.contains(target))) return true;
    if (target !== measurer.content && this.#lists.includes(target as HTMLElement)) return true;
    return [...addedNodes].some((node) => isElement(node) && eagerIn(node, this.#manifest).length > 0);
  }
}
