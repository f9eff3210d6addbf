import { clamp } from '../geometry.js';
import type { Returning } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';

const EXACT = 0.01;

/** The part of the header's movement that `position: sticky` does. Its track does the rest, which is usually nothing. */
export class HeaderStick {
  /** In mid-list, layout raises the header by at least `least` and at most `most`. */
  least = 0;
  most = 0;
  #hasChanged = false;

  constructor(
    private readonly scene: Scene,
    private readonly scroller: Scroller,
  ) {}

  /** How far layout has raised the header, at the present position. */
  get rise(): number {
    return this.riseAt(this.scroller.y.position);
  }

  /** The positions within the scroll range at which layout may start or stop raising the header. */
  get bends(): number[] {
    const { origin, foothold, max } = this.scroller.y;
    const at = foothold?.at ?? 0;
    return [0, this.least, at + this.least, at + this.most].map((nested) => Math.min(origin + nested, max));
  }

  /** How far layout will have raised the header once the scroll has gone straight to `position`. */
  riseAt(position: number): number {
    const { origin, foothold } = this.scroller.y;
    const nested = Math.max(0, position - origin);
    return Math.min(nested, clamp(nested - (foothold?.at ?? 0), this.least, this.most));
  }

  /** Makes layout put the header where its behavior wants it. `least` and `most` change only if `mayBePlaced` is true. */
  seat(mayBePlaced: boolean): void {
    const { header, stage } = this.scene;
    const { y, survey } = this.scroller;
    const wanted = Math.max(0, -(header?.y ?? 0));
    if (mayBePlaced) {
      const { sticky, column, spare } = stage.viewport;
      const returns = sticky && column && spare && !header?.held ? survey.headerReturn : undefined;
      const least = header?.held ? wanted : survey.headerKept;
      const most = returns?.from ?? least;
      stage.needsLookAhead ||= least !== this.least || most !== this.most;
      this.#hasChanged ||= most !== this.most || !returns !== !y.foothold;
      Object.assign(this, { least, most });
      y.foothold = returns && {
        at: y.foothold?.at ?? 0,
        least: y.origin + least - returns.tolerance,
        most: y.origin + most + returns.tolerance,
        shifted: y.shifted,
      };
    }
    const reachable = clamp(wanted, this.least, this.most);
    if (!y.foothold || Math.abs(this.rise - Math.min(y.nested, reachable)) < EXACT) return;
    y.foothold = { ...y.foothold, at: Math.max(0, y.nested - reachable) };
    this.#hasChanged = true;
  }

  /** The header's new foothold for the page. Null if it has none, and undefined if the page's copy is still right. */
  take(laidOut: boolean): Returning | null | undefined {
    const { header, stage } = this.scene;
    const { foothold } = this.scroller.y;
    if (!this.#hasChanged && !laidOut) return undefined;
    this.#hasChanged = false;
    if (!header || !foothold) return null;
    const { box, margin } = header;
    return { foothold, margin, height: box.height - this.least, above: box.y - margin.top - stage.padding.top };
  }
}
