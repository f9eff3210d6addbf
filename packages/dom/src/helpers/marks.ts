import { awaitsHydration } from './hydration.js';

/** By name. Null takes a value back. */
export type Values = Record<string, string | null>;

interface Mark {
  readonly original: string | null;
  value: string;
}

interface Kind {
  read(element: HTMLElement, name: string): string | null;
  write(element: HTMLElement, name: string, value: string | null): void;
}

const ATTRIBUTE: Kind = {
  read: (element, name) => element.getAttribute(name),
  write: (element, name, value) => (value === null ? element.removeAttribute(name) : element.setAttribute(name, value)),
};

const STYLE: Kind = {
  read: (element, name) => element.style.getPropertyValue(name) || null,
  write: (element, name, value) => element.style.setProperty(name, value ?? ''),
};

interface StyleAttribute {
  readonly written: string | null;
  readonly parsed: string;
  users: number;
}

/**
 * Shared between all marks, since several can be on one element and only the first sees it untouched. It is kept on the
 * element, as each chunk has its own copy of this module.
 */
const UNTOUCHED = Symbol.for('scrollwork.untouched-style');

/** Attributes and inline styles that we put on an element, and can take off again without a trace. */
export class Marks {
  readonly #attributes = new Map<string, Mark>();
  readonly #style = new Map<string, Mark>();
  readonly #untouched: StyleAttribute;

  constructor(readonly element: HTMLElement & { [UNTOUCHED]?: StyleAttribute }) {
    const known = element[UNTOUCHED];
    this.#untouched = known?.users
      ? known
      : { written: element.getAttribute('style'), parsed: element.style.cssText, users: 0 };
    this.#untouched.users++;
    element[UNTOUCHED] = this.#untouched;
  }

  /** Null puts back what was there. */
  setAttributes(values: Values): void {
    this.#set(ATTRIBUTE, this.#attributes, values);
  }

  setStyle(values: Values): void {
    this.#set(STYLE, this.#style, values);
  }

  ownsAttribute(name: string): boolean {
    return this.#attributes.has(name);
  }

  /** The attribute as the page has it, whatever we have put in its place. */
  original(name: string): string | null {
    const mark = this.#attributes.get(name);
    return mark ? mark.original : this.element.getAttribute(name);
  }

  /** Sets these, and takes back all others. */
  replace(attributes: Values, style: Values): void {
    const withOthersUnset = (marks: Map<string, Mark>, values: Values): Values => ({
      ...Object.fromEntries([...marks.keys()].map((name) => [name, null])),
      ...values,
    });
    this.setAttributes(withOthersUnset(this.#attributes, attributes));
    this.setStyle(withOthersUnset(this.#style, style));
  }

  /** A framework that rewrites `style` wipes ours out with its own. */
  reassert(): void {
    for (const [name, { value }] of this.#style)
      if (STYLE.read(this.element, name) === null) STYLE.write(this.element, name, value);
  }

  release(): void {
    const { element } = this;
    if (awaitsHydration(element, () => this.release())) return;
    for (const [name, { original }] of this.#attributes) ATTRIBUTE.write(element, name, original);
    for (const [name, { original }] of this.#style) STYLE.write(element, name, original);
    const { written, parsed } = this.#untouched;
    // Setting a property rewrites the whole attribute in the browser's spelling.
    if (
      --this.#untouched.users === 0 &&
      element.style.cssText === parsed &&
      element.getAttribute('style') !== written
    ) {
      ATTRIBUTE.write(element, 'style', written);
    }
  }

  #set(kind: Kind, marks: Map<string, Mark>, values: Values): void {
    if (awaitsHydration(this.element, () => this.#set(kind, marks, values))) return;
    for (const [name, value] of Object.entries(values)) {
      const mark = marks.get(name);
      if (value === (mark?.value ?? null)) continue;
      if (value === null) marks.delete(name);
      else marks.set(name, { original: mark ? mark.original : kind.read(this.element, name), value });
      kind.write(this.element, name, value ?? mark?.original ?? null);
    }
  }
}

/** Marks for a set of elements that changes with each measurement. */
export class MarkSet {
  #marks = new Map<HTMLElement, Marks>();

  of(element: HTMLElement): Marks {
    const marks = this.#marks.get(element) ?? new Marks(element);
    this.#marks.set(element, marks);
    return marks;
  }

  find(element: HTMLElement): Marks | undefined {
    return this.#marks.get(element);
  }

  keepOnly(elements: Iterable<HTMLElement>): void {
    const kept = new Set(elements);
    for (const [element, marks] of this.#marks) {
      if (kept.has(element)) continue;
      marks.release();
      this.#marks.delete(element);
    }
  }
}
