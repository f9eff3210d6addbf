import { isWithin, type Threshold, type Track, type ViewId, type ViewUpdate } from '@scrollwork/core/shared';
import type { ViewIds } from '../coordinator/view-ids.js';
import { toFrames, translateOf, withTranslate } from './keyframes.js';
import type { ScrollerOf } from './track-player.js';

interface Armed {
  readonly threshold: Threshold;
  readonly timeline: AnimationTimeline;
  readonly animation: Animation;
  readonly life: AbortController;
}

/** Pixels. Further than any browser scrolls. */
const FAR = 2 ** 26;
/** An element with more inside is taken to hold a menu. */
const MAX_INSIDE = 100;

/** Even before it starts, a transform's animation makes the element the containing block of fixed descendants. */
function mayTrap(element: HTMLElement): boolean {
  const inside = element.querySelectorAll('*');
  return (
    element.matches(':focus-within') ||
    inside.length > MAX_INSIDE ||
    [...inside].some((each) => getComputedStyle(each).position === 'fixed')
  );
}

/**
 * Has the compositor start animations at the engine's thresholds, and hands them over once the engine has caught up. The
 * engine names thresholds only for a browser that has `TimelineTrigger`.
 */
export class Triggers {
  readonly #armed = new Map<string, Armed>();
  #thresholds: readonly Threshold[] = [];

  constructor(
    private readonly viewIds: ViewIds,
    private readonly scrollerOf: ScrollerOf,
  ) {}

  /** Those that are armed already are left alone, since one may have fired. */
  arm(thresholds = this.#thresholds): void {
    this.#thresholds = thresholds;
    const wanted = new Map(thresholds.map((threshold) => [JSON.stringify(threshold), threshold]));
    for (const [key, { threshold, timeline, animation, life }] of this.#armed) {
      // The scroll went past and came back within one long task, so the engine knows nothing of it.
      const isMistaken = animation.startTime !== null && !this.#isPast(threshold, timeline);
      if (!wanted.has(key) || timeline !== this.#timelineOf(threshold) || isMistaken) life.abort();
    }
    for (const [key, threshold] of wanted) if (!this.#armed.has(key)) this.#add(key, threshold);
  }

  /** Takes a view's waiting moves off until the next `arm`. They would be taken for the page's own. */
  disarmMoves(id: ViewId): void {
    for (const { threshold, life } of this.#armed.values())
      if (threshold.id === id && threshold.property === 'translate') life.abort();
  }

  /**
   * Makes way for a view's new tracks. For a timed one that is under way already, it gives the skew with which that
   * carries on, and does not start again.
   */
  handOver(id: ViewId, { tracks, timed }: Pick<ViewUpdate, 'tracks' | 'timed'>, skew: number): Record<string, number> {
    const skews: Record<string, number> = {};
    for (const { threshold, animation, life } of this.#armed.values()) {
      const { property, track } = threshold;
      const next = timed?.[property];
      if (threshold.id !== id || (!next && !tracks?.[property])) continue;
      const endsAlike = String(next?.at(-1)?.slice(1)) === String(track.at(-1)?.slice(1));
      if (next?.[0] && endsAlike && animation.startTime !== null)
        skews[property] = Math.min(skew, Number(animation.startTime) - next[0][0]);
      life.abort();
    }
    return skews;
  }

  #timelineOf({ axis }: Threshold): AnimationTimeline | undefined {
    const scroller = this.scrollerOf();
    if (!scroller?.element?.checkVisibility() || scroller.transformed) return undefined;
    // Chromium crashes if a document is without a box when its new trigger is first painted. A frame can be hidden unawares.
    const isFramed = scroller.isDocument && scroller.element.ownerDocument.defaultView !== top;
    return isFramed ? undefined : scroller.timeline(axis);
  }

  /** As the trigger sees it, which is a frame behind a script's scroll. */
  #isPast(threshold: Threshold, { currentTime }: AnimationTimeline): boolean {
    const range = this.scrollerOf()?.reading[threshold.axis === 'x' ? 'maxX' : 'maxY'] ?? 0;
    return isWithin(threshold, (((currentTime as CSSUnitValue | null)?.value ?? 0) / 100) * range);
  }

  #add(key: string, threshold: Threshold): void {
    const { id, property, track, from, to } = threshold;
    const { element, pseudo } = this.viewIds.get(id) ?? {};
    const timeline = this.#timelineOf(threshold);
    const transforms = property !== 'opacity' && !pseudo;
    if (!element || !timeline || this.#isPast(threshold, timeline) || (transforms && mayTrap(element))) return;

    // A move starts from where the element is drawn, which includes the page's own `translate`.
    const drawn = property === 'translate' && !pseudo && translateOf(element);
    const [, startX = 0, startY = 0] = track[0] ?? [];
    const played: Track = drawn ? track.map(([at, x = 0, y = 0]) => [at, x - startX, y - startY]) : track;
    const { start, end, keyframes } = toFrames(property, played);
    const frames = withTranslate(keyframes, drawn || []);
    const timing = { delay: start, duration: end - start, fill: 'forwards', pseudoElement: pseudo } as const;
    const animation = new Animation(new KeyframeEffect(element, frames, timing));
    const trigger = new TimelineTrigger([
      { timeline, activationRangeStart: `${Math.max(from, -FAR)}px`, activationRangeEnd: `${Math.min(to, FAR)}px` },
    ]);
    animation.persist();
    trigger.addAnimation(animation, 'play-once', 'none');

    const life = new AbortController();
    const { signal } = life;
    signal.addEventListener('abort', () => {
      trigger.removeAnimation(animation);
      animation.cancel();
      this.#armed.delete(key);
    });
    animation.onfinish = () => this.arm();
    // A menu may be about to open in it.
    if (transforms) element.addEventListener('focusin', () => life.abort(), { signal });
    this.#armed.set(key, { threshold, timeline, animation, life });
  }
}
