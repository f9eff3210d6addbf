import { decelerate, type ScrollCommand } from '@scrollwork/core/shared';
import type { ScrollInput } from '../input/scroll-input.js';

/** Carries out the engine's scrolls, as long as the user does nothing else. */
export class ScrollDriver {
  #tween: (ScrollCommand & { element: HTMLElement; start: number; interactions: number }) | undefined;

  get isRunning(): boolean {
    return this.#tween !== undefined;
  }

  /** `interactions` is the input's count when the engine last heard from the page. */
  start(input: ScrollInput, command: ScrollCommand, interactions: number, now: number): void {
    const { element } = input.scroller;
    const { end, isTouched } = input.tracker;
    this.#tween = undefined;
    if (!element) return;
    end.moved();
    if (isTouched || input.interactions !== interactions) return;
    // The browser's own smooth scroll survives a busy page, but without `scrollend` nothing says how it ended.
    if (command.duration > 0 && !end.isNative) this.#tween = { ...command, element, start: now, interactions };
    else element.scrollTo({ top: command.to, behavior: command.duration > 0 ? 'smooth' : 'instant' });
    end.isOnItsWay = () =>
      command.duration > 0 && input.interactions === interactions && Math.abs(element.scrollTop - command.to) >= 1;
    // A scroll to where it already is fires no event.
    if (command.to === command.from) end.mayMove();
  }

  step(input: ScrollInput, now: number): void {
    if (this.#tween?.interactions !== input.interactions) this.#tween = undefined;
    if (!this.#tween) return;
    const { element, from, to, start, duration } = this.#tween;
    const progress = Math.min(1, (now - start) / duration);
    element.scrollTo({ top: from + (to - from) * decelerate(progress), behavior: 'instant' });
    input.tracker.end.moved();
    if (progress === 1) this.#tween = undefined;
  }
}
