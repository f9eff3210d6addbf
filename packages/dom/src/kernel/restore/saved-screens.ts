// What was on screen at each history entry. It is kept in `sessionStorage`, which has the tab's life, as the history does.
import type { Place } from './goals.js';

/** One coordinator's screen. Both records are by path. */
export interface SavedScreen {
  /** The address's hash when the screen was saved. */
  readonly hash: string;
  readonly places: Readonly<Record<string, Place>>;
  /** What page sides have asked to keep. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** By each coordinator's name. */
export type SavedEntry = Readonly<Record<string, SavedScreen>>;

type Stored = [key: string, entry: SavedEntry][];

const ITEM = 'scrollwork:screens';
/** Of the stored format. */
const VERSION = 1;
/** Browsers keep about as many history entries. */
const MAX_ENTRIES = 50;

/** For a page that may not use the storage, such as a sandboxed frame. */
const inMemory = new WeakMap<Window, string>();

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const isPlace = (place: unknown): boolean =>
  isRecord(place) && [place.top, place.left, place.consumed ?? 0].every(Number.isFinite);

const isScreen = (screen: unknown): boolean =>
  isRecord(screen) && isRecord(screen.values) && isRecord(screen.places) && Object.values(screen.places).every(isPlace);

const isEntry = (pair: unknown): boolean =>
  Array.isArray(pair) && isRecord(pair[1]) && Object.values(pair[1]).every(isScreen);

/** What cannot be read is ignored. */
function readAll(window: Window): Stored {
  try {
    const { version, entries } = JSON.parse(inMemory.get(window) ?? window.sessionStorage.getItem(ITEM) ?? '');
    return version === VERSION ? entries.filter(isEntry) : [];
  } catch {
    return [];
  }
}

const entryIn = (stored: Stored, key: string): SavedEntry | undefined => stored.find(([each]) => each === key)?.[1];

export const loadEntry = (window: Window, key: string): SavedEntry | undefined => entryIn(readAll(window), key);

export function saveScreen(window: Window, key: string, name: string, screen: SavedScreen): void {
  const stored = readAll(window);
  const others = stored.filter(([each]) => each !== key);
  const entries = [...others, [key, { ...entryIn(stored, key), [name]: screen }]].slice(-MAX_ENTRIES);
  const text = JSON.stringify({ version: VERSION, entries });
  try {
    window.sessionStorage.setItem(ITEM, text);
    inMemory.delete(window);
  } catch {
    inMemory.set(window, text);
  }
}
