import { isElement } from '../label.js';
import type { Targets } from '../targets.js';
import { parentOf } from './find-scroller.js';
import type { Measurer } from './measurer.js';
import { REDUCED_MOTION } from './read-viewport.js';

/** `maybe` is a change in or around the content, which only matters if it changed the viewport. */
export type Staleness = 'maybe' | 'surely';

/** Notices when the page has changed, so that nobody has to tell us. */
export class Watcher {
  readonly #resizes: ResizeObserver;
  readonly #mutations: MutationObserver;
  readonly #listeners = new AbortController();
  #resizing = new Set<Element>();

  constructor(
    private readonly root: HTMLElement,
    private readonly measurer: Measurer,
    private readonly targets: Targets,
    private readonly onChange: (staleness: Staleness) => void,
  ) {
    const document = root.ownerDocument;
    const window = document.defaultView as Window & typeof globalThis;
    this.#resizes = new window.ResizeObserver((entries) => {
      const matters = ({ target }: ResizeObserverEntry): boolean =>
        target !== measurer.content && !target.contains(root) && root.contains(target);
      onChange(entries.some(matters) ? 'surely' : 'maybe');
    });
    this.#mutations = new window.MutationObserver((records) => this.#judge(records));

    const { signal } = this.#listeners;
    const remeasure = (): void => onChange('surely');
    window.addEventListener('resize', remeasure, { signal });
    document.fonts.addEventListener('loadingdone', remeasure, { signal });
    for (const query of [REDUCED_MOTION, '(prefers-color-scheme: dark)']) {
      window.matchMedia(query).addEventListener('change', remeasure, { signal });
    }
    this.follow();
  }

  /** Watches what the last measurement found. */
  follow(): void {
    const { root, measurer } = this;
    const resizing = new Set<Element>([root, ...root.children, ...this.targets.elements]);
    for (const element of [...measurer.anchors, measurer.scroller.element]) if (element) resizing.add(element);

    this.#mutations.disconnect();
    this.#mutations.observe(root, { childList: true, subtree: true });
    for (const child of root.children) {
      const deep = child !== measurer.content && this.targets.measuredId(child) !== undefined;
      this.#mutations.observe(child, { attributes: true, characterData: deep, subtree: deep });
      // A float's own size is pinned, so it is its children that show when it wants another.
      if (deep) for (const grandchild of child.children) resizing.add(grandchild);
    }
    // Ancestors move the root, mirror it, theme it, and take it out of the document.
    for (let ancestor = parentOf(root); ancestor; ancestor = parentOf(ancestor)) {
      this.#mutations.observe(ancestor, { childList: true, attributes: true });
      resizing.add(ancestor);
    }
    this.#rootAttributes.observe(root, { attributes: true });

    for (const element of this.#resizing) if (!resizing.has(element)) this.#resizes.unobserve(element);
    for (const element of resizing)
      if (!this.#resizing.has(element)) this.#resizes.observe(element, { box: 'border-box' });
    this.#resizing = resizing;
  }

  /** Runs `write` without taking its changes for the page's. */
  ignoring<Result>(write: () => Result): Result {
    this.#judge([...this.#mutations.takeRecords(), ...this.#rootAttributes.takeRecords()]);
    try {
      return write();
    } finally {
      this.#mutations.takeRecords();
      this.#rootAttributes.takeRecords();
    }
  }

  stop(): void {
    this.#resizes.disconnect();
    this.#mutations.disconnect();
    this.#rootAttributes.disconnect();
    this.#listeners.abort();
  }

  // An observer has one set of options for each node, and the root's children need `subtree` where its attributes must not.
  readonly #rootAttributes = new MutationObserver((records) => this.#judge(records));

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
    if (measurer.content?.contains(target)) return type === 'attributes';
    const element = isElement(target) ? target : target.parentElement;
    return (
      type !== 'attributes' || attributeName !== 'style' || this.targets.measuredId(element ?? target) !== undefined
    );
  }
}
