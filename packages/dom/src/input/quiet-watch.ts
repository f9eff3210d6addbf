import type { QuietRange } from '@scrollwork/core/shared';

/** Between two reads, a scroll is allowed for going this many times faster, or at this many pixels an event. */
const SPEED_UP = 4;
const LEAST_SPEED = 32;
const MOST_UNREAD = 3;

export const isWithin = (range: QuietRange | undefined, position: number): boolean =>
  range !== undefined && position >= range.from && position <= range.to;

/**
 * Tells from scroll events when a quiet range is left. Reading the position brings the page's styles and layout up to
 * date, so far from both ends of the range only every few events are read.
 */
export class QuietWatch {
  #range: QuietRange | undefined;
  #position = 0;
  #events = 0;
  #nextRead = 0;

  /** Call for each scroll event. */
  staysWithin(range: QuietRange | undefined, read: () => number): boolean {
    if (!range) return false;
    const isSame = range === this.#range;
    if (++this.#events < this.#nextRead && isSame) return true;
    const position = read();
    const speed = isSame ? Math.abs(position - this.#position) / this.#events : Infinity;
    const room = Math.min(position - range.from, range.to - position);
    this.#nextRead = 1 + Math.min(MOST_UNREAD, Math.floor(room / Math.max(LEAST_SPEED, speed * SPEED_UP)));
    this.#range = range;
    this.#position = position;
    this.#events = 0;
    return room >= 0;
  }
}
