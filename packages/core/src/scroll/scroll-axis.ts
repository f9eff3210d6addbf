import type { ScrollType } from '../behavior/hooks.js';
import { type Axis, clamp } from '../geometry.js';
import type { Foothold, Inspection, ViewId } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { dragFoothold } from './foothold.js';
import { dispatchFling, dispatchScroll, hasScrollHooks, startScroll } from './nested-scroll.js';

/** A native scroll that one behavior asked for, and has to itself. */
export interface ScrollRequest {
  readonly node: SceneNode;
  readonly from: number;
  readonly to: number;
  /** The update that carried it to the page. */
  readonly sequence: number;
}

/**
 * One axis of the scroller. Scrolling is native, so this turns changes of the native position back into Android's
 * protocol, by way of: position = origin + what behaviors consumed + the list's own scroll.
 */
export class ScrollAxis {
  position = 0;
  max = 0;
  /** When it last moved, by the engine's clock. */
  movedAt = 0;
  /** The position at which nested scrolling begins. Before it, what precedes the header scrolls away. */
  origin = 0;
  list = 0;
  /** The most that behaviors consume, which the native range has to hold on top of the list's. */
  runway = 0;
  /** The part of the runway that behaviors give back only once the list is at its start. */
  kept = 0;
  /** How far they move the scrolling view along by then. */
  travel = 0;
  /** The last reading's total of the changes of position that were not scrolls. */
  shifted = 0;
  /** The position has changed without a scroll, and behaviors have yet to hear of it. */
  drifted = false;
  foothold: Foothold | undefined;
  /** Each behavior's `scrollRange`, where that is positive. */
  ranges = new Map<SceneNode, number>();
  request: ScrollRequest | undefined;
  /** Who has accepted each type of scroll that is under way. */
  sessions: Partial<Record<ScrollType, readonly SceneNode[]>> = {};

  constructor(
    readonly axis: Axis,
    private readonly scene: Scene,
  ) {}

  get nested(): number {
    return Math.max(0, this.position - this.origin);
  }
  get consumed(): number {
    return this.nested - this.list;
  }
  get listRange(): number {
    return Math.max(0, this.max - this.origin - this.runway);
  }

  start(type: ScrollType): readonly SceneNode[] {
    const { nodes, stage } = this.scene;
    const mayTakePart = (node: SceneNode): boolean => !(stage.muted && node.far) && hasScrollHooks(node);
    const accepted = this.sessions[type] ?? startScroll(nodes.filter(mayTakePart), this.axis, type);
    if (!this.sessions[type]) this.sessions = { ...this.sessions, [type]: accepted };
    return accepted;
  }

  stop(type: ScrollType, flinging = false): void {
    const accepted = this.sessions[type] ?? [];
    this.sessions = { ...this.sessions, [type]: undefined };
    for (const node of accepted) node.call('onStopNestedScroll', { axis: this.axis, type, flinging });
  }

  fling(velocity: number): void {
    if (!this.sessions.touch) return;
    dispatchFling(this.sessions.touch, this.axis, velocity);
    this.start('non-touch');
    this.stop('touch', true);
  }

  /** Follows the native position. Rubber-banding past an end is not a scroll. */
  moveTo(native: number, type: ScrollType): void {
    const target = clamp(native, 0, this.max);
    if (this.request) this.#serve(this.request, target);
    const from = this.nested;
    this.position = target;
    if (this.nested !== from) this.dispatch(this.start(type), this.nested - from, type);
    this.publish();
  }

  /** Runs a delta that the position has already made. */
  dispatch(accepted: readonly SceneNode[], delta: number, type: ScrollType, isTrial = false): void {
    const { list } = this;
    const claims: Record<ViewId, number> = {};
    const untaken = dispatchScroll(accepted, {
      axis: this.axis,
      type,
      isTrial,
      delta,
      scrollList: (offered) => {
        const before = this.list;
        this.list = clamp(before + offered, 0, Math.min(Math.max(this.listRange, before), this.nested));
        this.publish();
        // Subtracting would leave a rounding error, which behaviors would take for unconsumed scroll.
        return this.list === before + offered ? offered : this.list - before;
      },
      onClaim: (node, claim) => {
        claims[node.id] = (claims[node.id] ?? 0) + claim;
        if (!this.ranges.has(node))
          node.fail('a scroll hook', `it consumed ${claim} px but has no scrollRange. Declare how much it holds`);
      },
    });
    // This is runway that no behavior wants now. The browser has scrolled through it anyway, so it counts as the list's.
    if (untaken > 0) this.list += untaken;
    this.#note({ delta, type, list: this.list - list, claims });
  }

  /** A finger or wheel pushes against an end. The position cannot move, so all of it is unconsumed. */
  overscroll(delta: number, type: ScrollType): void {
    let held = 0;
    const onClaim = (node: SceneNode, claim: number): void => {
      if (this.ranges.has(node) && Math.abs(claim) > Math.abs(held)) held = claim;
    };
    dispatchScroll(this.start(type), { axis: this.axis, type, delta, overscroll: true, scrollList: () => 0, onClaim });
    // After the content has shrunk, a bar can have room left at the end. What it takes then was the list's.
    this.list = clamp(this.list - held, 0, this.nested);
    this.publish();
  }

  /** At a fractional pixel ratio the last position that can be reached is short of `max`. */
  isAtEnd(direction: number): boolean {
    return direction < 0 ? this.position < 1 : this.position > this.max - 1;
  }

  /** Moves the list under the behaviors, as far as there is any, without their hearing of a scroll. */
  shift(distance: number): void {
    const moved = this.list > 0 ? Math.max(distance, -this.list) : 0;
    if (moved === 0) return;
    this.list += moved;
    this.position += moved;
    // A requested scroll moves along, or its behavior would be given this distance too, and could not consume it.
    this.request &&= { ...this.request, from: this.request.from + moved, to: this.request.to + moved };
    this.drifted = true;
  }

  /** When the content shrinks, the browser pulls the position back. That is not a scroll. */
  setMax(max: number): void {
    this.max = max;
    this.shift(Math.min(0, max - this.position));
  }

  /** Shows the position to behaviors and layout. */
  publish(): void {
    const { stage } = this.scene;
    if (this.axis === 'x') {
      stage.listScrollX = stage.rtl ? -this.list : this.list;
      return;
    }
    const { lead, scroller } = stage.viewport;
    this.foothold &&= dragFoothold(this.foothold, { y: this.position, maxY: Infinity, shifted: this.shifted });
    stage.listScroll = this.list;
    stage.consumedScroll = this.consumed;
    if (this.max < Infinity) stage.range = Math.max(0, this.max - this.origin);
    stage.rootScroll = scroller === 'inner' ? 0 : Math.max(0, this.position - lead);
    stage.flowScroll = clamp(this.position - lead, 0, this.origin - lead);
  }

  /** Returns the function that undoes all scrolling from now on. Until then, far nodes take no part. */
  save(): () => void {
    const { position, max, list, request, sessions, foothold } = this;
    const [touch, other] = [sessions.touch, sessions['non-touch']].map((nodes) => nodes?.filter(({ far }) => !far));
    this.sessions = { touch, 'non-touch': other };
    return () => {
      Object.assign(this, { position, max, list, request, sessions, foothold });
      this.publish();
    };
  }

  #serve({ node, to }: ScrollRequest, target: number): void {
    const step = clamp(target, Math.min(this.position, to), Math.max(this.position, to));
    const from = this.nested;
    // The browser lands on a device pixel, which can be a little short or past. Anything more is the user's scroll.
    const landed = Math.abs(target - to) < 1;
    if ((step !== target && !landed) || target === to) this.request = undefined;
    this.position = step;
    const delta = this.nested - from;
    if (delta === 0) return;
    node.call('onRequestedScroll', delta);
    this.#note({ delta, type: 'requested', list: 0, claims: { [node.id]: delta } });
  }

  #note(scroll: Inspection['lastScroll']): void {
    const { stage } = this.scene;
    if (!stage.muted) stage.lastScroll = scroll;
  }
}
