import type { Property, ScrollerUpdate, ScrollReading, Update, ViewId, ViewUpdate } from '@scrollwork/core/shared';
import type { NativeScroller } from '../native-scroller.js';
import type { Targets } from '../targets.js';
import type { AnimatedProperty } from './keyframes.js';
import { Marks } from './marks.js';
import { place, px } from './place.js';
import { slideTo, TrackPlayer } from './track-player.js';

interface Painted {
  readonly marks: Marks;
  readonly player: TrackPlayer;
}

/** Writes the engine's updates to the page. It reads nothing, so it forces no layout. */
export class Painter {
  #painted = new Map<ViewId, Painted>();
  #scroller: NativeScroller | undefined;
  #scale = 1;
  #scrollerMarks: Marks | undefined;
  #scrollerUpdate: ScrollerUpdate = { runwayStart: 0, runwayEnd: 0, scrollPadding: 0 };

  constructor(private readonly targets: Targets) {}

  /**
   * `skew` is how far the document's timeline is ahead of the engine's clock, and `since` holds the positions that were
   * reported after the report that this update answers.
   */
  apply(update: Update, skew: number, since: ScrollReading[]): void {
    for (const view of update.views) this.#applyView(view, skew, since);
    if (update.scroller) {
      this.#scrollerUpdate = update.scroller;
      this.#markScroller();
    }
  }

  useScroller(scroller: NativeScroller): void {
    const old = this.#scroller;
    this.#scroller = scroller;
    if (old?.element !== scroller.element) {
      this.#scrollerMarks?.release();
      this.#scrollerMarks = scroller.element && new Marks(scroller.element);
      for (const { player } of this.#painted.values()) player.replay();
    }
    if (scroller.scale !== this.#scale) {
      this.#scale = scroller.scale;
      for (const { player } of this.#painted.values()) player.replay();
    }
    this.#markScroller();
  }

  follow(reading: ScrollReading): void {
    for (const { player } of this.#painted.values()) player.follow(reading);
  }

  ownsAttribute(view: ViewId, name: string): boolean {
    return this.#painted.get(view)?.marks.ownsAttribute(name) ?? false;
  }

  reassert(): void {
    for (const { marks } of this.#painted.values()) marks.reassert();
    this.#scrollerMarks?.reassert();
  }

  clearViews(): void {
    for (const id of this.#painted.keys()) this.#forget(id);
  }

  clear(): void {
    this.clearViews();
    this.#scrollerMarks?.release();
  }

  #applyView(
    { id, reset, placement, attributes, style, tracks = {}, timed = {} }: ViewUpdate,
    skew: number,
    since: ScrollReading[],
  ): void {
    if (reset) this.#forget(id);
    const target = this.targets.get(id);
    if (!target) return;
    const painted = this.#painted.get(id) ?? {
      marks: new Marks(target.element),
      player: new TrackPlayer(target, {
        timeline: (axis) => this.#scroller?.timeline(axis),
        position: (axis) => this.#scroller?.reading[axis] ?? 0,
        scale: (axis) => (axis === 'y' ? this.#scale : 1),
      }),
    };
    this.#painted.set(id, painted);
    const { marks, player } = painted;
    if (placement) place(marks, placement);
    if (attributes) marks.setAttributes(attributes);
    if (style) marks.setStyle(style);
    for (const [property, track] of Object.entries(tracks))
      player.play(property as Property, since.reduce(slideTo, track));
    for (const [property, track] of Object.entries(timed)) player.playTimed(property as AnimatedProperty, track, skew);
  }

  #forget(id: ViewId): void {
    const painted = this.#painted.get(id);
    painted?.player.stop();
    painted?.marks.release();
    this.#painted.delete(id);
  }

  #markScroller(): void {
    const { runwayStart, runwayEnd, scrollPadding } = this.#scrollerUpdate;
    const scroller = this.#scroller;
    const runway = runwayStart > 0;
    this.#scrollerMarks?.setAttributes({ 'data-scrollwork-runway': runway ? '' : null });
    this.#scrollerMarks?.setStyle({
      'scroll-padding-top': px(scrollPadding * this.#scale || null),
      // Without it Chromium takes the tracks of a see-through scroller off the compositor.
      'will-change': scroller?.isDocument ? null : 'scroll-position',
      '--scrollwork-runway-start': px(runway ? runwayStart : null),
      '--scrollwork-runway-end': px(runway ? runwayEnd : null),
      '--scrollwork-list-height': px(runway && scroller ? scroller.height : null),
      '--scrollwork-list-gap': px(runway && scroller ? scroller.rowGap : null),
    });
  }
}
