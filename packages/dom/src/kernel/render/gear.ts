// A browser works out a sticky offset before any transform. So a sticky box in a parent with a vertical scale moves by
// that many times the scroll, on the compositor, and its own opposite scale keeps what is inside it from being squeezed.
//
//   frame        takes the element's place in its parent's layout
//     scaler     has the gear as its scale
//       rider    sticks, undoes the scale, and holds the element
//       room     is as tall as the ramp is long, which is how far the rider can go
import { clamp, type Ramp } from '@scrollwork/core/shared';
import { repaintFor, scaleOf } from '../../helpers/geometry.js';
import { PatchSet } from '../../helpers/ledger.js';
import { unplace } from '../measure/unplace.js';
import type { NativeScroller } from '../scroll/native-scroller.js';
import { Slots } from './slots.js';

const GEARED = 'data-scrollwork-geared';
const AROUND_GEAR = 'data-scrollwork-around-gear';
const STICKING_ROW = '[data-scrollwork-header] > [data-scrollwork-sticks]';

/** How many of an element's nearest ancestors may have their `overflow: hidden` replaced: a row and its bar, or a card. */
const MAX_UNSCROLLED = 2;
/** Pixels. Browsers cannot lay out much more, and the rider's scale multiplies its height. */
const MAX_HEIGHT = 1e7;
/** Pixels. More than lies between the top of the window and that of any scroller. */
const PROBE = 10_000;
/** Pixels. A box that has moved by less has only been rounded differently. */
const SAME_PLACE = 0.1;

/**
 * Pixels from the scaler's top to the rider's. Of a sticky box that lies right at its parent's corner, WebKitGTK misjudges
 * which part shows, and leaves that unpainted until the first scroll.
 */
const INSET = 1;

const ONE_CELL = 'display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); place-items: inherit';

/** Whether layout plays a ramp for this element. */
export const isGeared = (element: Element): boolean => element.hasAttribute(GEARED);

/** The styles with which a gear's boxes may stand in for an element. */
interface Fit {
  readonly frame: string;
  readonly rider: string;
  /** The element sticks, and needs more room for that than the rider has. */
  readonly isEndless?: boolean;
}

/** A pinned float sticks within the root, so the rider has to be laid out as the root is. */
function pinnedFit(element: HTMLElement, { kind }: NativeScroller): Fit {
  const side = element.dataset.scrollworkPin === 'bottom' ? 'end' : 'start';
  // No box can span what a root scrolls over, without keeping it that long.
  const isEndless = kind === 'root';
  return {
    frame: `position: absolute; padding: inherit; ${isEndless ? 'inset: 0 0 auto; height: 0' : 'inset: 0; overflow-y: clip'}`,
    rider: `display: flex; flex-direction: column; justify-content: flex-${side}`,
    isEndless,
  };
}

/** The fits to try for any other element. Those that go on following the page's CSS come first. */
function fitsFor(element: HTMLElement): Fit[] {
  const style = getComputedStyle(element);
  const area = `grid-area: ${style.gridRowStart} / ${style.gridColumnStart} / ${style.gridRowEnd} / ${style.gridColumnEnd}`;
  if (style.position === 'absolute') return [{ frame: `position: absolute; inset: 0; ${area}`, rider: ONE_CELL }];
  if (/sticky|fixed/.test(style.position)) return [];
  const item = `position: relative; ${area}; order: ${style.order}`;
  const sizes = [
    `place-self: stretch; flex: ${style.flex}`,
    `width: 100%; height: 100%; flex: ${style.flex}`,
    `width: calc(${element.getBoundingClientRect().width / scaleOf(element).x}px + ${style.marginLeft} + ${style.marginRight});
     height: calc(${style.height} + ${style.marginTop} + ${style.marginBottom}); flex: none; align-self: ${style.alignSelf}`,
  ];
  return sizes.map((size) => ({ frame: `${item}; ${size}`, rider: ONE_CELL }));
}

/**
 * The ancestors whose `overflow: hidden` would keep a sticky box around `element` from following the scroller. Undefined if
 * something else would.
 */
function obstaclesAround(element: HTMLElement, { carrier }: Ramp): HTMLElement[] | undefined {
  const obstacles: HTMLElement[] = [];
  let depth = 0;
  for (let level = element.parentElement; level && !level.matches('[data-coordinator]'); level = level.parentElement) {
    const { overflow, position } = getComputedStyle(level);
    // A ramp in the header allows for the header's sticking, and ends before that of a row in it begins.
    const isHeader = carrier === 'header' && level.matches(`[data-scrollwork-header], ${STICKING_ROW}`);
    if (isGeared(level) || (/sticky|fixed/.test(position) && !isHeader)) return undefined;
    const isNear = ++depth <= MAX_UNSCROLLED;
    if (
      level.hasAttribute(AROUND_GEAR) ||
      (overflow === 'hidden' && isNear && level.scrollTop + level.scrollLeft === 0)
    )
      obstacles.push(level);
    else if (/hidden|auto|scroll/.test(overflow)) return undefined;
  }
  return obstacles;
}

/** Where an element and its children are drawn. */
const edgesIn = (parent: Element): number[] =>
  [parent, ...parent.children].flatMap((each) => {
    const { top, right, bottom, left } = each.getBoundingClientRect();
    return [top, right, bottom, left];
  });

/** The boxes around one element with which layout plays a ramp. */
export class Gear {
  readonly #frame: HTMLElement;
  readonly #scaler: HTMLElement;
  readonly #rider: HTMLElement;
  readonly #room: HTMLElement;
  readonly #patches = new PatchSet();
  #housing: { slots: Slots; slot: HTMLSlotElement } | undefined;
  /** Undefined while it is disengaged. */
  #fit: Fit | undefined;
  /** The rider's `top` for a ramp that begins at 0. */
  #origin = 0;

  constructor(readonly element: HTMLElement) {
    const box = (): HTMLElement => element.ownerDocument.createElement('div');
    [this.#frame, this.#scaler, this.#rider, this.#room] = [box(), box(), box(), box()];
    this.#frame.append(this.#scaler);
    this.#scaler.append(this.#rider, this.#room);
  }

  /** Puts the boxes around the element, unless that would move anything of the page's. It forces layouts. */
  engage(ramp: Ramp, scroller: NativeScroller): boolean {
    const { element } = this;
    const parent = element.parentElement;
    this.disengage();
    const obstacles = obstaclesAround(element, ramp);
    const fits = ramp.carrier === 'pinned' ? [pinnedFit(element, scroller)] : fitsFor(element);
    const slots = parent && obstacles && fits.length > 0 && !element.querySelector(`[${GEARED}]`) && Slots.of(parent);
    if (slots) {
      const before = edgesIn(parent);
      if (this.#housing?.slots !== slots) this.release();
      this.#housing ??= { slots, slot: slots.wrap(element, this.#frame, this.#rider) };
      for (const each of obstacles) this.#patches.of(each).setAttributes({ [AROUND_GEAR]: '' });
      this.#patches.of(element).setAttributes({ [GEARED]: '' });
      for (const fit of fits) {
        this.#layOut(fit);
        const hasMoved = edgesIn(parent).some((edge, index) => Math.abs(edge - (before[index] as number)) > SAME_PLACE);
        if (hasMoved || !this.holds(ramp, scroller)) continue;
        slots.wakeScrollers();
        return true;
      }
    }
    this.release();
    return false;
  }

  /** Whether the element is in the gear, and nothing has changed that would keep that from working. It reads the layout. */
  holds(ramp: Ramp, scroller: NativeScroller): boolean {
    const { element } = this;
    if (!this.#fit || this.#housing?.slot.assignedElements()[0] !== element) return false;
    if (ramp.carrier === 'pinned' && JSON.stringify(pinnedFit(element, scroller)) !== JSON.stringify(this.#fit))
      return false;
    // A list can grow too long for a gear that is nearly 0.
    if (this.#frame.offsetHeight / Math.min(1, Math.abs(ramp.gear)) > MAX_HEIGHT) return false;
    return obstaclesAround(element, ramp)?.every((each) => each.hasAttribute(AROUND_GEAR)) ?? false;
  }

  /** Finds out where the boxes lie in the scroller. It forces a layout, and has to be followed by `set`. */
  locate(ramp: Ramp, { element: scroller, scale }: NativeScroller): void {
    const topOf = (each: Element): number => each.getBoundingClientRect().top;
    const roughZoom = scaleOf(this.#frame).x;
    const header = ramp.carrier === 'header' && this.element.closest('[data-scrollwork-header]');
    if (header) {
      const row = this.element.closest<HTMLElement>(STICKING_ROW);
      const restore = unplace(row ? [row] : []);
      this.#origin = (topOf(this.#frame) - topOf(header)) / roughZoom;
      restore();
      return;
    }
    // Rectangles include the ancestors' transforms, and sticking does not. So the rider is sent far down, to see how far.
    const top = Math.round(topOf(this.#frame) / roughZoom) + PROBE;
    this.#write(top, 2 * PROBE, 1);
    // Over that distance a rounded width is too coarse a ruler.
    const zoom = this.#room.getBoundingClientRect().height / (2 * PROBE);
    const moved = (topOf(this.#rider) - topOf(this.#scaler)) / zoom - INSET;
    this.#origin = top - moved + (scroller?.scrollTop ?? 0) / scale;
  }

  /** Has layout play `ramp`. `position` is given for one that slides. It forces no layout. */
  set({ carrier, from, length, gear }: Ramp, position?: number): void {
    this.#write(this.#origin - from, length, gear);
    if (carrier !== 'pinned' || this.#fit?.isEndless) return;
    // A float stops at the rider's end, which has to be the root's by the time that shows, although the rider has moved.
    const moved = position === undefined ? length : clamp(position - from, 0, length);
    this.#rider.style.paddingBottom = `${moved}px`;
  }

  /** The element is painted as part of the frame, and inherits from the boxes, which themselves take no pointers. */
  restyle(): void {
    if (!this.#housing) return;
    const { zIndex, mixBlendMode } = getComputedStyle(this.element);
    const { pointerEvents } = getComputedStyle(this.#housing.slots.host);
    Object.assign(this.#frame.style, { zIndex, mixBlendMode });
    this.#housing.slot.style.pointerEvents = pointerEvents;
  }

  /** Leaves the element to the page's layout alone, but keeps it in its slot. */
  disengage(): void {
    this.#patches.release();
    this.#fit = undefined;
    delete this.#frame.dataset.engaged;
    for (const box of [this.#frame, this.#scaler, this.#rider, this.#room]) box.removeAttribute('style');
    this.#housing?.slot.removeAttribute('style');
    // The page has moved the element, which lost its slot by that.
    if (this.#housing?.slot.isConnected === false) this.#leave();
  }

  release(): void {
    this.disengage();
    this.#leave();
  }

  #leave(): void {
    this.#housing?.slots.unwrap(this.element);
    this.#rider.replaceChildren();
    this.#housing = undefined;
  }

  #layOut(fit: Fit): void {
    const { frame, rider, isEndless } = fit;
    this.#fit = fit;
    this.#frame.dataset.engaged = isEndless ? 'endless' : '';
    this.#frame.style.cssText = `${ONE_CELL}; pointer-events: none; overflow-anchor: none; ${frame}`;
    this.#scaler.style.cssText = `display: flex; flex-direction: column; place-self: stretch; place-items: inherit;
      margin-top: ${-INSET}px; padding-top: ${INSET}px; transform-origin: 0 ${INSET}px; scale: 1`;
    this.#rider.style.cssText = `${rider}; position: sticky; flex: auto; align-self: stretch; transform-origin: top; scale: 1`;
    this.#room.style.cssText = 'flex: none';
    this.restyle();
  }

  #write(top: number, length: number, gear: number): void {
    Object.assign(this.#scaler.style, { scale: `1 ${gear}`, marginBottom: `${-length}px` });
    Object.assign(this.#rider.style, { scale: `1 ${1 / gear}`, top: `${top}px`, ...repaintFor(top % PROBE) });
    this.#room.style.height = `${length}px`;
  }
}
