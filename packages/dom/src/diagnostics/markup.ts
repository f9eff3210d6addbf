import { LAYOUT_OPTIONS, ROOT_OPTIONS } from '@scrollwork/core/diagnostics/shared';
import { type BehaviorReading, kebabCase, type Manifest, type Reading } from '@scrollwork/core/shared';
import { labelOf } from '../helpers/label.js';
import { asNode } from '../kernel/coordinator/find-nodes.js';

/** Here and in the other checks, the names of options are without `data-`. */
export const LAYOUT_NAMES = Object.keys(LAYOUT_OPTIONS).map(kebabCase);
export const ROOT_NAMES = Object.keys(ROOT_OPTIONS).map(kebabCase);

/** Pages use such a name for ends of their own, so it says nothing on an element that does not read it. */
export const isEveryday = (name: string): boolean =>
  name.includes('-') ? /^(initial-state|selected-index|auto-hide)$/.test(name) : !/^(hideable|keylines?)$/.test(name);

/** The options of a behavior or a part, and of all the parts in it. */
export const optionsIn = ({ options = [], parts = {} }: Reading): string[] => [
  ...options,
  ...Object.values(parts).flatMap(optionsIn),
];

/** Where in `owner` a part reads the option `name`, in words. */
export function placeOf(name: string, { parts = {} }: Reading, owner: string): string | undefined {
  for (const part of Object.values(parts)) {
    const isChild = /^:scope\s*>\s*(\*|\[[\w-]+\])$/.exec(part.select ?? '')?.[1];
    const needs = isChild === '*' || isChild === `[data-${name}]` ? '' : ` that matches ${isChild ?? part.select}`;
    const place = `${isChild ? 'a child of' : 'an element in'} ${owner}${needs}`;
    const found = part.options?.includes(name) ? place : placeOf(name, part, place);
    if (found) return found;
  }
  return undefined;
}

/** Who reads what on some of a coordinator's elements. It goes by selectors, since what is not displayed is not measured. */
export class Markup {
  /** Those that can be judged. */
  readonly elements: HTMLElement[];
  readonly nodes = new Map<HTMLElement, BehaviorReading>();
  /** The options that any behavior has, whether or not it is in use. */
  readonly known: ReadonlySet<string>;
  readonly #read = new Map<Element, string[]>();
  readonly #opened = new Set<Element>();

  constructor(
    readonly root: HTMLElement,
    elements: readonly Element[],
    readonly manifest: Manifest,
  ) {
    this.known = new Set([...Object.values(manifest).flatMap(optionsIn), ...LAYOUT_NAMES, ...ROOT_NAMES]);
    const ours = ([...new Set(elements)] as HTMLElement[]).filter(
      (element) => element === root || element.parentElement?.closest('[data-coordinator]') === root,
    );
    for (const element of ours) {
      const reading = element === root ? undefined : asNode(element, root, manifest)?.reading;
      if (reading) this.nodes.set(element, reading);
    }
    // An unknown behavior is an error already, and nobody knows what it would have read.
    this.elements = ours.filter((element) => {
      const named = element.closest<HTMLElement>('[data-layout-behavior]');
      return !named || named.contains(root) || this.nodes.has(named);
    });
  }

  get label(): string {
    return labelOf(this.root);
  }

  /** The nodes that are or contain `element`, from the inside out. */
  around(element: HTMLElement): [HTMLElement, BehaviorReading][] {
    const found: [HTMLElement, BehaviorReading][] = [];
    for (let level: HTMLElement | null = element; level && level !== this.root; level = level.parentElement) {
      const reading = this.nodes.get(level);
      if (reading) found.push([level, reading]);
    }
    return found;
  }

  /** The options that are read on `element`. */
  readOn(element: HTMLElement): string[] {
    for (const [node, reading] of this.around(element)) {
      if (!this.#opened.has(node)) this.#note(node, reading);
      this.#opened.add(node);
    }
    return [
      ...(this.#read.get(element) ?? []),
      ...(element.parentElement === this.root ? LAYOUT_NAMES : []),
      ...(element.hasAttribute('data-coordinator') ? ROOT_NAMES : []),
    ];
  }

  #note(element: Element, { options = [], parts = {} }: Reading): void {
    this.#read.set(element, [...(this.#read.get(element) ?? []), ...options]);
    for (const part of Object.values(parts)) {
      if (!part.select || optionsIn(part).length === 0) continue;
      for (const each of element.querySelectorAll(part.select)) this.#note(each, part);
    }
  }
}
