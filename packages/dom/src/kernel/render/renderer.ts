import type { FrameScheduler } from '../coordinator/frame-scheduler.js';
import type { ScreenHost } from '../coordinator/platform.js';
import { NativeScroller } from '../scroll/native-scroller.js';
import type { Scrollers } from '../scroll/scrollers.js';
import { type Answer, hasMeasurement, hasPress } from '../transport/report-queue.js';
import { BehaviorStyles } from './behavior-styles.js';
import { EndRoom } from './end-room.js';
import { FootholdWriter } from './foothold-writer.js';
import { Painter } from './painter.js';
import { RootClip } from './root-clip.js';
import { Runway } from './runway.js';
import { ScrollPadding } from './scroll-padding.js';

/** Writes the engine's answers to the page: to the views, to the scroller and to the root. */
export class Renderer {
  readonly painter: Painter;
  readonly foothold: FootholdWriter;
  readonly clip: RootClip;
  readonly styles = new BehaviorStyles();
  readonly #runway: Runway;
  readonly #endRoom: EndRoom;
  readonly #padding: ScrollPadding;
  #wasLocked = false;
  /** The count of the user's touches, wheel turns and keys as of the last answer. */
  #interactions = 0;

  constructor(
    private readonly host: Pick<ScreenHost, 'root' | 'signal' | 'viewIds' | 'nodes' | 'gestures' | 'covers'>,
    private readonly scrollers: Scrollers,
    private readonly scheduler: FrameScheduler,
  ) {
    const { root, signal, viewIds, gestures, covers } = host;
    this.painter = new Painter(viewIds, (view) => scrollers.scrollerOf(view));
    this.foothold = new FootholdWriter(root);
    this.clip = new RootClip(root);
    this.#runway = new Runway(root, gestures);
    this.#endRoom = new EndRoom(root, () => scheduler.requestFrame());
    this.#padding = new ScrollPadding(root, covers, () => scheduler.requestFrame(), signal);
  }

  /** Something has to be brought up to date in every frame of a scroll. */
  get isFollowing(): boolean {
    return this.painter.following || this.foothold.following;
  }

  /** `hidden` are the nodes that have no box. */
  render(answer: Answer, hidden: ReadonlySet<Element>): void {
    const { update, since, interactions } = answer;
    const { painter, foothold, scrollers, scheduler } = this;
    if (answer.isFirst) this.#clearViews();
    this.#runway.setConsumed(update.consumed, interactions !== this.#interactions);
    this.#interactions = interactions;
    this.#runway.resize(update.scroller, () => {
      if (update.scroller) this.#endRoom.set(update.scroller.insets.end);
      painter.apply(update.views, scheduler.skew, since);
      if (hasMeasurement(answer)) painter.releaseForgotten(hidden);
      if (update.returning !== undefined) foothold.set(update.returning, since);
      painter.arm(update.thresholds);
    });
    if (update.scroller) {
      this.#padding.set(update.scroller.insets);
      this.clip.strays = update.scroller.strays;
      this.clip.write();
    }
    if (hasMeasurement(answer)) painter.rebindTracks();
    if (hasPress(answer)) painter.hold(false);
    for (const view of update.views) scrollers.driveChild(view);
    if (update.scroll) scrollers.drive(update.scroll, interactions, scheduler.now);
  }

  /** Once a frame, after the answers. */
  finishFrame(): void {
    this.#follow();
    this.#endRoom.finishFrame();
    this.#padding.finishFrame();
  }

  /** In a measurement of everything, which may have found another scroller. A hidden root holds nothing of the page's. */
  fit(scroller: NativeScroller, isShown: boolean): void {
    this.#findOverflow();
    this.#endRoom.use(isShown ? scroller : undefined);
    this.#runway.use(scroller);
    this.#padding.use(isShown ? scroller : new NativeScroller());
    this.clip.write();
  }

  /** After a change of the page's that needs no measurement. All reading comes before `writeOthers`, and so costs no layout. */
  refit(isRestyled: boolean, writeOthers: () => void): void {
    this.#findOverflow();
    this.painter.gears.restyle();
    this.#endRoom.look();
    writeOthers();
    // Before the paint, or a position that has changed under the bars would show them elsewhere for a frame.
    this.#follow();
    this.clip.write(isRestyled);
    if (!isRestyled) return;
    this.#padding.readOwn();
    this.painter.doubtTraps();
  }

  release(): void {
    this.#clearViews();
    this.#runway.release();
    this.#endRoom.release();
    this.#padding.release();
    this.clip.release();
    this.styles.release();
  }

  #findOverflow(): void {
    this.clip.look(this.host.nodes.awake.length > 0);
  }

  /** Moves what the compositor does not, to the position that was last read. */
  #follow(): void {
    const { scroller } = this.scrollers.main;
    if (scroller.locked !== this.#wasLocked) this.painter.rebindTracks();
    this.#wasLocked = scroller.locked;
    this.foothold.follow(scroller);
    this.painter.follow();
  }

  #clearViews(): void {
    this.foothold.set(null);
    this.painter.clear();
  }
}
