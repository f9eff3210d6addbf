import type { Property, ScrollReading, Threshold, Update, ViewId, ViewUpdate } from '@scrollwork/core/shared';
import { lengthOf, repaintFor } from '../../helpers/geometry.js';
import { Marks } from '../../helpers/marks.js';
import type { ViewIds } from '../measure/view-ids.js';
import type { FootholdWriter } from './foothold-writer.js';
import type { AnimatedProperty } from './keyframes.js';
import { place } from './place.js';
import type { placeFloat } from './place-float.js';
import { type ScrollerOf, slideTo, TrackPlayer } from './track-player.js';
import type { Triggers } from './triggers.js';

interface Painted {
  readonly marks: Marks;
  readonly player: TrackPlayer;
}

/** Writes the engine's updates to the views. It forces no layout. */
export class Painter {
  /** These two are fetched on demand. */
  placeFloat: typeof placeFloat | undefined;
  foothold: FootholdWriter | undefined;
  #triggers: Triggers | undefined;
  #thresholds: readonly Threshold[] = [];
  #locked = false;
  #painted = new Map<ViewId, Painted>();
  /** Few or none, however many elements move, wherever the browser has `ScrollTimeline`. */
  #following = new Set<TrackPlayer>();
  #starting = new Set<TrackPlayer>();

  constructor(
    private readonly viewIds: ViewIds,
    private readonly scrollerOf: ScrollerOf,
  ) {}

  /**
   * `skew` is how far the document's timeline is ahead of the engine's clock, and `since` holds the positions that were
   * reported after the report that this update answers.
   */
  apply(update: Update, skew: number, since: ScrollReading[]): void {
    for (const view of update.views) this.#applyView(view, skew, since);
    if (update.returning !== undefined) this.foothold?.set(update.returning, since);
    this.#arm(update.thresholds);
  }

  /** Whether `follow` has anything to do. */
  get following(): boolean {
    return this.#following.size > 0 || this.foothold?.following === true;
  }

  /** The elements that have a track of ours, or that we have made stick. */
  get moved(): HTMLElement[] {
    return [...this.#painted.values()].flatMap(({ marks, player }) =>
      player.transforms || marks.ownsAttribute('data-scrollwork-sticks') ? marks.element : [],
    );
  }

  /** Whether `coverStarts` has anything to do. */
  get starting(): boolean {
    return this.#starting.size > 0;
  }

  /** After the browser's layout, in a frame in which scroll tracks have begun. */
  coverStarts(): void {
    for (const player of this.#starting) player.coverStarts();
    this.#starting.clear();
  }

  /** Once a frame, after the scrollers were read. */
  follow(): void {
    const scroller = this.scrollerOf();
    if (!scroller) return;
    if (scroller.locked !== this.#locked) this.replay();
    this.#locked = scroller.locked;
    this.foothold?.follow(scroller);
    for (const player of this.#following) player.follow();
  }

  /** After a measurement, which has found that some nodes have `changed`. */
  replay(changed?: ReadonlySet<HTMLElement>): void {
    for (const [id, { player, marks }] of this.#painted) {
      if (changed?.has(marks.element) && marks.ownsAttribute('data-scrollwork-pin')) {
        this.#triggers?.disarmMoves(id);
        player.restart('translate');
      }
      player.replay();
      this.#enlist(player);
    }
    this.#triggers?.arm(this.#thresholds);
  }

  /** Stops or resumes all timed tracks. */
  hold(held: boolean): void {
    for (const { player } of this.#painted.values()) player.hold(held);
  }

  isMoving(view: ViewId): boolean {
    return this.#painted.get(view)?.player.moving ?? false;
  }

  ownsAttribute(view: ViewId, name: string): boolean {
    return this.#painted.get(view)?.marks.ownsAttribute(name) ?? false;
  }

  reassert(): void {
    for (const { marks } of this.#painted.values()) marks.reassert();
  }

  clear(): void {
    this.foothold?.set(null);
    this.#arm([]);
    for (const id of this.#painted.keys()) this.#forget(id);
  }

  #applyView(
    { id, reset, placement, attributes, style, tracks = {}, timed = {} }: ViewUpdate,
    skew: number,
    since: ScrollReading[],
  ): void {
    if (reset) this.#forget(id);
    const target = this.viewIds.get(id);
    if (!target) return;
    const painted = this.#painted.get(id) ?? {
      marks: new Marks(target.element),
      player: new TrackPlayer(target, this.scrollerOf),
    };
    this.#painted.set(id, painted);
    const { marks, player } = painted;
    if (placement?.role === 'float') this.placeFloat?.(marks, placement);
    else if (placement) place(marks, placement);
    if (attributes) marks.setAttributes(attributes);
    if (style) marks.setStyle(style);
    if (style?.top !== undefined) marks.setStyle(repaintFor(style.top === null ? null : lengthOf(style.top)));
    const head = this.#triggers?.handOver(id, { tracks, timed }, skew);
    for (const [property, track] of Object.entries(tracks))
      player.play(property as Property, since.reduce(slideTo, track));
    for (const [property, track] of Object.entries(timed))
      player.playTimed(property as AnimatedProperty, track, head?.[property] ?? skew);
    this.#enlist(player);
  }

  /** Nothing waits for their chunk: until it has come, or if it never does, we start those animations ourselves. */
  #arm(thresholds = this.#thresholds): void {
    const isFirst = !this.#triggers && thresholds[0] && !this.#thresholds[0];
    this.#thresholds = thresholds;
    this.#triggers?.arm(thresholds);
    if (!isFirst) return;
    import('./triggers.js').then(
      ({ Triggers }) => {
        this.#triggers ??= new Triggers(this.viewIds, this.scrollerOf);
        this.#arm();
      },
      () => {},
    );
  }

  #enlist(player: TrackPlayer): void {
    if (player.starting) this.#starting.add(player);
    if (player.following) this.#following.add(player);
    else this.#following.delete(player);
  }

  #forget(id: ViewId): void {
    const painted = this.#painted.get(id);
    if (!painted) return;
    painted.player.stop();
    painted.marks.release();
    this.#following.delete(painted.player);
    this.#starting.delete(painted.player);
    this.#painted.delete(id);
  }
}
