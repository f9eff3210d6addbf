import type { QuietRange } from '../protocol.js';

/** Whether the position need not be reported. */
export const isWithin = ({ from, to }: QuietRange, position: number): boolean => position >= from && position <= to;
