import type { BehaviorReading, Input, ViewId } from '@scrollwork/core/shared';
import type { Origin } from '../../helpers/geometry.js';
import { labelOf } from '../../helpers/label.js';
import type { PointerSink } from '../input/pointer-input.js';
import { asNode } from '../measure/find-nodes.js';
import { viewportOrigin } from '../measure/read-viewport.js';
import type { Parts } from './parts.js';

/** Takes input and commands as they come, and queues them for the next report. */
export class InputQueue implements PointerSink {
  /** Since the last report, a command has been given. */
  commanded = false;
  /** Since the last report, a pointer has come down on something that is in flight. */
  caught = false;
  /** Dialogs and lazy rows, which anyone may close or remove at any time. */
  readonly #fleeting = new Set<ViewId | undefined>();

  constructor(
    private readonly root: HTMLElement,
    private readonly parts: () => Parts,
    readonly requestFrame: () => void,
    private readonly onQueued: () => void,
  ) {}

  origin(): Origin {
    return viewportOrigin(this.root, this.parts().measurer.scroller);
  }

  readingOf(element: HTMLElement): BehaviorReading | undefined {
    const { manifest } = this.parts().reports;
    return manifest && asNode(element, this.root, manifest)?.reading;
  }

  has(element: HTMLElement, behavior: string): boolean | undefined {
    return this.parts().reports.manifest && (this.readingOf(element)?.lineage.includes(behavior) ?? false);
  }

  wake(element: HTMLElement): void {
    const { reports, measurer } = this.parts();
    if (!reports.manifest || this.readingOf(element)?.lazy) measurer.woken.add(element);
  }

  push(input: Input): void {
    const { scrollers, painter, reports } = this.parts();
    scrollers.catchUp();
    if (input.type === 'pointer') this.caught ||= input.path.some(({ view }) => painter.isMoving(view));
    reports.push(input);
    this.onQueued();
  }

  send(element: HTMLElement, message: unknown, behavior?: string): void {
    const { viewIds, changes } = this.parts();
    const label = labelOf(element);
    let copy: unknown;
    try {
      // Now rather than in the next frame, where the failure would take the frame's other input with it.
      copy = structuredClone(message);
    } catch (cause) {
      throw new TypeError(`The message for ${label} cannot be copied to the worker. Send plain data.`, { cause });
    }
    this.wake(element);
    const lazy = this.readingOf(element)?.lazy;
    // The element may have been added, or shown, too recently for an observer to have said so.
    if (viewIds.viewsOf(element).length === 0 && !lazy) changes.invalidate([element]);
    const view = viewIds.idOf(element);
    if (lazy || element.matches('dialog[data-layout-behavior]')) this.#fleeting.add(view);
    this.commanded = true;
    this.push({ type: 'message', view, label, behavior, message: copy });
  }

  /** Whether it is a command for one of those that has gone since. */
  readonly isVoid = (input: Input): boolean =>
    input.type === 'message' && this.#fleeting.has(input.view) && !this.parts().viewIds.get(input.view);
}
