// Tells which history entry a window is at, and whether it has come back to it.
import { loadEntry, type SavedEntry } from './saved-screens.js';

/** Names what a screen is kept by, in place of the history entry. */
export type RestoreKey = string | (() => string);

/** One stay at a history entry. All of a window's coordinators share it, also those that start later. */
export interface Visit {
  readonly key: string;
  /** What was on screen when the entry was last left. Undefined for a new visit, and once the user has taken over. */
  saved: SavedEntry | undefined;
  /** Back, Forward or a reload led here. */
  isTraversal?: boolean;
}

interface Tab {
  visit: Visit | undefined;
  /** The key at which Back, Forward or a reload last arrived. */
  returnedTo: string | undefined;
}

const tabs = new WeakMap<Window, Tab>();

/**
 * Without the Navigation API, nothing names a history entry. The state of React Router and Vue Router does, and otherwise
 * the address has to stand for it, which a new visit shares.
 */
function entryKeyOf(window: Window): { key: string; isUnique: boolean } {
  const { navigation, location, history } = window as Window & {
    navigation?: { currentEntry?: { key: string } | null };
  };
  // The path too, since `replaceState` can lead to another screen and keeps the entry.
  if (navigation?.currentEntry) return { key: `${navigation.currentEntry.key} ${location.pathname}`, isUnique: true };
  const { key, position } = Object(history.state);
  return {
    key: `${key ?? position ?? ''} ${location.pathname}${location.search}${location.hash}`,
    isUnique: key !== undefined && key !== 'default',
  };
}

function tabOf(window: Window): Tab {
  const known = tabs.get(window);
  if (known) return known;
  const [load] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isReturn = /reload|back_forward/.test(load?.type ?? '');
  const { key } = entryKeyOf(window);
  // A link to the present address replaces the entry and keeps its key, but is a new visit.
  const tab: Tab = isReturn
    ? { visit: undefined, returnedTo: key }
    : { visit: { key, saved: undefined }, returnedTo: undefined };
  tabs.set(window, tab);
  return tab;
}

/** For `popstate`. */
export function noteReturn({ currentTarget }: Event): void {
  const window = currentTarget as Window;
  const tab = tabOf(window);
  const { key } = entryKeyOf(window);
  // No coordinator may have seen the entry being left.
  if (tab.visit?.key === key) Object.assign(tab.visit, { saved: loadEntry(window, key), isTraversal: true });
  else tab.returnedTo = key;
}

/**
 * From the first time that something is saved, since the user may come Back while no coordinator is running. It is one
 * listener for the window's life, and holds on to no element.
 */
export function watchForReturns(window: Window): void {
  window.addEventListener('popstate', noteReturn, { capture: true });
}

/** The same object for as long as the window stays at the entry. */
export function currentVisit(window: Window): Visit {
  const tab = tabOf(window);
  const { key, isUnique } = entryKeyOf(window);
  if (tab.visit?.key === key) return tab.visit;
  const isTraversal = key === tab.returnedTo;
  tab.visit = { key, isTraversal, saved: isUnique || isTraversal ? loadEntry(window, key) : undefined };
  tab.returnedTo = undefined;
  return tab.visit;
}

/** With a key that the app names, every visit is a return. It stays the `last` one until the key changes. */
export function namedVisit(window: Window, named: RestoreKey, last: Visit | undefined): Visit {
  const key = `named ${typeof named === 'function' ? named() : named}`;
  return last?.key === key ? last : { key, saved: loadEntry(window, key) };
}
