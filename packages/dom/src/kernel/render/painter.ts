import type { Property, ScrollReading, Threshold, ViewId, ViewUpdate } from '@scrollwork/core/shared';
import { lengthOf, repaintFor } from '../../helpers/geometry.js';
import { Patch } from '../../helpers/ledger.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import { isGeared } from './gear.js';
import { Gears } from './gears.js';
import type { AnimatedProperty } from './keyframes.js';
import { place } from './place.js';
import { type ScrollerOf, slideTo, TrackPlayer } from './track-player.js';
import { Triggers } from './triggers.js';
import { Untrapper } from './untrap.js';

interface Painted {
  readonly patch: Patch;
  readonly player: TrackPlayer;
  /** Undefined for a pseudo-element, which has nothing inside. */
  readonly untrapper: Untrapper | undefined;
}

/** Writes placements, attributes, styles and tracks to the views. It forces no layout. */
export class Painter {
  readonly gears: Gears;
  readonly #triggers: Triggers;
  readonly #painted = new Map<ViewId, Painted>();
  /** What the engine has forgotten, but the page still shows. A hidden node keeps its attributes until it is back. */
  readonly #forgotten = new Map<ViewId, Patch>();
  /** Few or none, however many elements move, wherever the browser has `ScrollTimeline`. */
  readonly #following = new Set<TrackPlayer>();
  readonly #starting = new Set<TrackPlayer>();

  constructor(
    private readonly viewIds: ViewIds,
    private readonly scrollerOf: ScrollerOf,
    /** False on a made-up screen, where nothing can be trapped. */
    private readonly hasLayout = true,
  ) {
    this.#triggers = new Triggers(viewIds, scrollerOf);
    this.gears = new Gears(scrollerOf, (id, track) => {
      const { player } = this.#painted.get(id) as Painted;
      player.play('translate', track);
      this.#enlist(player);
    });
  }

  /**
   * `skew` is how far the document's timeline is ahead of the engine's clock, and `since` holds the positions that were
   * reported after the report that these updates answer.
   */
  apply(views: readonly ViewUpdate[], skew: number, since: readonly ScrollReading[]): void {
    for (const view of views) this.#applyView(view, skew, since);
  }

  /** After the answer to a measurement: takes back all that the engine has forgotten, unless it is in a `hidden` node. */
  releaseForgotten(hidden: ReadonlySet<Element>): void {
    const isHidden = (element: Element | null): boolean =>
      element !== null && hidden.size > 0 && (hidden.has(element) || isHidden(element.parentElement));
    for (const [id, patch] of this.#forgotten) {
      if (!this.viewIds.get(id) && isHidden(patch.element)) continue;
      patch.release();
      this.#forgotten.delete(id);
    }
  }

  /** Has the compositor wait for these thresholds, or without any for those that it was last given. */
  arm(thresholds?: readonly Threshold[]): void {
    this.#triggers.arm(thresholds);
  }

  /** Whether `follow` has anything to do. */
  get following(): boolean {
    return this.#following.size > 0 || this.gears.following;
  }

  /** The elements that have a track of ours, or that we have made stick. */
  get moved(): HTMLElement[] {
    const sticks = (patch: Patch): boolean => patch.ownsAttribute('data-scrollwork-sticks');
    const painted = [...this.#painted.values()].flatMap(({ patch, player }) =>
      player.transforms || sticks(patch) || isGeared(patch.element) ? patch : [],
    );
    return [...painted, ...[...this.#forgotten.values()].filter(sticks)].map(({ element }) => element);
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
    this.gears.follow();
    for (const player of this.#following) player.follow();
  }

  /** After a measurement, which has found that some nodes have `changed`. */
  rebindTracks(changed?: ReadonlySet<HTMLElement>): void {
    for (const [id, { player, patch }] of this.#painted) {
      if (changed?.has(patch.element) && patch.ownsAttribute('data-scrollwork-pin')) {
        this.#triggers.disarmMoves(id);
        player.restart('translate');
      }
      player.replay();
      this.#enlist(player);
    }
    this.gears.refit();
    this.arm();
  }

  /** For when other rules may apply anywhere. */
  doubtTraps(): void {
    for (const { untrapper } of this.#painted.values()) untrapper?.doubt();
  }

  /** Stops or resumes all timed tracks. */
  hold(held: boolean): void {
    for (const { player } of this.#painted.values()) player.hold(held);
  }

  isMoving(view: ViewId): boolean {
    return this.#painted.get(view)?.player.moving ?? false;
  }

  ownsAttribute(view: ViewId, name: string): boolean {
    return (this.#painted.get(view)?.patch ?? this.#forgotten.get(view))?.ownsAttribute(name) ?? false;
  }

  clear(): void {
    this.arm([]);
    for (const id of this.#painted.keys()) this.#forget(id);
    this.releaseForgotten(new Set());
  }

  #applyView(
    { id, reset, placement, attributes, style, tracks = {}, timed = {} }: ViewUpdate,
    skew: number,
    since: readonly ScrollReading[],
  ): void {
    if (reset) this.#forget(id);
    const target = this.viewIds.get(id);
    if (!target) return;
    const painted = this.#painted.get(id) ?? {
      patch: new Patch(target.element),
      player: new TrackPlayer(target, this.scrollerOf),
      untrapper:
        target.pseudo || !this.hasLayout ? undefined : new Untrapper(target.element, () => this.#onTrapChange()),
    };
    this.#painted.set(id, painted);
    const { patch, player } = painted;
    if (placement) place(patch, placement);
    if (attributes) patch.setAttributes(attributes);
    if (style) patch.setStyle(style);
    if (style?.top !== undefined) patch.setStyle(repaintFor(style.top === null ? null : lengthOf(style.top)));
    const underWay = this.#triggers.handOver(id, { tracks, timed }, skew);
    for (const [property, track] of Object.entries(tracks)) {
      const slid = since.reduce(slideTo, track);
      player.play(property as Property, property === 'translate' ? this.gears.take(id, target, slid) : slid);
    }
    for (const [property, track] of Object.entries(timed))
      player.playTimed(property as AnimatedProperty, track, underWay[property] ?? skew);
    if (placement || tracks.translate) painted.untrapper?.setMoved(player.isDisplaced || this.gears.has(id));
    this.#untrap(painted);
  }

  #untrap({ player, untrapper }: Painted): void {
    player.playAsOffsets(untrapper?.update() ?? false);
    this.#enlist(player);
  }

  /** Something fixed has come or gone inside a view, between two of our frames. */
  #onTrapChange(): void {
    for (const painted of this.#painted.values()) this.#untrap(painted);
    this.gears.refit();
    this.follow();
    this.coverStarts();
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
    this.gears.forget(id);
    painted.untrapper?.release();
    this.#forgotten.get(id)?.release();
    this.#forgotten.set(id, painted.patch);
    this.#following.delete(painted.player);
    this.#starting.delete(painted.player);
    this.#painted.delete(id);
  }
}
