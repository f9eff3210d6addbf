import type {
  Attributes,
  BehaviorReading,
  PointerInput as Pointer,
  PointerPhase,
  Touched,
  Update,
} from '@scrollwork/core/shared';
import { FIELD } from '../../helpers/focus.js';
import { dataOf, type Origin } from '../../helpers/geometry.js';
import { axesTakenBy, elementsReachedBy, isOnText, watchForClaim } from '../../helpers/input-owner.js';
import { Patch } from '../../helpers/ledger.js';
import { windowOf } from '../../helpers/listen.js';
import type { ViewIds } from '../coordinator/view-ids.js';
import type { InputSink } from './scroll-input.js';

export interface PointerSink extends InputSink {
  origin(): Origin;
  readingOf(element: HTMLElement): BehaviorReading | undefined;
  /** Makes the engine aware of an element with a lazy behavior. */
  wake(element: HTMLElement): void;
}

/** Milliseconds after a lift in which a browser may still make a click of it. */
const CLICK_DELAY = 400;

/** Forwards behaviors' keys, and pointers as long as some behavior wants them. `input-owner.ts` says whose they are. */
export class PointerInput {
  wanted: Update['wantsPointer'] = [];
  readonly #listeners = new AbortController();
  #gestures = new Map<number, AbortController>();
  /** The last press, if a behavior has made a drag of it. A click before `until` is only the end of that. */
  #drag: { until: number } | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly viewIds: ViewIds,
    private readonly sink: PointerSink,
  ) {
    const { signal } = this.#listeners;
    root.addEventListener('pointerdown', (event) => this.#follow(event), { signal, passive: true });
    root.addEventListener('keydown', (event) => this.#key(event), { signal });
    root.addEventListener('click', (event) => this.#swallowEndOfDrag(event), { signal, capture: true });
    // On the way down, so that a press is heard whatever the page does with it.
    const forgetDrag = (): void => {
      this.#drag = undefined;
    };
    root.addEventListener('pointerdown', forgetDrag, { signal, passive: true, capture: true });
  }

  /** A behavior has made a drag of the pointer, so it is neither a click nor a selection. */
  capture(capture: Update['capture']): void {
    const gesture = capture && this.#gestures.get(capture.pointerId);
    if (!gesture || this.#drag) return;
    this.#drag = { until: Number.POSITIVE_INFINITY };
    const patch = new Patch(this.root);
    patch.setAttributes({ 'data-scrollwork-dragging': '' });
    gesture.signal.addEventListener('abort', () => patch.release());
    // Not by `user-select`, which is inherited, and would restyle the whole page.
    const { ownerDocument } = this.root;
    const { signal } = gesture;
    const unselect = (): void => ownerDocument.getSelection()?.removeAllRanges();
    ownerDocument.addEventListener('selectstart', (event) => event.preventDefault(), { signal });
    ownerDocument.addEventListener('selectionchange', unselect, { signal });
    unselect();
    try {
      this.viewIds.get(capture.view)?.element.setPointerCapture(capture.pointerId);
    } catch {
      // The pointer was lifted while the engine was answering.
    }
  }

  stop(): void {
    this.#listeners.abort();
    for (const gesture of this.#gestures.values()) gesture.abort();
  }

  #swallowEndOfDrag(click: MouseEvent): void {
    const drag = this.#drag;
    // A click from the keyboard has no `detail`.
    if (!drag || click.detail === 0) return;
    this.#drag = undefined;
    if (click.timeStamp > drag.until) return;
    click.preventDefault();
    click.stopPropagation();
  }

  #key(event: KeyboardEvent): void {
    const path = elementsReachedBy(event, this.root);
    if (
      event.defaultPrevented ||
      event.repeat ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      path[0]?.matches(FIELD)
    )
      return;
    const element = path.find((each) => this.sink.readingOf(each)?.keys?.includes(event.key));
    if (!element) return;
    event.preventDefault();
    this.sink.wake(element);
    this.sink.push({ type: 'key', view: this.viewIds.idOf(element), key: event.key });
  }

  /** From the inside out, each view with the axes that what lies inside it has taken. */
  #touchedBy(down: PointerEvent, elements: HTMLElement[], lazy: HTMLElement[]): Touched[] {
    const selects = down.pointerType === 'mouse' && elements[0] !== undefined && isOnText(elements[0], down);
    const grips = elements.flatMap((element) => this.sink.readingOf(element)?.grips ?? []);
    let taken = { x: false, y: false };
    return elements.flatMap((element) => {
      const views = new Set([
        ...(lazy.includes(element) ? [this.viewIds.idOf(element)] : []),
        ...this.viewIds.viewsOf(element),
      ]);
      // Our own elements leave it to the engine which of them gets the drag, unless one is a carousel to the others.
      const isOurs = views.size > 0 || grips.some((selector) => element.matches(selector));
      const own = isOurs ? { x: false, y: false } : axesTakenBy(element, down.pointerType);
      const touched = [...views].map((view) => ({ view, taken, selects }));
      const scrollsSideways =
        element.dataset.scrollworkScrolls === 'x' &&
        element.scrollWidth > element.clientWidth + 1 &&
        getComputedStyle(element).overflowX !== 'hidden';
      taken = { x: taken.x || own.x || scrollsSideways, y: taken.y || own.y };
      return touched;
    });
  }

  #isWantedOn(elements: HTMLElement[]): boolean {
    const { wanted } = this;
    return wanted === true || elements.some((each) => this.viewIds.viewsOf(each).some((view) => wanted.includes(view)));
  }

  #follow(down: PointerEvent): void {
    if (down.button !== 0) return;
    const elements = elementsReachedBy(down, this.root);
    const lazy = elements.filter((element) => this.sink.readingOf(element)?.lazy);
    // A second finger ends the first one's drag, wherever it lands.
    if (lazy.length === 0 && this.#gestures.size === 0 && !this.#isWantedOn(elements)) return;
    for (const element of lazy) this.sink.wake(element);

    const { pointerId, pointerType } = down;
    const { left, top, scale } = this.sink.origin();
    const path = this.#touchedBy(down, elements, lazy);
    const data: Attributes = Object.assign({}, ...elements.toReversed().map((element) => dataOf(element)));
    const gesture = new AbortController();
    this.#gestures.get(pointerId)?.abort();
    this.#gestures.set(pointerId, gesture);

    const forward = (phase: PointerPhase, event: PointerEvent): void => {
      if (event.pointerId !== pointerId) return;
      // A busy page merges moves, and the velocity needs the last few.
      const merged = phase === 'move' ? (event.getCoalescedEvents?.() ?? []) : [];
      for (const { clientX, clientY, timeStamp: time } of merged.length > 1 ? merged : [event]) {
        const at = { x: (clientX - left) / scale.x, y: (clientY - top) / scale.y, time };
        const input: Pointer = { type: 'pointer', phase, pointerId, pointerType, ...at, path: [], data: {} };
        this.sink.push(phase === 'down' ? { ...input, path, data } : input);
      }
      if (phase === 'down' || phase === 'move') return;
      gesture.abort();
      this.#gestures.delete(pointerId);
      if (this.#drag) this.#drag.until = event.timeStamp + CLICK_DELAY;
    };
    forward('down', down);

    const window = windowOf(this.root);
    const { signal } = gesture;
    const options = { signal, passive: true, capture: true };
    // First, so that a drag that was claimed ends as cancelled.
    watchForClaim(down, () => forward('cancel', down), { signal });
    window.addEventListener('pointermove', (event) => forward('move', event), options);
    window.addEventListener('pointerup', (event) => forward('up', event), options);
    window.addEventListener('pointercancel', (event) => forward('cancel', event), options);
    window.addEventListener('blur', () => forward('cancel', down), { signal });
    // Dragging a link or a picture out would cancel the pointer.
    const grabbable = elements.some(
      (element) => element.dataset.scrollworkScrolls || element.dataset.scrollworkRole === 'header',
    );
    // A library may make its element draggable only after a long press.
    const onDragStart = (event: DragEvent): void => {
      if (!elements.some((element) => element.matches('[draggable="true"]'))) event.preventDefault();
    };
    if ((grabbable || lazy.length > 0) && !path.at(-1)?.taken.y && !path.at(-1)?.selects)
      window.addEventListener('dragstart', onDragStart, { signal });
  }
}
