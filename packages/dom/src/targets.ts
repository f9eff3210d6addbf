import type { ViewId } from '@scrollwork/core/shared';

export interface Target {
  readonly element: HTMLElement;
  readonly pseudo?: string;
}

/** The engine knows elements only by number. */
export class Targets {
  #ids = new WeakMap<Element, Record<string, ViewId>>();
  #current = new Map<ViewId, Target>();
  #lastId = 0;

  idOf(element: Element, pseudo = ''): ViewId {
    const ids = this.#ids.get(element) ?? {};
    this.#ids.set(element, ids);
    ids[pseudo] ??= ++this.#lastId;
    return ids[pseudo];
  }

  /** The id of an element that was in the last measurement. */
  measuredId(element: EventTarget): ViewId | undefined {
    const id = this.#ids.get(element as Element)?.[''];
    return id !== undefined && this.#current.has(id) ? id : undefined;
  }

  get(id: ViewId | undefined): Target | undefined {
    return id === undefined ? undefined : this.#current.get(id);
  }

  get elements(): HTMLElement[] {
    return [...this.#current.values()].map(({ element }) => element);
  }

  add(element: HTMLElement, pseudo?: string): ViewId {
    const id = this.idOf(element, pseudo);
    this.#current.set(id, { element, pseudo });
    return id;
  }

  clear(): void {
    this.#current.clear();
  }
}
