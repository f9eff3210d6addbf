import type { Update } from '@scrollwork/core/shared';
import { isDisplayed } from '../../helpers/geometry.js';
import { windowOf } from '../../helpers/listen.js';
import type { ScreenHost } from '../coordinator/platform.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import { Goals, isNear } from './goals.js';
import { HistoryRestorer, pathOfScroller } from './history-restorer.js';
import { type Logged, ScrollerLog } from './scroller-log.js';
import { noteReturn } from './visits.js';

export interface RestorerEvents {
  /** The coordinator's scroller has been put somewhere, which the engine has to hear of by a measurement. */
  onRestored(): void;
  /** The user has gone Back or Forward. `check` is due after the next layout. */
  onTraversal(): void;
}

/**
 * Puts scrollers back where they were after they have been hidden or moved, and has `HistoryRestorer` do so after Back,
 * Forward or a reload. The user's own scroll, and the app's, always win.
 */
export class Restorer {
  readonly goals = new Goals();
  /** Undefined if the app has turned that off. */
  readonly history: HistoryRestorer | undefined;
  readonly #log = new ScrollerLog();
  #main: NativeScroller | undefined;
  #needsMeasurement = false;

  constructor(
    private readonly host: Pick<ScreenHost, 'root' | 'signal' | 'viewIds' | 'restore'>,
    private readonly events: RestorerEvents,
  ) {
    const { root, signal, restore } = host;
    const window = windowOf(root);
    this.history = restore === false ? undefined : new HistoryRestorer(host, restore, this.#log, this.goals);
    const on = (target: EventTarget, type: string, listener: (event: Event) => unknown): void =>
      target.addEventListener(type, listener, { signal, capture: true, passive: true });
    // The document does not hear what scrolls in a shadow tree.
    for (const scope of new Set([root.ownerDocument, root.getRootNode()]))
      on(scope, 'scroll', (event) => this.#onScroll(event));
    for (const type of ['pointerdown', 'keydown', 'wheel']) on(window, type, (event) => this.#onInput(event));
    on(window, 'popstate', (event) => {
      noteReturn(event);
      events.onTraversal();
    });
    // After the history's own listener, which saves the goals.
    signal.addEventListener('abort', () => this.goals.finish());
    // Before the first paint, which does not wait for the engine.
    queueMicrotask(() => signal.aborted || this.restore());
  }

  /** After a measurement. `children` are those that scroll sideways by themselves. */
  follow(main: NativeScroller, content: HTMLElement | undefined, children: readonly HTMLElement[]): void {
    const { element, kind, peers } = main;
    const lists = element && content ? [element, ...peers] : [];
    this.#main = main;
    this.#log.follow([
      ...lists.map((scroller) => ({ scroller, kind, subject: kind === 'inner' ? scroller : (content as HTMLElement) })),
      ...children.map((scroller) => ({ scroller, kind: 'sideways' as const, subject: scroller })),
    ]);
    for (const logged of this.#log.current) if (logged.path === undefined) this.#note(logged);
  }

  /** Whether a scroller's position means nothing just now. It reads the layout. */
  isAway(scroller: HTMLElement | undefined): boolean {
    const logged = this.#log.find(scroller);
    return logged !== undefined && this.#log.isAway(logged);
  }

  /** `node` has been taken out of the document, even if only to be put back. */
  noteRemoval(node: Node): void {
    this.#log.noteRemoval(node);
  }

  /** Just after a layout, when reading is free. */
  check(): void {
    this.history?.check();
    for (const logged of this.#log.current) this.#log.isAway(logged);
    this.restore();
  }

  /** Before a paint or a measurement. It reads the layout only if there may be something to put back. */
  restore(): void {
    this.history?.follow();
    for (const logged of this.#log.takeReturned(this.host.root)) this.#welcomeBack(logged);
    this.history?.restore();
    this.goals.dropOvertaken();
    this.pursue();
  }

  /** After we have written something that may scroll, or may have made room to. */
  pursue(): void {
    if (this.goals.pursue().some((scroller) => scroller === this.#main?.element)) this.#tellEngine();
  }

  /** For a measurement: whether we need one, and what the bars hold if the position is one that we put back. */
  takeRestored(): { isNews: boolean; consumed: number | null | undefined } {
    const isNews = this.#needsMeasurement;
    this.#needsMeasurement = false;
    return { isNews, consumed: this.goals.for(this.#main?.element)?.place.consumed };
  }

  /** Notes what the bars hold. Returns the update without its scrolls of what is away, which wait until that is back. */
  hear(update: Update): Update {
    const views = update.views.map((view) => {
      const child = view.scrollTo && this.#log.find(this.host.viewIds.get(view.id)?.element);
      if (!child?.isAway) return view;
      child.sentTo = view.scrollTo?.position;
      return { ...view, scrollTo: undefined };
    });
    if (views.length > 0) this.history?.releaseChildren();
    const main = this.#log.find(this.#main?.element);
    if (!main || !this.#main) return { ...update, views };

    const { scroll, consumed, memory } = update;
    if (scroll) this.goals.drop(main.scroller);
    if (scroll && main.isAway) {
      main.place = { left: 0, top: this.#main.topAt(scroll.to), consumed: consumed + scroll.to - scroll.from };
    } else if (!main.isAway && isNear(this.#main.topAt(memory.scroll.y.position), main.place.top)) {
      main.place = { ...main.place, consumed };
    }
    return { ...update, views, scroll: main.isAway ? undefined : scroll };
  }

  #onScroll({ target }: Event): void {
    const { ownerDocument } = this.host.root;
    const logged = this.#log.find(target === ownerDocument ? ownerDocument.scrollingElement : target);
    if (!logged) return;
    this.history?.follow();
    this.#note(logged);
    // It may be the app's own restoring, which either ends a goal or is what that has been waiting for.
    if (this.goals.all.length > 0 && !logged.isAway) this.restore();
  }

  #note(logged: Logged): void {
    if (this.#log.isAway(logged)) return;
    const { scroller, kind, place } = logged;
    const top = scroller.scrollTop;
    const left = kind === 'sideways' ? scroller.scrollLeft / (scroller.clientWidth || 1) : 0;
    if (top === place.top && left === place.left) return;
    logged.place = { top, left, consumed: null };
    logged.key = this.history?.key;
    logged.path ??= pathOfScroller(logged, this.host.root);
    this.history?.noteChange();
  }

  #onInput(event: Event): void {
    const { deltaX, deltaY } = event as WheelEvent;
    // A swipe on a trackpad goes Back, and its sideways wheel events run on after that.
    if (event.type === 'wheel' && Math.abs(deltaX) >= Math.abs(deltaY)) return;
    this.history?.yieldToUser();
    this.goals.drop();
  }

  /** It has been hidden, or out of the document. */
  #welcomeBack(logged: Logged): void {
    const { scroller, kind, place, sentTo } = logged;
    if (kind === 'sideways') {
      const forward = getComputedStyle(scroller).direction === 'rtl' ? -1 : 1;
      const left = sentTo === undefined ? place.left * scroller.clientWidth : sentTo * forward;
      logged.sentTo = undefined;
      scroller.scrollTo({ left, behavior: 'instant' });
      return;
    }
    // At another history entry, a scroller around the root is the router's to place.
    if (kind !== 'outer' || (logged.key ?? this.history?.key) === this.history?.key) {
      // One that lies around the content has served others meanwhile. A list is reset, unless the app has scrolled it.
      const start = kind === 'inner' ? 0 : scroller.scrollTop;
      const find = (): HTMLElement | undefined =>
        !logged.isAway && isDisplayed(logged.subject) ? scroller : undefined;
      this.goals.add({ reason: 'returned', place, find, startOf: () => start });
    }
    if (scroller === this.#main?.element) this.#tellEngine();
  }

  #tellEngine(): void {
    this.#needsMeasurement = true;
    this.events.onRestored();
  }
}
