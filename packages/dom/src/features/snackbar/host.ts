import type {
  SnackbarDismissReason,
  SnackbarEvents,
  SnackbarMessage,
  SnackbarTurn,
} from '@scrollwork/core/features/snackbar/shared';
import type { Press } from '@scrollwork/core/shared';
import type { FocusOrigin } from '../../helpers/focus-origin.js';
import { isDisplayed } from '../../helpers/geometry.js';
import { lastInputIn } from '../../helpers/last-input.js';
import { onPrivate } from '../../helpers/own-events.js';
import { watchForPhantomMouse } from '../../helpers/phantom-mouse.js';
import type { CoordinatorContext } from '../../kernel/public.js';
import { repeatsOpening, swallowSecondTap } from './double-tap.js';
import { SnackbarKeyboard } from './keyboard.js';
import { type ButtonKind, createSurface, type SnackbarOptions } from './surface.js';

interface Entry {
  readonly options: SnackbarOptions;
  waiters: ((reason: SnackbarDismissReason) => void)[];
  /** The press in answer to which it was shown. */
  opening?: Press;
  /** The button that was pressed. It is the reason, even if the engine's timer has run out in that very frame. */
  pressed?: ButtonKind;
}

type Hold = 'pointer' | 'focus' | 'tab';

const hosts = new WeakMap<CoordinatorContext, SnackbarHost>();

/** The element in which a coordinator's snackbars take turns. The queue and the timers are the engine's. */
export class SnackbarHost {
  readonly #element: HTMLElement;
  /** The page's markup has no element for snackbars. */
  readonly #isOurs: boolean;
  readonly #entries = new Map<number, Entry>();
  readonly #isPhantom: (event: PointerEvent) => boolean;
  readonly #keyboard: SnackbarKeyboard;
  readonly #holds = new Set<Hold>();
  /** Its page side may have moved it into a modal dialog. */
  #surface: HTMLElement | undefined;
  #listeners: AbortController | undefined;
  #filled: number | undefined;
  /** The one that has the element to itself, and need not wait to be told so. */
  #early: number | undefined;
  /** The one that is the next Tab stop. */
  #offered: number | undefined;
  /** When the engine's timer ends, if it is running. */
  #endsAt: number | undefined;
  /** What was left of it when the tab was hidden. */
  #left: number | undefined;

  static of(coordinator: CoordinatorContext): SnackbarHost {
    const host = hosts.get(coordinator) ?? new SnackbarHost(coordinator);
    hosts.set(coordinator, host);
    return host;
  }

  private constructor(private readonly coordinator: CoordinatorContext) {
    const { root, signal } = coordinator;
    const own = ([...root.children] as HTMLElement[]).find(
      (child) => child.matches('[data-layout-behavior="snackbar" i]') || coordinator.has(child, 'snackbar'),
    );
    const element = own ?? root.ownerDocument.createElement('div');
    this.#element = element;
    this.#isOurs = !own;
    this.#isPhantom = watchForPhantomMouse(root.ownerDocument, signal);
    this.#keyboard = new SnackbarKeyboard(root);
    if (!own) element.dataset.layoutBehavior = 'snackbar';
    const added = Object.entries({ role: 'status', 'aria-live': 'polite' }).filter(
      ([name]) => !element.hasAttribute(name),
    );
    for (const [name, value] of added) element.setAttribute(name, value);

    onPrivate<SnackbarEvents['snackbar-turn']>(element, 'snackbar-turn', signal, (turn) => this.#turn(turn));
    onPrivate<SnackbarEvents['snackbar-leaving']>(element, 'snackbar-leaving', signal, (id) => this.#retireSurface(id));
    const document = root.ownerDocument;
    onPrivate<SnackbarEvents['snackbar-timer']>(element, 'snackbar-timer', signal, (time) => this.#noteTimer(time));
    document.addEventListener('visibilitychange', () => this.#surface && this.#followTab(document.hidden), { signal });

    // A route that replaces all of the root's children must not take Undo with it.
    const removals = new MutationObserver(() => this.#entries.size > 0 && !element.parentNode && root.append(element));
    if (!own) removals.observe(root, { childList: true });

    signal.addEventListener('abort', () => {
      removals.disconnect();
      for (const id of this.#entries.keys()) this.#turn({ id, phase: 'dismissed', reason: 'manual' });
      for (const [name] of added) element.removeAttribute(name);
      if (!own) element.remove();
    });
  }

  show(id: number, options: SnackbarOptions): Promise<SnackbarDismissReason> {
    const { root } = this.coordinator;
    const isFirst = this.#entries.size === 0;
    // It clears only what comes before it, and which routes had a snackbar must make no difference to that.
    if (this.#element.parentElement !== root || (isFirst && this.#isOurs && this.#element.nextElementSibling))
      root.append(this.#element);
    const entry = this.#entries.get(id) ?? { options, waiters: [] };
    this.#entries.set(id, entry);
    // A plain message may have to wait, and then leaves the running time alone.
    if (options.action || id === this.#filled) this.#endsAt = this.#left = undefined;
    const { press, key } = lastInputIn(root.ownerDocument);
    entry.opening = press;
    const hasAction = Boolean(options.action);
    const awaitsKeyboard = hasAction && key !== undefined;
    if (awaitsKeyboard) this.#offer(id, key.origin);
    this.#send({ type: 'show', id, duration: options.duration, hasAction, awaitsKeyboard });
    // A tick later, since it may be replaced or dismissed at once, and should then never show.
    this.#early = isFirst ? id : undefined;
    if (isFirst) queueMicrotask(() => this.#fillEarly(id, options));
    return new Promise((resolve) => entry.waiters.push(resolve));
  }

  dismiss(id: number, reason: SnackbarDismissReason): void {
    if (!this.#entries.has(id)) return;
    if (id === this.#early) this.#early = undefined;
    if (id === this.#offered) this.#keyboard.withdraw();
    this.#retireSurface(id);
    this.#send({ type: 'dismiss', id, reason });
  }

  #offer(id: number, origin: FocusOrigin): void {
    const { root } = this.coordinator;
    this.#offered = id;
    this.#keyboard.offer({
      origin,
      surface: () => (id === this.#filled ? this.#surface : undefined),
      isOnItsWay: () => isDisplayed(root) && (id !== this.#filled || this.#element.dataset.state !== 'shown'),
      onEnd: () => this.#send({ type: 'stop-waiting', id }),
    });
  }

  /** Takes a snackbar that is going out of the user's reach. */
  #retireSurface(id: number): void {
    if (id !== this.#filled || !this.#surface) return;
    // First, since being inert would drop the focus to the top of the page.
    this.#keyboard.returnFocus(this.#surface);
    this.#surface.inert = true;
  }

  #press(id: number, kind: ButtonKind): void {
    const { root, signal } = this.coordinator;
    const entry = this.#entries.get(id);
    if (!entry || entry.pressed || repeatsOpening(entry.opening, root.ownerDocument)) return;
    entry.pressed = kind;
    swallowSecondTap(root, signal);
    this.dismiss(id, kind);
    if (kind === 'action') entry.options.action?.onClick?.();
  }

  /** An inert copy lets it enter a frame sooner. The words that are read aloud wait, as a live region has to be there first. */
  #fillEarly(id: number, options: SnackbarOptions): void {
    if (this.#early !== id || !this.#entries.has(id)) return;
    this.#filled = id;
    this.#fill(Object.assign(this.#render(id, options), { inert: true }));
    this.#send({ type: 'filled', id });
  }

  #turn(turn: SnackbarTurn): void {
    const entry = this.#entries.get(turn.id);
    if (!entry) return;
    if (turn.phase === 'fill') {
      this.#filled = turn.id;
      this.#fill(this.#render(turn.id, entry.options));
      this.#send({ type: 'filled', id: turn.id });
      return;
    }
    if (turn.id === this.#offered && !turn.again) this.#keyboard.withdraw();
    this.#retireSurface(turn.id);
    if (turn.id === this.#filled) this.#fill();
    const reason = entry.pressed ?? turn.reason;
    entry.pressed = undefined;
    if (!turn.again) this.#entries.delete(turn.id);
    // The last caller may have asked while it was leaving, and waits for its next turn.
    for (const resolve of entry.waiters.splice(0, entry.waiters.length - (turn.again ? 1 : 0))) resolve(reason);
  }

  #fill(surface?: HTMLElement): void {
    this.#surface?.remove();
    this.#listeners?.abort();
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;
    this.#surface = surface;
    this.#element.replaceChildren(...(surface ? [surface] : []));
    // What is removed under the pointer or the focus gets no event for leaving it.
    this.#holds.clear();
    this.#hold('tab', this.#element.ownerDocument.hidden);
    // A finger enters when it lands and leaves when it lifts, so this covers hover and touch.
    const onPointer = (event: PointerEvent): void => {
      if (!this.#holds.has('pointer') && !this.#isPhantom(event)) this.#hold('pointer', true);
    };
    for (const type of ['pointerenter', 'pointermove'] as const) surface?.addEventListener(type, onPointer, { signal });
    surface?.addEventListener('pointerleave', () => this.#hold('pointer', false), { signal });
    // Nor does what is moved into or out of a dialog, so arriving elsewhere counts as leaving.
    for (const [type, kind] of [
      ['pointerover', 'pointer'],
      ['focusin', 'focus'],
    ] as const) {
      const onArrival = (event: Event): void => {
        if (this.#holds.has(kind) && !event.composedPath().includes(surface as HTMLElement)) this.#hold(kind, false);
      };
      surface?.ownerDocument.addEventListener(type, onArrival, { capture: true, signal });
    }
    surface?.addEventListener('focusout', () => this.#hold('focus', false), { signal });
    surface?.addEventListener('focusin', () => this.#hold('focus', true), { signal });
    if (surface) this.#keyboard.follow(surface, signal, () => this.dismiss(this.#filled as number, 'close'));
  }

  #render(id: number, options: SnackbarOptions): HTMLElement {
    return createSurface(this.#element.ownerDocument, options, (kind) => this.#press(id, kind));
  }

  #noteTimer(time: number): void {
    this.#endsAt = performance.now() + time;
  }

  /** Unlike a pointer or the focus, a hidden tab only pauses the time. */
  #followTab(isHidden: boolean): void {
    if (isHidden === this.#holds.has('tab')) return;
    const left = isHidden ? this.#endsAt && Math.max(0, this.#endsAt - performance.now()) : this.#left;
    this.#hold('tab', isHidden, left);
    // It may be hidden again before the engine has answered.
    if (left !== undefined && this.#holds.size === 0) this.#noteTimer(left);
  }

  #hold(kind: Hold, held: boolean, left?: number): void {
    this.#endsAt = undefined;
    this.#left = left;
    if (held) this.#holds.add(kind);
    else this.#holds.delete(kind);
    this.#send({ type: 'hold', held: this.#holds.size > 0, left });
  }

  #send(message: SnackbarMessage): void {
    this.coordinator.send(this.#element, message, 'snackbar');
  }
}
