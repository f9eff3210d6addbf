import { type CoordinateOptions, type Coordinator, coordinate } from '@scrollwork/dom';
import { createContext, useContext, useSyncExternalStore } from 'react';
import { guardLateHydration } from './late-hydration.js';

/** A layout's coordinator, which runs from its first showing until it is removed. */
export class CoordinatorStore {
  root: HTMLElement | null = null;
  #coordinator: Coordinator | null = null;
  readonly #listeners = new Set<() => void>();

  readonly read = (): Coordinator | null => this.#coordinator;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Returns the function that stops it. */
  start(root: HTMLElement, options: CoordinateOptions | undefined): () => void {
    const coordinator = coordinate(root, options);
    const stopGuarding = guardLateHydration(root);
    this.root = root;
    this.#publish(coordinator);
    return () => {
      this.#publish(null);
      coordinator.destroy();
      stopGuarding();
    };
  }

  #publish(coordinator: Coordinator | null): void {
    this.#coordinator = coordinator;
    for (const listener of this.#listeners) listener();
  }
}

/** Its value never changes, since a new one makes React discard server HTML that is still waiting to hydrate. */
export const StoreContext = createContext<CoordinatorStore | null>(null);

/** The nearest layout's store. `user` is who to name if there is none. */
export function useStore(user: string): CoordinatorStore {
  const store = useContext(StoreContext);
  if (!store) throw new Error(`${user} has no coordinator. Move it into a component inside <CoordinatorLayout>.`);
  return store;
}

/** The store's coordinator, with a render whenever one starts or stops. */
export function useRunning(store: CoordinatorStore): Coordinator | null {
  return useSyncExternalStore(store.subscribe, store.read, () => null);
}
