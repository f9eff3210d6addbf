import { clamp } from '../geometry.js';
import type { Returning } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { Scroller } from '../scroll/scroller.js';

const EXACT = 0.01;

/** What `position: sticky` does with the header, which leaves its track only the rest. Usually that is nothing. */
export class HeaderStick {
  /** In mid-list, layout lifts the header by no less than this, and no more than that. */
  least = 0;
  most = 0;
  #news = false;

  constructor(
    private readonly scene: Scene,
    private readonly scroller: Scroller,
  ) {}

  /** How far layout has lifted the header, at the present position. */
  get lift(): number {
    const { nested, foothold } = this.scroller.y;
    return Math.min(nested, clamp(nested - (foothold?.at ?? 0), this.least, this.most));
  }

  /** Has layout put the header where its behavior wants it. Its limits are changed only if it `mayBePlaced` anew. */
  seat(mayBePlaced: boolean): void {
    const { header, stage } = this.scene;
    const { y, survey } = this.scroller;
    const wanted = Math.max(0, -(header?.y ?? 0));
    if (mayBePlaced) {
      const { sticky, column, spare } = stage.viewport;
      const returns = sticky && column && spare && !header?.held ? survey.headerReturn : undefined;
      const least = header?.held ? wanted : survey.headerKept;
      const most = returns?.from ?? least;
      stage.surprised ||= least !== this.least || most !== this.most;
      this.#news ||= most !== this.most || !returns !== !y.foothold;
      Object.assign(this, { least, most });
      y.foothold = returns && {
        at: y.foothold?.at ?? 0,
        least: y.origin + least - returns.tolerance,
        most: y.origin + most + returns.tolerance,
        shifted: y.shifted,
      };
    }
    const reachable = clamp(wanted, this.least, this.most);
    if (!y.foothold || Math.abs(this.lift - Math.min(y.nested, reachable)) < EXACT) return;
    y.foothold = { ...y.foothold, at: Math.max(0, y.nested - reachable) };
    this.#news = true;
  }

  /** What the page has to be told, if it cannot know by itself. */
  take(laidOut: boolean): Returning | null | undefined {
    const { header, stage } = this.scene;
    const { foothold } = this.scroller.y;
    if (!this.#news && !laidOut) return undefined;
    this.#news = false;
    if (!header || !foothold) return null;
    const { box, margin } = header;
    return { foothold, margin, height: box.height - this.least, above: box.y - margin.top - stage.padding.top };
  }
}
