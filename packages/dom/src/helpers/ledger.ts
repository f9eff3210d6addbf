// All that we write to the page's attributes and inline styles goes through here, so that it can be taken back.
import { awaitsHydration } from './hydration.js';

/** By name. Null takes a value back. */
export type Values = Record<string, string | null>;

/** The value that keeps an attribute off its element, whatever the page and earlier owners want. */
export const ABSENT = '\0';

type Kind = 'attribute' | 'style';

interface Entry {
  /** The page's own value, which comes back when the last owner leaves. */
  own: string | null;
  /** Our value as the element gave it back. Anything else there was written by someone else. */
  shown: string | null;
  /** The value of the newest owner shows. */
  readonly claims: Map<Patch, string>;
}

/** A script that wipes our values whenever it sees them would otherwise keep both of us busy for ever. */
const MAX_REPAIRS_PER_TASK = 100;
const IMPORTANT = ' !important';

const ledgers = new WeakMap<HTMLElement, Ledger>();

/** What we have written to one element, for all its patches and all coordinators. */
class Ledger {
  readonly #entries: Record<Kind, Map<string, Entry>> = { attribute: new Map(), style: new Map() };
  readonly #observer = new MutationObserver((records) => this.#notice(records));
  /** The `style` attribute before our first property: as it was typed, and in the browser's spelling. */
  #ownStyle: { typed: string | null; parsed: string } = { typed: null, parsed: '' };
  /** Someone else has changed the `style` attribute since then. */
  #isOwnStyleOutdated = false;
  #repairs = 0;

  static of(element: HTMLElement): Ledger {
    const ledger = ledgers.get(element) ?? new Ledger(element);
    ledgers.set(element, ledger);
    return ledger;
  }

  private constructor(private readonly element: HTMLElement) {
    this.#observer.observe(element, { attributes: true });
  }

  claim(owner: Patch, kind: Kind, changes: readonly [name: string, value: string | null][]): void {
    const entries = this.#entries[kind];
    this.#edit(() => {
      if (kind === 'style' && entries.size === 0) this.#noteOwnStyle();
      for (const [name, value] of changes) {
        const own = this.ownValue(kind, name);
        const entry = entries.get(name) ?? { own, shown: own, claims: new Map() };
        entry.own = own;
        if (value === null) entry.claims.delete(owner);
        else entry.claims.set(owner, value);
        this.#show(kind, name, entry);
        if (entry.claims.size > 0) entries.set(name, entry);
        else entries.delete(name);
      }
      if (kind === 'style' && entries.size === 0) this.#restoreOwnStyle();
    });
    if (this.#entries.attribute.size + this.#entries.style.size > 0) return;
    this.#observer.disconnect();
    ledgers.delete(this.element);
  }

  ownValue(kind: Kind, name: string): string | null {
    const entry = this.#entries[kind].get(name);
    const now = this.#read(kind, name);
    return entry && now === entry.shown ? entry.own : now;
  }

  /** Runs `read` while the inline `properties` are as the page has them. */
  withOwnStyle<Result>(properties: readonly string[], read: () => Result): Result {
    const ours = [...this.#entries.style].filter(([name]) => properties.includes(name));
    return this.#edit(() => {
      const shown = ours.map(([name]) => [name, this.#read('style', name)] as const);
      for (const [name] of ours) this.#write('style', name, this.ownValue('style', name));
      const result = read();
      for (const [name, value] of shown) this.#write('style', name, value);
      return result;
    });
  }

  /** Keeps our own writes from the observer. */
  #edit<Result>(write: () => Result): Result {
    this.#notice(this.#observer.takeRecords());
    const result = write();
    this.#observer.takeRecords();
    return result;
  }

  /**
   * A morph, or a framework that rewrites `style`, removes our values or puts the page's back. Those are written again. Any
   * other value was meant, and stays until ours changes.
   */
  #notice(records: readonly MutationRecord[]): void {
    for (const changed of new Set(records.map(({ attributeName }) => attributeName))) {
      const kind = changed === 'style' ? 'style' : 'attribute';
      if (kind === 'style') this.#isOwnStyleOutdated = true;
      const wiped = [...this.#entries[kind]].filter(([name, { own, shown }]) => {
        if (kind === 'attribute' && name !== changed) return false;
        const now = this.#read(kind, name);
        return now !== shown && (now === null || now === own);
      });
      if (wiped.length > 0) this.#repair(kind, wiped);
    }
  }

  #repair(kind: Kind, wiped: readonly [string, Entry][]): void {
    if (this.#repairs === 0) setTimeout(() => (this.#repairs = 0));
    if (++this.#repairs > MAX_REPAIRS_PER_TASK) return;
    if (kind === 'style' && wiped.length === this.#entries.style.size) this.#noteOwnStyle();
    for (const [name, entry] of wiped) entry.own = this.#read(kind, name);
    for (const [name, entry] of wiped) this.#show(kind, name, entry);
  }

  #show(kind: Kind, name: string, entry: Entry): void {
    const wanted = [...entry.claims.values()].at(-1) ?? entry.own;
    const value = wanted === ABSENT ? null : wanted;
    if (value !== this.#read(kind, name)) this.#write(kind, name, value);
    entry.shown = this.#read(kind, name);
  }

  #noteOwnStyle(): void {
    this.#ownStyle = { typed: this.element.getAttribute('style'), parsed: this.element.style.cssText };
    this.#isOwnStyleOutdated = false;
  }

  /** Setting a property rewrites the whole attribute in the browser's spelling, and takes a shorthand with `var()` apart. */
  #restoreOwnStyle(): void {
    const { typed, parsed } = this.#ownStyle;
    const stillHolds = !this.#isOwnStyleOutdated || this.element.style.cssText === parsed;
    if (stillHolds && this.element.getAttribute('style') !== typed) this.#write('attribute', 'style', typed);
  }

  #read(kind: Kind, name: string): string | null {
    if (kind === 'attribute') return this.element.getAttribute(name);
    const { style } = this.element;
    const value = style.getPropertyValue(name);
    return value ? value + (style.getPropertyPriority(name) ? IMPORTANT : '') : null;
  }

  #write(kind: Kind, name: string, value: string | null): void {
    const { element } = this;
    if (kind === 'attribute') {
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    } else if (value?.endsWith(IMPORTANT)) {
      element.style.setProperty(name, value.slice(0, -IMPORTANT.length), 'important');
    } else {
      element.style.setProperty(name, value ?? '');
    }
  }
}

/** An attribute as the page has it, whatever we have put in its place. */
export function ownAttribute(element: HTMLElement, name: string): string | null {
  const ledger = ledgers.get(element);
  return ledger ? ledger.ownValue('attribute', name) : element.getAttribute(name);
}

/** The computed values that `properties` would have without any inline style of ours. */
export function ownStyle(element: HTMLElement, properties: readonly string[]): string[] {
  const read = (): string[] => properties.map((name) => getComputedStyle(element).getPropertyValue(name));
  return ledgers.get(element)?.withOwnStyle(properties, read) ?? read();
}

/** The attributes and inline styles that one owner wants on an element. */
export class Patch {
  readonly #values: Record<Kind, Map<string, string>> = { attribute: new Map(), style: new Map() };

  constructor(readonly element: HTMLElement) {}

  setAttributes(values: Values): void {
    this.#set('attribute', values);
  }

  setStyle(values: Values): void {
    this.#set('style', values);
  }

  ownsAttribute(name: string): boolean {
    return this.#values.attribute.has(name);
  }

  /** Sets these, and takes back all others. */
  replace(attributes: Values, style: Values): void {
    if (awaitsHydration(this.element, () => this.replace(attributes, style))) return;
    const unset = (kind: Kind): Values =>
      Object.fromEntries([...this.#values[kind].keys()].map((name) => [name, null]));
    this.#set('attribute', { ...unset('attribute'), ...attributes });
    this.#set('style', { ...unset('style'), ...style });
  }

  release(): void {
    this.replace({}, {});
  }

  #set(kind: Kind, values: Values): void {
    if (awaitsHydration(this.element, () => this.#set(kind, values))) return;
    const current = this.#values[kind];
    const changes = Object.entries(values).filter(([name, value]) => value !== (current.get(name) ?? null));
    if (changes.length === 0) return;
    for (const [name, value] of changes) {
      if (value === null) current.delete(name);
      else current.set(name, value);
    }
    Ledger.of(this.element).claim(this, kind, changes);
  }
}

/** One owner's patches, for a set of elements that changes. */
export class PatchSet {
  readonly #patches = new Map<HTMLElement, Patch>();

  get elements(): HTMLElement[] {
    return [...this.#patches.keys()];
  }

  of(element: HTMLElement): Patch {
    const patch = this.#patches.get(element) ?? new Patch(element);
    this.#patches.set(element, patch);
    return patch;
  }

  keepOnly(elements: Iterable<HTMLElement>): void {
    const kept = new Set(elements);
    for (const [element, patch] of this.#patches) {
      if (kept.has(element)) continue;
      patch.release();
      this.#patches.delete(element);
    }
  }

  release(): void {
    this.keepOnly([]);
  }
}
