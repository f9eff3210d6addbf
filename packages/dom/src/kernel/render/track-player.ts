import {
  clamp,
  excerpt,
  type Property,
  type ScrollReading,
  type ScrollTrack,
  slide,
  type Track,
  type ViewId,
} from '@scrollwork/core/shared';
import type { Target } from '../coordinator/view-ids.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import {
  type AnimatedProperty,
  type Frames,
  isUntouched,
  ownTranslate,
  SCROLL_TRACK,
  TIMED_TRACK,
  toFrames,
  withTranslate,
} from './keyframes.js';
import { asOffsets } from './untrap.js';

/** The scroller of the child `view`, or without one the coordinator's. */
export type ScrollerOf = (view?: ViewId) => NativeScroller | undefined;

/** Long, because browsers round an animation's time. */
const SAMPLED_DURATION = 2 ** 32;

/** Pixels. Much more costs the compositor precision. */
const TAIL = 2 ** 16;

/**
 * Chromium does not hand the compositor an animation that has finished, so such a track gets a level tail that reaches
 * past the position. Others go without, since a running animation is restyled in every frame and a finished one is not.
 */
function withTail({ keyframes, sliding }: ScrollTrack, position: number): Track {
  const [end = 0, ...values] = keyframes.at(-1) ?? [];
  if (keyframes.length === 1 || (!sliding && position < end)) return keyframes;
  return [...keyframes, [(sliding ? end : position) + TAIL, ...values]];
}

/** Which stretch of a long list the position is in. */
const stretchOf = (position: number): number => Math.round(position / TAIL);

/** Chromium's compositor is off by about a millionth of a track's range, so it gets only what a fling can reach. */
const nearby = (track: Track, stretch: number): Track => excerpt(track, (stretch - 2) * TAIL, 4 * TAIL);

/** Scroller pixels. Chromium keeps six digits of a range's ends, which from here on is no longer a tenth of a pixel. */
const PRECISE_UNTIL = 100_000;
const ROUND_STEP = 1000;

/** Lengthens a track that lies far down a list until its ends are round numbers, which survive that. */
function withRoundEnds(track: Track, scale: number): Track {
  const [start = 0, ...first] = track[0] ?? [];
  const [end = 0, ...last] = track.at(-1) ?? [];
  if (track.length < 2 || end * scale < PRECISE_UNTIL) return track;
  const step = ROUND_STEP / scale;
  return [[Math.floor(start / step) * step, ...first], ...track, [Math.ceil(end / step) * step, ...last]];
}

/** Rubber-banding past an end drags nothing along. */
export function slideTo(track: ScrollTrack, { x, y, maxX, maxY, shifted }: ScrollReading): ScrollTrack {
  return track.axis === 'x' ? slide(track, clamp(x, 0, maxX)) : slide(track, clamp(y, 0, maxY), shifted);
}

interface Playing {
  readonly track: ScrollTrack;
  readonly frames: Frames;
  readonly animation: Animation;
  readonly scroller: NativeScroller | undefined;
  readonly scale: number;
  /** The stretch that `frames` are for, if they are only an excerpt of the track. */
  readonly stretch: number | undefined;
  /** Undefined for a constant, and where the browser has no `ScrollTimeline`. */
  readonly timeline: AnimationTimeline | undefined;
}

const moves = ({ start, end }: Frames): boolean => end > start;

/** Where an animation without a timeline has to be, for the position that was last read. */
function sampledTime({ track, frames: { start, end }, scroller }: Playing): number {
  return clamp(((scroller?.reading[track.axis] ?? 0) - start) / (end - start), 0, 1) * SAMPLED_DURATION;
}

const needsFollowing = ({ frames, track, timeline, stretch }: Playing): boolean =>
  moves(frames) && (!timeline || track.sliding !== undefined || stretch !== undefined);

/** Plays one element's tracks as Web Animations, which leave its `style` attribute alone and reach pseudo-elements. */
export class TrackPlayer {
  #playing = new Map<Property, Playing>();
  /** The page's own `translate`, which ours would otherwise replace. */
  #own: readonly string[] = [];
  #asOffsets = false;
  #timed = new Map<AnimatedProperty, { animation: Animation; track: Track; skew: number }>();

  constructor(
    private readonly target: Target,
    private readonly scrollerOf: ScrollerOf,
  ) {}

  /** Whether `follow` has anything to do. */
  get following(): boolean {
    return [...this.#playing.values()].some(needsFollowing);
  }

  get moving(): boolean {
    return this.#timed.has('translate');
  }

  /** Whether it has a `translate` that lasts. */
  get isDisplaced(): boolean {
    return this.#playing.has('translate');
  }

  /** Whether it moves the element itself, and not a pseudo-element. */
  get transforms(): boolean {
    return !this.target.pseudo && this.#playing.size + this.#timed.size > 0;
  }

  /** Whether `coverStarts` may have anything to do. */
  get starting(): boolean {
    return [...this.#playing.values()].some(({ animation, timeline }) => timeline && animation.pending);
  }

  /** In WebKit a scroll animation does nothing in its first frame, which would show the element where it is unscrolled. */
  coverStarts(): void {
    for (const [property, playing] of this.#playing) {
      const { animation, frames, timeline } = playing;
      if (!timeline?.currentTime || animation.currentTime !== null || this.#timed.has(property)) continue;
      const cover = this.#animate(frames, { fill: 'both', duration: SAMPLED_DURATION });
      const uncover = (): void => cover.cancel();
      cover.pause();
      cover.currentTime = sampledTime(playing);
      animation.ready.then(uncover, uncover);
    }
  }

  play(property: Property, track: ScrollTrack): void {
    const scroller = this.scrollerOf(track.view);
    const reached = scroller?.reading[track.axis] ?? 0;
    const whole = withTail(track, reached);
    const played = nearby(whole, stretchOf(reached));
    const stretch = played === whole ? undefined : stretchOf(reached);
    const frames = toFrames(property, withRoundEnds(played, track.axis === 'y' ? (scroller?.scale ?? 1) : 1));
    const old = this.#playing.get(property);
    if (isUntouched(property, frames)) {
      old?.animation.cancel();
      this.#playing.delete(property);
      return;
    }

    const timeline = moves(frames) ? scroller?.timeline(track.axis) : undefined;
    let animation: Animation;
    if (old && old.timeline === timeline && moves(old.frames) === moves(frames)) {
      animation = old.animation;
      // A sliding track keeps its shape.
      if (JSON.stringify(old.frames.keyframes) !== JSON.stringify(frames.keyframes)) {
        (animation.effect as KeyframeEffect).setKeyframes(this.#dress(frames.keyframes));
      }
    } else {
      old?.animation.cancel();
      if (!moves(frames)) this.#persistOthers();
      animation = this.#animate(
        frames,
        timeline ? { fill: 'both', timeline } : { fill: 'both', duration: moves(frames) ? SAMPLED_DURATION : 0 },
      );
      animation.persist();
      if (moves(frames) && !timeline) animation.pause();
    }
    // In pixels rather than percent, so that the track stays true when the content grows.
    const scale = scroller?.scale ?? 1;
    // Like any length they are zoomed with the element, so only a transform's scale is left to apply.
    const at = (position: number): string =>
      `${position * (track.axis === 'y' && scroller?.transformed ? scale : 1)}px`;
    if (timeline) Object.assign(animation, { rangeStart: at(frames.start), rangeEnd: at(frames.end) });
    this.#playing.set(property, { track, frames, animation, scroller, scale, stretch, timeline });
    // The later of two animations wins, and a timed one has to.
    const timed = animation === old?.animation ? undefined : this.#timed.get(property);
    if (timed) this.playTimed(property, timed.track, timed.skew);
  }

  /** `skew` is how far the document's timeline is ahead of the engine's clock. */
  playTimed(property: AnimatedProperty, track: Track | null, skew: number): void {
    this.#timed.get(property)?.animation.cancel();
    this.#timed.delete(property);
    const beneath = this.#playing.get(property as Property);
    const coversScrollTrack = beneath !== undefined && moves(beneath.frames);
    if (!track) {
      // Chromium keeps a scroll track off the compositor for good if it began under a timed one.
      if (coversScrollTrack) this.restart(property as Property);
      return;
    }
    const frames = toFrames(property, track);
    // A transform that goes away costs a layout. If it stays until the engine has answered, one serves for both.
    const fill = coversScrollTrack ? 'backwards' : 'both';
    if (fill === 'both') this.#persistOthers();
    const animation = this.#animate(frames, { id: TIMED_TRACK, duration: frames.end - frames.start, fill });
    animation.startTime = frames.start + skew;
    this.#timed.set(property, { animation, track, skew });
  }

  /** Has layout move the element in place of `translate`, or no longer. */
  playAsOffsets(isWanted: boolean): void {
    if (isWanted === this.#asOffsets) return;
    this.#asOffsets = isWanted;
    this.restart('translate');
    const timed = this.#timed.get('translate');
    if (timed) this.playTimed('translate', timed.track, timed.skew);
  }

  restart(property: Property): void {
    const playing = this.#playing.get(property);
    playing?.animation.cancel();
    if (playing && this.#playing.delete(property)) this.play(property, playing.track);
  }

  hold(held: boolean): void {
    for (const { animation, track, skew } of this.#timed.values()) {
      const { currentTime, playState } = animation;
      if (!held && playState === 'paused') animation.startTime = (track[0]?.[0] ?? 0) + skew;
      if (!held || playState !== 'running') continue;
      animation.pause();
      animation.currentTime = currentTime;
    }
  }

  /** Slides the tracks that slide, and seeks those that have no `ScrollTimeline`. */
  follow(): void {
    for (const [property, playing] of this.#playing) {
      const { reading } = playing.scroller ?? {};
      if (!reading || !needsFollowing(playing)) continue;
      const slid = slideTo(playing.track, reading);
      const hasLeft = playing.stretch !== undefined && playing.stretch !== stretchOf(reading[slid.axis]);
      if (hasLeft || slid !== playing.track) this.play(property, slid);

      const now = this.#playing.get(property) as Playing;
      if (!now.timeline && now.animation.currentTime !== sampledTime(now)) now.animation.currentTime = sampledTime(now);
    }
  }

  /** After a measurement, which can find another scroller, and restarts the compositor's animations. */
  replay(): void {
    for (const [property, { track, frames, scroller, scale, timeline }] of this.#playing) {
      const now = this.scrollerOf(track.view);
      const hasFinished = (now?.reading[track.axis] ?? 0) >= frames.end;
      if (
        moves(frames) &&
        (now?.timeline(track.axis) !== timeline || now !== scroller || now?.scale !== scale || hasFinished)
      )
        this.play(property, track);
    }
  }

  stop(): void {
    for (const { animation } of [...this.#playing.values(), ...this.#timed.values()]) animation.cancel();
  }

  /** A browser removes a finished animation once a later one has finished too, the page's as well as ours. */
  #persistOthers(): void {
    for (const other of this.target.element.getAnimations()) other.persist();
  }

  #dress(keyframes: Keyframe[]): Keyframe[] {
    return this.#asOffsets ? asOffsets(keyframes) : withTranslate(keyframes, this.#own);
  }

  #animate({ keyframes }: Frames, options: KeyframeAnimationOptions): Animation {
    const { element, pseudo } = this.target;
    // It can be read only while none of ours hides it.
    if (keyframes[0]?.translate && !pseudo && !this.#playing.has('translate') && !this.#timed.has('translate'))
      this.#own = ownTranslate(element);
    return element.animate(this.#dress(keyframes), {
      id: SCROLL_TRACK,
      ...options,
      pseudoElement: pseudo,
    });
  }
}
