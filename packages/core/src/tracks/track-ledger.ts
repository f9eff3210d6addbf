import type { Axis } from '../geometry.js';
import { isWithin } from '../geometry.js';
import { carrierOf } from '../layout/carrier.js';
import type { Keyframe, Property, ScrollTrack, Threshold, Track, ViewId, ViewUpdate } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneView } from '../scene/scene-view.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Channel, Path } from './channels.js';
import { slidingFinder } from './find-sliding.js';
import type { Forecast } from './look-ahead.js';
import { findRamp, isSameRamp } from './ramp.js';
import { EXACT, follows, STILL_TRUE, simplify } from './simplify.js';
import { slide } from './slide.js';
import { tracksHold } from './spot-check.js';
import { valueAt } from './value-at.js';

const UNTOUCHED: Record<Property, ScrollTrack> = {
  translate: { axis: 'y', keyframes: [[0, 0, 0]] },
  scale: { axis: 'y', keyframes: [[0, 1, 1]] },
  rotate: { axis: 'y', keyframes: [[0, 0]] },
  opacity: { axis: 'y', keyframes: [[0, 1]] },
};

type TimedProperty = Property | 'transform';

interface Installed {
  tracks: Partial<Record<Property, ScrollTrack>>;
  timed: Partial<Record<TimedProperty, Track>>;
}

const keyOf = ({ channel }: Path): string => `${channel.view.id} ${channel.property}`;

/** Knows which tracks the page has, and replaces one only when it has stopped being true. */
export class TrackLedger {
  #installed = new Map<ViewId, Installed>();
  #hasTimed = false;
  #thresholds: Threshold[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly scroller: Scroller,
  ) {}

  /** Does to the sliding tracks what the page has done to its own. */
  slide(): void {
    for (const { tracks } of this.#installed.values()) {
      for (const property in tracks) {
        const track = tracks[property as Property] as ScrollTrack;
        const { position, shifted } = this.scroller[track.axis];
        tracks[property as Property] = slide(track, position, shifted);
      }
    }
  }

  /** A quick test of whether there is nothing to revise. */
  holds(): boolean {
    const { scene, scroller } = this;
    const isPassed = (threshold: Threshold): boolean => isWithin(threshold, scroller[threshold.axis].position);
    return !this.#hasTimed && !this.#thresholds.some(isPassed) && tracksHold(scene, scroller, this.trackOf);
  }

  /** The forecast's thresholds, if they differ from those that the page has. */
  takeThresholds({ thresholds }: Forecast): Threshold[] | undefined {
    const isNews = JSON.stringify(thresholds) !== JSON.stringify(this.#thresholds);
    this.#thresholds = thresholds;
    return isNews ? thresholds : undefined;
  }

  /** The scroll track that the page has for a channel. */
  readonly trackOf = ({ view, property }: Channel): ScrollTrack =>
    this.#installed.get(view.id)?.tracks[property] ?? UNTOUCHED[property];

  /** `exact` is for after a layout, when a track that is nearly right would leave something resting between pixels. */
  revise(forecast: Forecast, exact: boolean, updateOf: (view: ViewId) => ViewUpdate): void {
    const scrolling = new Map<string, { axis: Axis; view?: ViewId; points: Track }>();
    for (const { source, paths } of forecast.scrolling) {
      for (const path of paths)
        scrolling.set(keyOf(path), { axis: source.axis, view: source.view, points: path.points });
    }

    const findSliding = slidingFinder(this.scene, this.scroller);
    for (const path of forecast.resting) {
      const { view, property, weight } = path.channel;
      const { axis, view: source, points } = scrolling.get(keyOf(path)) ?? { axis: 'y', points: path.points };
      const { tracks } = this.#of(view.id);
      const old = tracks[property] ?? UNTOUCHED[property];
      const isConstant = points.length === 1;
      const sameKind = old.axis === axis && old.view === source && isConstant === (old.keyframes.length === 1);
      let track = old;
      if (!sameKind || !follows(old.keyframes, points, weight, exact || isConstant ? EXACT : STILL_TRUE)) {
        track = { axis, view: source, keyframes: simplify(points, weight) };
        track.sliding = findSliding(path.channel, track);
      }
      if (property === 'translate' && !isConstant) track = this.#withRamp(view, track);
      if (track === old || JSON.stringify(track) === JSON.stringify(old)) continue;
      tracks[property] = track;
      const update = updateOf(view.id);
      update.tracks = { ...update.tracks, [property]: track };
    }
    this.#reviseTimed(forecast.timed, (path) => scrolling.has(keyOf(path)), updateOf);
    for (const id of this.#installed.keys()) {
      if (!this.scene.find(id)?.node.far) continue;
      updateOf(id).tracks = UNTOUCHED;
      this.forget(id);
    }
  }

  forget(view: ViewId): void {
    this.#installed.delete(view);
  }

  /** Even a track that still holds can have another ramp, since layout may carry its view differently now. */
  #withRamp(view: SceneView, track: ScrollTrack): ScrollTrack {
    const carrier = carrierOf(view, this.scene, this.scroller);
    const ramp = carrier && findRamp(track, carrier);
    return isSameRamp(ramp, track.ramp) ? track : { ...track, ramp };
  }

  #reviseTimed(paths: Path[], scrolls: (path: Path) => boolean, updateOf: (view: ViewId) => ViewUpdate): void {
    this.#hasTimed = paths.length > 0;
    const running = new Set<Track>();
    const send = (view: ViewId, property: TimedProperty, track: Track | null): void => {
      const update = updateOf(view);
      update.timed = { ...update.timed, [property]: track };
    };

    for (const path of paths) {
      const { view, weight } = path.channel;
      const adds = path.channel.property === 'translate' && scrolls(path);
      const property = adds ? 'transform' : path.channel.property;
      const scale = paths.find(({ channel }) => channel.view === view && channel.property === 'scale')?.points;
      const points = adds ? remainder(path.points, scale ?? [[0, view.scaleX, view.scaleY]]) : path.points;
      const { timed } = this.#of(view.id);
      let track = timed[property];
      if (!track || !follows(track, points, weight, STILL_TRUE)) {
        // It must start now even if it starts level, or the end value underneath would show until then.
        track = simplify(points, weight);
        if (track[0] !== points[0]) track.unshift(points[0] as Keyframe);
        timed[property] = track;
        send(view.id, property, track);
      }
      running.add(track);
    }

    for (const [view, { timed }] of this.#installed) {
      for (const property of Object.keys(timed) as TimedProperty[]) {
        if (running.has(timed[property] as Track)) continue;
        delete timed[property];
        send(view, property, null);
      }
    }
  }

  #of(view: ViewId): Installed {
    const installed = this.#installed.get(view) ?? { tracks: {}, timed: {} };
    this.#installed.set(view, installed);
    return installed;
  }
}

/** What a translation has yet to travel, for `transform`, which CSS applies inside `scale`. */
function remainder(points: Track, scale: Track): Track {
  const [, endX = 0, endY = 0] = points.at(-1) as Keyframe;
  return points.map(([at, x = 0, y = 0]) => {
    const [scaleX, scaleY] = valueAt(scale, at);
    return [at, (x - endX) / (scaleX || 1), (y - endY) / (scaleY || 1)];
  });
}
