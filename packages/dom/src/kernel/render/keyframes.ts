import type { Property, Track } from '@scrollwork/core/shared';

export type AnimatedProperty = Property | 'transform';

/** The ids of our animations, by which the inspector and a browser's own tools tell them from the page's. */
export const SCROLL_TRACK = 'scrollwork-scroll-track';
export const TIMED_TRACK = 'scrollwork-timed-track';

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

/** The lengths in the element's `translate`, as it is drawn now. */
export function translateOf(element: Element): string[] | null {
  // In Chromium the usual way to read it forces a layout.
  const now = element.computedStyleMap?.().get('translate') ?? getComputedStyle(element).translate;
  return String(now).match(/calc\(.*?\)|\S*\d\S*/g);
}

/** Those of the page's own. There are none while the page animates it, since they would not last. */
export function ownTranslate(element: Element): string[] {
  const lengths = translateOf(element);
  const animates = ({ effect }: Animation): unknown => (effect as KeyframeEffect).getKeyframes()[0]?.translate;
  return lengths && !element.getAnimations().some(animates) ? lengths : [];
}

/** Adds lengths to each `translate`. An animation that adds by itself would not run on the compositor. */
export function withTranslate(keyframes: Keyframe[], own: readonly string[]): Keyframe[] {
  if (own.length === 0 || !keyframes[0]?.translate) return keyframes;
  const add = (length: string, index: number): string => `calc(${length} + ${own[index] ?? '0px'})`;
  return keyframes.map((each) => ({ ...each, translate: String(each.translate).split(' ').map(add).join(' ') }));
}
