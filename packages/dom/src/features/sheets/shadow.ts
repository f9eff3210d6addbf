// The clip of hit-area.ts cuts off the panel's shadow along with the taps beside the panel. Nothing inside a clipped
// element can escape, so an element beside the sheet, which takes no pointers, draws the shadow meanwhile.
import { windowOf } from '../../helpers/listen.js';
import { createScrollTimeline } from '../../helpers/scroll-timeline.js';
import { createChrome, panelsOf } from './panel.js';

/** From the sheet's top left. */
export type Sides = { readonly left: number; readonly top: number; readonly right: number; readonly bottom: number };

/** These give the stand-in the sheet's own place, however the coordinator has put that there. */
const PLACE = [
  'position',
  'top',
  'right',
  'bottom',
  'left',
  'order',
  'z-index',
  'box-sizing',
  'width',
  'height',
].concat(['margin', 'padding'].flatMap((name) => ['top', 'right', 'bottom', 'left'].map((side) => `${name}-${side}`)));
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => `border-${corner}-radius`);
/** Further than any shadow reaches. */
const REACH = 200;

function readStyle(element: Element, names: readonly string[]): Record<string, string> {
  const style = getComputedStyle(element);
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}

function writeStyle({ style }: HTMLElement, values: Record<string, string>): void {
  for (const [name, value] of Object.entries(values))
    if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

function createElements(sheet: HTMLElement): { frame: HTMLElement; shadow: HTMLElement } {
  const frame = createChrome(sheet, 'div', 'scrollwork-sheet-shadow');
  const shadow = frame.appendChild(sheet.ownerDocument.createElement('div'));
  shadow.style.cssText = 'visibility: hidden; position: absolute';
  return { frame, shadow };
}

export class ShadowStandIn {
  /** Made when it is first needed, which for most sheets is never. */
  #elements: { readonly frame: HTMLElement; readonly shadow: HTMLElement } | undefined;
  #fade: { position: number; animation?: Animation } = { position: 0 };
  /** What was last read, as text. Undefined while it is put away. */
  #copied: string | undefined;

  constructor(
    private readonly sheet: HTMLElement,
    signal: AbortSignal,
    private readonly settled: () => Promise<void>,
  ) {
    signal.addEventListener('abort', () => {
      this.putAway();
      this.#elements?.frame.remove();
    });
  }

  /** Call after the browser's layout, when reading is free. It writes a little later, and then calls `onCopied`. */
  copyLook(onCopied: () => void): void {
    const { sheet } = this;
    const [panel] = panelsOf(sheet);
    const look = panel && readStyle(panel, ['box-shadow', ...CORNERS]);
    if (!look?.['box-shadow'] || look['box-shadow'] === 'none') {
      this.putAway();
      return;
    }
    const place = readStyle(sheet, PLACE);
    const copied = JSON.stringify([place, look]);
    if (copied === this.#copied && this.#elements?.frame.parentNode === sheet.parentNode) return;
    const isShowing = this.#copied !== undefined;
    this.#copied = copied;
    const write = (): void => {
      if (this.#copied !== copied) return;
      this.#elements ??= createElements(sheet);
      const { frame, shadow } = this.#elements;
      writeStyle(frame, { ...place, display: 'block', 'z-index': String(Number(place['z-index']) - 1) });
      writeStyle(shadow, look);
      // At the end, since with rules such as Bootstrap's, to insert it before a sibling restyles the whole root.
      if (frame.parentNode !== sheet.parentNode) sheet.parentNode?.append(frame);
      onCopied();
    };
    // After a resize the coordinator is still reading in each frame, and a write before that would force a layout.
    if (isShowing) void this.settled().then(write);
    else windowOf(sheet).requestAnimationFrame(write);
  }

  /** For a sheet that does not show. Its place is not followed meanwhile, and an old one could widen the page. */
  putAway(): void {
    this.#copied = undefined;
    this.hide();
    if (this.#elements) writeStyle(this.#elements.frame, { display: 'none' });
  }

  /** `position` is where the sheet rests. In case the page is frozen, the first pixels of a scroll down fade the stand-in out. */
  show({ left, top, right, bottom }: Sides, axis: 'x' | 'y', position: number): void {
    if (!this.#elements) return;
    // A side that lies beyond the sheet is drawn only so far out that its shadow does not show.
    const insets = [`${top}px`, `100% - ${right}px`, `100% - ${bottom}px`, `${left}px`];
    const inset = insets.map((each) => `max(${-REACH}px, ${each})`).join(' ');
    Object.assign(this.#elements.shadow.style, { inset, visibility: 'inherit' });
    this.#fadeBelow(this.#elements.frame.isConnected ? position : 0, axis);
  }

  hide(): void {
    this.#elements?.shadow.style.setProperty('visibility', 'hidden');
    this.#fadeBelow(0, 'y');
  }

  #fadeBelow(position: number, axis: 'x' | 'y'): void {
    if (position === this.#fade.position) return;
    this.#fade.animation?.cancel();
    const timeline = position >= 2 ? createScrollTimeline(this.sheet, axis) : undefined;
    const timing = { timeline, fill: 'both', rangeStart: `${position - 2}px`, rangeEnd: `${position - 1}px` } as const;
    this.#fade = { position, animation: timeline && this.#elements?.shadow.animate({ opacity: [0, 1] }, timing) };
  }
}
