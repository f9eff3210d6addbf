import { dragFoothold, type Returning, type ScrollReading } from '@scrollwork/core/shared';
import { tidy } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import type { NativeScroller } from '../scroll/native-scroller.js';

function hold(element: HTMLElement, style: Keyframe, pseudoElement?: string): Animation {
  const animation = element.animate([style, style], { duration: 1, pseudoElement });
  animation.pause();
  return animation;
}

/**
 * Moves a returning header's place in the flow: the root's `::before` pushes it down, and its own margin takes that room
 * back. Both are paused animations, which change no attribute and restyle nothing inside.
 */
export class FootholdWriter {
  readonly #patches = new PatchSet();
  #returning: (Returning & { header: HTMLElement }) | null = null;
  #animations: Animation[] = [];
  #written: number | undefined;
  #range = 0;

  constructor(private readonly root: HTMLElement) {}

  get following(): boolean {
    return this.#returning !== null;
  }

  /** `since` holds the positions that the engine has yet to hear of. */
  set(returning: Returning | null, since: readonly ScrollReading[] = []): void {
    const { root } = this;
    const children = [...root.children] as HTMLElement[];
    const index = children.findIndex(({ dataset }) => dataset.scrollworkHeader);
    const header = returning ? children[index] : undefined;
    const before = children.slice(0, index).filter(({ dataset }) => !dataset.scrollworkRole);
    this.clear();
    this.#patches.keepOnly(header ? [root, header, ...before] : []);
    this.#returning = null;
    if (!returning || !header) return;

    this.#patches.of(root).setAttributes({ 'data-scrollwork-foothold': '' });
    for (const each of before) this.#patches.of(each).setStyle({ order: '-1' });
    this.#patches.of(header).setStyle({ 'overflow-anchor': 'none' });
    this.#returning = { ...returning, header, foothold: since.reduce(dragFoothold, returning.foothold) };
  }

  /** After the scroller was read. */
  follow(scroller: NativeScroller): void {
    const returning = this.#returning;
    if (!returning) return;
    const { y, maxY } = scroller.reading;
    // When the content shrinks, the header's old place would keep the scroller as long as it was.
    if (maxY < this.#range && y > maxY - 1 && y < returning.foothold.at) {
      this.clear();
      scroller.read();
    }
    this.#range = scroller.reading.maxY;
    returning.foothold = dragFoothold(returning.foothold, scroller.reading);
    const at = tidy(returning.foothold.at);
    if (at === this.#written) return;
    this.clear();
    this.#written = at;
    // Sticking to the bottom lifts it no higher than its top margin allows, so that has to span what comes before it.
    const { header, above, margin, height } = returning;
    const [marginTop, marginBottom] = [`${above + margin.top}px`, `${margin.bottom - at}px`];
    const bottom = `calc(100% - ${height}px)`;
    // For the stylesheet, which adds to them while the header has something fixed inside.
    const copies = {
      '--scrollwork-margin-top': marginTop,
      '--scrollwork-margin-bottom': marginBottom,
      '--scrollwork-bottom': bottom,
    };
    this.#animations = [
      hold(this.root, { marginTop: `${at - above}px` }, '::before'),
      hold(header, { marginTop, marginBottom, bottom, ...copies }),
    ];
  }

  /** Takes the foothold off, until the next `follow`. */
  clear(): void {
    this.#written = undefined;
    for (const animation of this.#animations.splice(0)) animation.cancel();
  }
}
