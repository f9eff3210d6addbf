import type { ViewId } from '@scrollwork/core/shared';

export interface Target {
  readonly element: HTMLElement;
  readonly pseudo?: string;
}

/** The engine knows elements only by number. An element has one as a node, and another for each owner it is a part of. */
export class ViewIds {
  #ids = new WeakMap<Element, Record<string, ViewId>>();
  #current = new Map<ViewId, Target>();
  #lastId = 0;

  idOf(element: Element, as = 'node'): ViewId {
    const ids = this.#ids.get(element) ?? {};
    this.#ids.set(element, ids);
    ids[as] ??= ++this.#lastId;
    return ids[as];
  }

  /** The views in the last measurement that are this element itself, its node first. */
  viewsOf(element: EventTarget): ViewId[] {
    const { node, ...parts } = this.#ids.get(element as Element) ?? {};
    return [node, ...Object.values(parts)].filter(
      (id): id is ViewId => this.get(id) !== undefined && !this.get(id)?.pseudo,
    );
  }

  get(id: ViewId | undefined): Target | undefined {
    return id === undefined ? undefined : this.#current.get(id);
  }

  /** Whether the last measurement had this element as a node. */
  hasNode(element: Element): boolean {
    return this.get(this.#ids.get(element)?.node) !== undefined;
  }

  get elements(): HTMLElement[] {
    return [...this.#current.values()].map(({ element }) => element);
  }

  add(target: Target, owner?: ViewId): ViewId {
    const id = this.idOf(target.element, owner === undefined ? undefined : `${owner}${target.pseudo ?? ''}`);
    this.#current.set(id, target);
    return id;
  }

  keepOnly(ids: readonly ViewId[]): void {
    const kept = new Set(ids);
    for (const id of this.#current.keys()) if (!kept.has(id)) this.#current.delete(id);
  }
}
