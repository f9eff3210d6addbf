import type { ScrollType } from '../behavior/hooks.js';
import { type Axis, clamp } from '../geometry.js';
import { Drag } from '../input/drag.js';
import { HeaderStick } from '../layout/header-stick.js';
import type { ScrollCommand, ScrollerInput, ScrollReading } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { dispatchRestored } from './nested-scroll.js';
import { NOTHING_CONSUMED, replay, type Survey, survey } from './runway.js';
import { ScrollAxis, type ScrollRequest } from './scroll-axis.js';

type Touch = Extract<ScrollerInput, { type: 'touch' }>;

/** Pixels. More than an arrow key scrolls. */
const JUMP = 48;

/** The coordinator's scroller. Decides from the page's events when scrolls start, fling and stop. */
export class Scroller {
  readonly x: ScrollAxis;
  readonly y: ScrollAxis;
  readonly axes: readonly ScrollAxis[];
  readonly stick: HeaderStick;
  survey: Survey = NOTHING_CONSUMED;

  #finger: Drag | undefined;
  /** What fingers and wheels pushed during this report. */
  #pushed: Record<Axis, number> = { x: 0, y: 0 };
  #moved = false;
  /** True if a finger or a wheel has had a part in the present scroll. */
  #isByUser = false;
  /** All that what is consumed rests on, as text. */
  #geometry = '';
  #headerHeight: number | undefined;
  #scrollerId = 0;
  #toldRange = 0;

  constructor(private readonly scene: Scene) {
    this.x = new ScrollAxis('x', scene);
    this.y = new ScrollAxis('y', scene);
    this.axes = [this.x, this.y];
    this.stick = new HeaderStick(scene, this);
  }

  get isAtRest(): boolean {
    const { sessions, request } = this.y;
    return !sessions.touch && !sessions['non-touch'] && !request;
  }

  typeFor(axis: ScrollAxis): ScrollType {
    // On a busy page, a finger's last deltas can be reported after it has lifted.
    return this.#finger || axis.sessions.touch ? 'touch' : 'non-touch';
  }

  /**
   * After layout: finds the runway, and works out anew what is consumed if the geometry that it rested on has changed.
   * `restored` is what behaviors are to hold of a position that the page has put back, and null for as much as they can.
   */
  fit(reading: ScrollReading, restored?: number | null): void {
    const { scene, y } = this;
    const { scroller, scrollerId, waited, lead, padding } = scene.stage.viewport;
    const { header } = scene;
    const toHold = this.axes.map((axis) => this.#whatToHold(axis));
    const above = header && scroller !== 'inner' ? header.box.y - (scroller === 'root' ? padding.top : 0) : 0;
    y.origin = lead + Math.max(0, above);
    this.#surveyAxes();

    const ranges = this.axes.flatMap((axis) =>
      [...axis.ranges].map(([node, range]) => [node.id, range, node.behavior?.name]),
    );
    const geometry = JSON.stringify([ranges, scroller, y.origin, y.runway, header?.box.height]);
    const isAnotherList = scrollerId !== this.#scrollerId;
    const isSameGeometry = geometry === this.#geometry && restored === undefined;
    const hasTakenOver = isAnotherList && waited && isSameGeometry && this.#takeOverList(reading);
    if (!hasTakenOver && (isAnotherList || !isSameGeometry)) {
      this.axes.forEach((axis, index) => {
        const held = axis === y && restored !== undefined ? restored : toHold[index]?.();
        axis.max = maxOf(reading, axis);
        replay(scene, axis, clamp(reading[axis.axis], 0, axis.max), held ?? Infinity);
      });
    }
    this.#geometry = geometry;
    this.#headerHeight = header?.box.height;
    this.#scrollerId = scrollerId;
    y.publish();
    scene.propagate();
  }

  /**
   * Looks at an axis before its survey, and returns the function that says afterwards how much behaviors are to hold: null
   * for as much as they can. A bar that was all gone, or all back, stays so whatever its size is now.
   */
  #whatToHold(axis: ScrollAxis): () => number | null {
    const { header } = this.scene;
    const { consumed, nested, ranges, runway, kept } = axis;
    const wasCollapsed = consumed > Math.min(nested, ranges.get(header as SceneNode) ?? runway) - 1;
    const wasFullyBack = Math.abs(consumed - kept) < 1 && header?.box.height !== this.#headerHeight;
    if (this.#geometry === '' || (wasCollapsed && !header?.held)) return () => null;
    return () => (wasFullyBack ? axis.kept : consumed);
  }

  #surveyAxes(): void {
    const { scene, y } = this;
    const formerRunway = y.runway;
    for (const axis of this.axes) {
      const found = survey(scene, axis);
      axis.runway = found.runway;
      axis.kept = found.kept;
      axis.travel = found.travel;
      if (axis === y) this.survey = found;
    }
    if (y.runway !== formerRunway) this.#refitRequest(formerRunway);
  }

  /** A waiting list has become the scroller. The behaviors stay as they are, unless it is too near its top for that. */
  #takeOverList(reading: ScrollReading): boolean {
    const { y } = this;
    const position = clamp(reading.y, 0, reading.maxY);
    if (Math.max(0, position - y.origin) < y.consumed) return false;
    const list = Math.max(0, position - y.origin - y.consumed);
    Object.assign(y, { list, position, max: reading.maxY, request: undefined, drifted: true });
    return true;
  }

  /** Adjusts a request made before the runway changed. One that went to the old runway's end, or past the new one's, goes to the new end. */
  #refitRequest(formerRunway: number): void {
    const { scene, y } = this;
    const request = scene.stage.scrollRequest;
    if (!request || !y.ranges.has(scene.find(request.view)?.node as SceneNode)) return;
    if (request.consumed > y.runway || (request.consumed > 0 && Math.abs(request.consumed - formerRunway) < 1))
      request.consumed = y.runway;
  }

  get reading(): ScrollReading {
    return { x: this.x.position, y: this.y.position, maxX: this.x.max, maxY: this.y.max };
  }

  take(input: ScrollerInput, applied: number): void {
    if (input.type === 'scroll') this.scroll(input);
    else if (input.type === 'scroll-end') this.#end(applied);
    else if (input.type === 'touch') this.#touch(input);
    else this.#push(input.x, input.y);
    if (input.type !== 'scroll') this.#isByUser = input.type !== 'scroll-end';
  }

  scroll(reading: ScrollReading): void {
    const { scene, y } = this;
    const { shifted = y.shifted } = reading;
    const moved = reading.y - y.position;
    y.shift(clamp(shifted - y.shifted, Math.min(0, moved), Math.max(0, moved)));
    y.shifted = shifted;
    // A virtual list that goes to a row counts on all of itself showing, so the header must not come back over it.
    if (scene.stage.isVirtual && !this.#isByUser && !y.request && y.position - reading.y > JUMP)
      replay(scene, y, clamp(reading.y, 0, reading.maxY));
    for (const axis of this.axes) {
      axis.setMax(maxOf(reading, axis));
      axis.publish();
    }
    this.#catchUp();
    for (const axis of this.axes) {
      const before = axis.position;
      axis.moveTo(reading[axis.axis], this.typeFor(axis));
      if (axis.position === before) continue;
      this.#moved = true;
      axis.movedAt = this.scene.stage.time;
    }
  }

  /** Brings the behaviors up to date with whatever of the position did not come to them as a scroll. */
  #catchUp(): void {
    const { nodes, stage } = this.scene;
    const isNewRange = stage.isRangeWatched && stage.range !== this.#toldRange;
    this.#toldRange = stage.range;
    for (const axis of this.axes) {
      const { nested, list, drifted, ranges } = axis;
      for (const node of nodes) {
        node.uncommitted ||= drifted || isNewRange;
        if (ranges.has(node)) continue;
        if (!node.caughtUp && nested > 0) dispatchRestored(node, axis.axis, nested, list);
        else if ((drifted && node.caughtUp) || isNewRange) dispatchRestored(node, axis.axis, 0, 0);
      }
      axis.drifted = false;
    }
    for (const node of nodes) node.caughtUp = true;
  }

  #touch(touch: Touch): void {
    if (touch.phase === 'down') {
      for (const axis of this.axes) {
        const wasMoving = axis.request !== undefined || axis.sessions['non-touch'] !== undefined;
        axis.stop('non-touch', false);
        axis.request = undefined;
        // The finger takes over the scroll that it has stopped, so behaviors hear of its end even if it never moves.
        if (wasMoving) axis.start('touch');
      }
      // The stop may have asked for a snap, which must not fight the finger.
      this.scene.stage.scrollRequest = undefined;
      this.#finger = new Drag(touch);
    }
    const finger = this.#finger;
    if (!finger) return;
    const { last } = finger;
    if (touch.phase !== 'cancel') finger.moveTo(touch);
    // A drag that is locked sideways pushes nothing down, however it strays.
    this.#push(finger.axis === 'x' ? last.x - finger.last.x : 0, finger.axis === 'y' ? last.y - finger.last.y : 0);
    if (touch.phase === 'down' || touch.phase === 'move') return;

    this.flushOverscroll();
    this.#finger = undefined;
    if (touch.phase === 'cancel') return;
    const { velocity } = finger;
    for (const axis of this.axes) {
      if (velocity[axis.axis] !== 0) axis.fling(-velocity[axis.axis] * this.#forward(axis.axis));
    }
  }

  #push(x: number, y: number): void {
    this.#pushed.x += x * this.#forward('x');
    this.#pushed.y += y;
  }

  /** The native scroll is over. A touch scroll waits for this too, as only the browser knows if momentum follows. */
  #end(applied: number): void {
    if (this.#finger) return;
    this.flushOverscroll();
    for (const axis of this.axes) {
      // This end is the previous scroll's if the page had not yet heard of the request.
      if (axis.request && axis.request.sequence <= applied) {
        // Behaviors hear of a request that was cut short as of any scroll that stops, so a bar can snap again.
        if (this.#wasCutShort(axis.request, axis.position)) axis.start('non-touch');
        axis.request = undefined;
      }
      axis.stop('touch');
      axis.stop('non-touch');
    }
  }

  /** A request that made no headway with nobody in its way cannot be met, and must not be asked for again and again. */
  #wasCutShort({ from, to }: ScrollRequest, position: number): boolean {
    const left = Math.abs(to - position);
    return left >= 1 && (this.#isByUser || left <= Math.abs(to - from) - 1);
  }

  /** A push that moved nothing, against an end, is unconsumed scroll. */
  flushOverscroll(): void {
    const { x, y } = this.#pushed;
    const axis = Math.abs(x) > Math.abs(y) ? this.x : this.y;
    const push = this.#pushed[axis.axis];
    if (push !== 0 && !this.#moved && axis.isAtEnd(push)) axis.overscroll(push, this.typeFor(axis));
    this.#pushed = { x: 0, y: 0 };
    this.#moved = false;
  }

  /** Turns a behavior's `requestScroll` into a command for the page. */
  takeRequest(sequence: number): ScrollCommand | undefined {
    const { stage } = this.scene;
    const request = stage.scrollRequest;
    const node = this.scene.find(request?.view)?.node;
    stage.scrollRequest = undefined;
    if (!request || !node) return undefined;
    const { y } = this;
    const from = y.position;
    const to =
      Math.abs(request.consumed - y.consumed) < 1e-6 ? from : clamp(y.origin + y.list + request.consumed, 0, y.max);
    const { duration } = request;
    // Asking for no distance still has to halt an earlier request, and claiming none takes a claim back.
    if (to === from && duration === undefined && y.request?.node === node) y.request = undefined;
    else if (to !== from || (y.request && duration !== undefined)) y.request = { node, from, to, sequence };
    return y.request && duration !== undefined ? { from, to, duration: stage.reducedMotion ? 0 : duration } : undefined;
  }

  #forward(axis: Axis): number {
    return axis === 'x' && this.scene.stage.rtl ? -1 : 1;
  }
}

function maxOf(reading: ScrollReading, { axis }: ScrollAxis): number {
  return axis === 'x' ? reading.maxX : reading.maxY;
}
