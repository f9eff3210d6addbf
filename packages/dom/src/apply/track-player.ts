import {
  type Axis,
  clamp,
  type Property,
  type ScrollReading,
  type ScrollTrack,
  slide,
  type Track,
} from '@scrollwork/core/shared';
import type { Target } from '../targets.js';
import { type AnimatedProperty, type Frames, isUntouched, toFrames } from './keyframes.js';

/** Where tracks get their progress from. */
export interface ScrollSource {
  /** Undefined where the browser has no `ScrollTimeline`. */
  timeline(axis: Axis): AnimationTimeline | undefined;
  /** As last read. */
  position(axis: Axis): number;
  /** The timeline's pixels for each of a track's. */
  scale(axis: Axis): number;
}

/** Long, because browsers round an animation's time. */
const SAMPLED_DURATION = 2 ** 32;

/** Pixels. Much more costs the compositor precision. */
const TAIL = 2 ** 16;

/** Chromium does not hand the compositor an animation that has finished, so a track has to reach past the position. */
function withTail({ keyframes, sliding }: ScrollTrack, position: number): Track {
  const [end = 0, ...values] = keyframes.at(-1) ?? [];
  return keyframes.length > 1
    ? [...keyframes, [(sliding ? end : Math.max(end, position)) + TAIL, ...values]]
    : keyframes;
}

interface Playing {
  readonly track: ScrollTrack;
  readonly frames: Frames;
  readonly animation: Animation;
  readonly timeline: AnimationTimeline | undefined;
}

/** Rubber-banding past an end drags nothing along. */
export function slideTo(track: ScrollTrack, { x, y, maxX, maxY }: ScrollReading): ScrollTrack {
  return slide(track, track.axis === 'x' ? clamp(x, 0, maxX) : clamp(y, 0, maxY));
}

/** Plays one element's tracks as Web Animations, which leave its `style` attribute alone and reach pseudo-elements. */
export class TrackPlayer {
  #playing = new Map<Property, Playing>();
  #timed = new Map<AnimatedProperty, { animation: Animation; track: Track; skew: number }>();

  constructor(
    private readonly target: Target,
    private readonly source: ScrollSource,
  ) {}

  play(property: Property, track: ScrollTrack): void {
    const frames = toFrames(property, withTail(track, this.source.position(track.axis)));
    const old = this.#playing.get(property);
    if (isUntouched(property, frames)) {
      old?.animation.cancel();
      this.#playing.delete(property);
      return;
    }

    const moves = frames.end > frames.start;
    const timeline = moves ? this.source.timeline(track.axis) : undefined;
    const reusable = old && old.timeline === timeline && old.frames.end > old.frames.start === moves;
    let animation: Animation;
    if (reusable) {
      animation = old.animation;
      // A quick-return bar's track mostly keeps its shape and only slides along the range.
      if (JSON.stringify(old.frames.keyframes) !== JSON.stringify(frames.keyframes)) {
        (animation.effect as KeyframeEffect).setKeyframes(frames.keyframes);
      }
    } else {
      old?.animation.cancel();
      animation = this.#animate(
        frames,
        timeline ? { fill: 'both', timeline } : { fill: 'both', duration: moves ? SAMPLED_DURATION : 0 },
      );
      if (moves && !timeline) animation.pause();
      // The later of two animations wins, and a timed one has to.
      const timed = this.#timed.get(property);
      if (timed) this.playTimed(property, timed.track, timed.skew);
    }
    // In pixels rather than percent, so that the track stays true when the content grows.
    const at = (position: number): string => `${position * this.source.scale(track.axis)}px`;
    if (timeline) Object.assign(animation, { rangeStart: at(frames.start), rangeEnd: at(frames.end) });
    this.#playing.set(property, { track, frames, animation, timeline });
  }

  /** `skew` is how far the document's timeline is ahead of the engine's clock. */
  playTimed(property: AnimatedProperty, track: Track | null, skew: number): void {
    this.#timed.get(property)?.animation.cancel();
    this.#timed.delete(property);
    if (!track) return;
    const frames = toFrames(property, track);
    const animation = this.#animate(frames, { duration: frames.end - frames.start, fill: 'backwards' });
    animation.startTime = frames.start + skew;
    this.#timed.set(property, { animation, track, skew });
  }

  /** Slides the tracks that slide, and stands in for `ScrollTimeline` by seeking those that have none. */
  follow(reading: ScrollReading): void {
    for (const [property, { track }] of this.#playing) {
      const slid = slideTo(track, reading);
      if (slid !== track) this.play(property, slid);
    }
    for (const { track, frames, animation, timeline } of this.#playing.values()) {
      if (timeline || frames.end === frames.start) continue;
      const progress = clamp((reading[track.axis] - frames.start) / (frames.end - frames.start), 0, 1);
      if (animation.currentTime !== progress * SAMPLED_DURATION) animation.currentTime = progress * SAMPLED_DURATION;
    }
  }

  /** For when another element has become the scroller. */
  replay(): void {
    for (const [property, { track }] of this.#playing) this.play(property, track);
  }

  stop(): void {
    for (const { animation } of [...this.#playing.values(), ...this.#timed.values()]) animation.cancel();
  }

  #animate({ keyframes }: Frames, options: KeyframeAnimationOptions): Animation {
    return this.target.element.animate(keyframes, { ...options, pseudoElement: this.target.pseudo });
  }
}
