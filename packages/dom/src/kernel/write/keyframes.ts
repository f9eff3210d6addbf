import type { Property, Track } from '@scrollwork/core/shared';

export type AnimatedProperty = Property | 'transform';

const round = (value: number): number => Math.round(value * 1e6) / 1e6;

const FORMATS: Record<AnimatedProperty, (first: number, second: number) => string> = {
  translate: (x, y) => `${x}px ${y}px`,
  transform: (x, y) => `translate(${x}px, ${y}px)`,
  scale: (x, y) => `${x} ${y}`,
  rotate: (degrees) => `${degrees}deg`,
  opacity: (opacity) => `${opacity}`,
};

const UNTOUCHED = { translate: '0px 0px', scale: '1 1', rotate: '0deg', opacity: '1' };

export interface Frames {
  readonly start: number;
  readonly end: number;
  /** With offsets from 0 at `start` to 1 at `end`. */
  readonly keyframes: Keyframe[];
}

/** A track as Web Animations keyframes. */
export function toFrames(property: AnimatedProperty, track: Track): Frames {
  const start = track[0]?.[0] ?? 0;
  const end = track.at(-1)?.[0] ?? 0;
  const keyframes = track.map(([at, first = 0, second = 0]) => ({
    offset: end > start ? round(at - start) / round(end - start) : 0,
    [property]: FORMATS[property](round(first), round(second)),
  }));
  return { start, end, keyframes: keyframes.length > 1 ? keyframes : [...keyframes, { ...keyframes[0], offset: 1 }] };
}

/** Even a transform that moves nothing would make the element the containing block of fixed descendants. */
export function isUntouched(property: Property, { start, end, keyframes }: Frames): boolean {
  return start === end && keyframes[0]?.[property] === UNTOUCHED[property];
}
