import { clamp } from '../geometry.js';
import { carriedSideways, stuckBy } from '../layout/placement.js';
import type { Keyframe, Property, Track } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import type { Stage } from '../scene/stage.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Sample } from './sample-path.js';
import { EXACT } from './simplify.js';

/** One animatable property of one view, and where its components are among the values of a sample. */
export interface Channel {
  readonly view: SceneView;
  readonly property: Property;
  readonly offset: number;
  readonly size: 1 | 2;
  /** The pixels on screen that one unit amounts to. */
  readonly weight: number;
}

/** Makes half a pixel's tolerance one percent of opacity. */
const OPACITY_WEIGHT = 50;
const VALUES_PER_VIEW = 6;

const NO_SHIFT = [0, 0] as const;

/** CSS scales and rotates about the centre, since the compositor cannot animate an origin. This makes up for that. */
function originShift({ box, originX, originY, scaleX, scaleY, rotation }: SceneView): [number, number] {
  const [x, y] = [(originX - 0.5) * box.width, (originY - 0.5) * box.height];
  const angle = (rotation * Math.PI) / 180;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [x - x * scaleX * cos + y * scaleY * sin, y - x * scaleX * sin - y * scaleY * cos];
}

/** The CSS values of some nodes and their parts, as a flat list of numbers. */
export class Channels {
  readonly all: Channel[];
  readonly weights: number[];

  constructor(
    readonly nodes: readonly SceneNode[],
    private readonly stage: Stage,
    private readonly scroller: Scroller,
  ) {
    this.all = nodes
      .flatMap((node) => node.family)
      .flatMap((view, index): Channel[] => {
        const offset = index * VALUES_PER_VIEW;
        const radius = Math.max(1, view.box.width, view.box.height) / 2;
        return [
          { view, property: 'translate', offset, size: 2, weight: 1 },
          { view, property: 'scale', offset: offset + 2, size: 2, weight: radius },
          { view, property: 'rotate', offset: offset + 4, size: 1, weight: (radius * Math.PI) / 180 },
          { view, property: 'opacity', offset: offset + 5, size: 1, weight: OPACITY_WEIGHT },
        ];
      });
    this.weights = this.all.flatMap(({ size, weight }) => (size === 2 ? [weight, weight] : [weight]));
  }

  read(): number[] {
    const values = new Array<number>(this.weights.length);
    let at = 0;
    for (const node of this.nodes) {
      for (const view of node.family) {
        const isPlaced = view === node && !node.isSelfPlaced;
        const carried = isPlaced ? node.carriedBy(this.scroller) : stuckBy(view, node, this.stage, this.scroller);
        const [x, y] = view.originX === 0.5 && view.originY === 0.5 ? NO_SHIFT : originShift(view);
        values[at++] = x + view.x + view.shiftX - (isPlaced ? carriedSideways(node, this.stage, this.scroller) : 0);
        values[at++] = y + view.y + view.shiftY - carried;
        values[at++] = view.scaleX;
        values[at++] = view.scaleY;
        values[at++] = view.rotation;
        values[at++] = clamp(view.opacity, 0, 1);
      }
    }
    return values;
  }
}

const cache = new WeakMap<readonly SceneNode[], Map<string, Channels>>();

/** The channels of the nodes that `pick` gives, kept under `key` until other nodes are near. */
export function channelsOf(scene: Scene, scroller: Scroller, key: string, pick: () => readonly SceneNode[]): Channels {
  const ofLayout = cache.get(scene.near) ?? new Map<string, Channels>();
  const channels = ofLayout.get(key) ?? new Channels(pick(), scene.stage, scroller);
  cache.set(scene.near, ofLayout.set(key, channels));
  return channels;
}

/** One channel's way through the samples. A channel that does not change gives a single keyframe. */
export function pathOf({ offset, size, weight }: Channel, samples: readonly Sample[]): Track {
  const last = offset + size - 1;
  const point = ({ at, values }: Sample): Keyframe =>
    size === 2 ? [at, values[offset] as number, values[last] as number] : [at, values[offset] as number];
  const first = samples[0] as Sample;
  const differs = ({ values }: Sample, index: number): boolean =>
    Math.abs((values[index] as number) - (first.values[index] as number)) * weight > EXACT;
  return samples.some((sample) => differs(sample, offset) || differs(sample, last))
    ? samples.map(point)
    : [point(first)];
}

export interface Path {
  readonly channel: Channel;
  readonly points: Track;
}

/** The ways of those channels that do not stand still. */
export function changing(channels: Channels, samples: readonly Sample[]): Path[] {
  return channels.all
    .map((channel) => ({ channel, points: pathOf(channel, samples) }))
    .filter(({ points }) => points.length > 1);
}
