import type { Attributes, PointerInput as Pointer, PointerPhase, Update, ViewId } from '@scrollwork/core/shared';
import { isElement } from '../label.js';
import { boxOf, dataOf, type Origin } from '../measure/read.js';
import type { Targets } from '../targets.js';
import type { InputSink } from './scroll-input.js';

/** Forwards focus, and pointers as long as some behavior wants them. */
export class PointerInput {
  wanted = false;
  readonly #listeners = new AbortController();
  #gestures = new Map<number, AbortController>();
  #dragged = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly targets: Targets,
    private readonly origin: () => Origin,
    private readonly sink: InputSink,
  ) {
    const { signal } = this.#listeners;
    root.addEventListener('pointerdown', (event) => this.#follow(event), { signal, passive: true });
    root.addEventListener('focusin', (event) => this.#focus(event), { signal });
    const swallowClick = (event: MouseEvent): void => {
      // A click from the keyboard has no `detail`, and is not the end of a drag.
      if (!this.#dragged || event.detail === 0) return;
      event.preventDefault();
      event.stopPropagation();
    };
    root.addEventListener('click', swallowClick, { signal, capture: true });
  }

  capture(capture: Update['capture']): void {
    if (!capture || this.#dragged || !this.#gestures.has(capture.pointerId)) return;
    this.#dragged = true;
    try {
      this.targets.get(capture.view)?.element.setPointerCapture(capture.pointerId);
    } catch {
      // The pointer was lifted while the engine was answering.
    }
  }

  stop(): void {
    this.#listeners.abort();
    for (const gesture of this.#gestures.values()) gesture.abort();
  }

  #pathOf(event: Event): HTMLElement[] {
    const path = event.composedPath();
    return path.slice(0, path.indexOf(this.root)).filter(isElement);
  }

  #focus(event: FocusEvent): void {
    const path = this.#pathOf(event);
    const [target] = path;
    const child = path.at(-1);
    const view = child && this.targets.measuredId(child);
    if (!target || view === undefined || child?.dataset.scrollworkRole === 'content') return;
    this.sink.push({ type: 'focus', view, box: boxOf(target, this.origin()) });
  }

  #follow(down: PointerEvent): void {
    this.#dragged = false;
    if (!this.wanted || down.button !== 0) return;
    const { pointerId, pointerType } = down;
    const { left, top, scale } = this.origin();
    const elements = this.#pathOf(down);
    const path = elements.flatMap((element): ViewId | [] => this.targets.measuredId(element) ?? []);
    const data: Attributes = Object.assign({}, ...elements.reverse().map((element) => dataOf(element)));
    const gesture = new AbortController();
    this.#gestures.get(pointerId)?.abort();
    this.#gestures.set(pointerId, gesture);

    const forward = (phase: PointerPhase, event: PointerEvent): void => {
      if (event.pointerId !== pointerId) return;
      const at = { x: (event.clientX - left) / scale.x, y: (event.clientY - top) / scale.y, time: event.timeStamp };
      const input: Pointer = { type: 'pointer', phase, pointerId, pointerType, ...at, path: [], data: {} };
      this.sink.push(phase === 'down' ? { ...input, path, data } : input);
      if (phase === 'down' || phase === 'move') return;
      gesture.abort();
      this.#gestures.delete(pointerId);
    };
    forward('down', down);

    const window = this.root.ownerDocument.defaultView as Window;
    const options = { signal: gesture.signal, passive: true, capture: true };
    window.addEventListener('pointermove', (event) => forward('move', event), options);
    window.addEventListener('pointerup', (event) => forward('up', event), options);
    window.addEventListener('pointercancel', (event) => forward('cancel', event), options);
    window.addEventListener('blur', () => forward('cancel', down), { signal: gesture.signal });
  }
}
