// The compositor plays an animation without us. So that its events need no report and answer in each frame either, they
// are worked out in advance, like its track.
import type { Emitted, UpcomingFrame } from '../protocol.js';
import { animationEnds } from '../scene/clock.js';
import { downstream } from '../scene/graph.js';
import { propagate } from '../scene/propagate.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { snapshot } from '../scene/snapshot.js';

/** Milliseconds. Frames lie on multiples of this, so that each answer of one animation has the same ones. */
const FRAME = 16;
/** How far ahead the frames go, in milliseconds. */
const HORIZON = 2000;

export interface Upcoming {
  readonly frames: UpcomingFrame[];
  /** Set if the animation outlasts the frames: when to work out more. */
  readonly renewAt?: number;
}

/** What behaviors emit in `onAnimationUpdate` from now on. Undefined if none has a part in an animation. */
export function upcomingFrames({ stage, near }: Scene): Upcoming | undefined {
  const moving = downstream(near, (node) => node.family.some((view) => view.animating));
  const updating = moving.filter((node) => node.has('onAnimationUpdate'));
  if (updating.length === 0) return undefined;
  // A node's frames end with the last animation that reaches it, however long others go on.
  const ends = new Map<SceneNode, number>();
  for (const node of moving) {
    const inherited = node.dependencies.map((dependency) => ends.get(dependency) ?? 0);
    ends.set(node, Math.max(...animationEnds([node]), ...inherited));
  }
  const end = Math.max(...updating.map((node) => ends.get(node) ?? 0));

  const eventsAt = (time: number): Emitted[] => {
    for (const node of moving) for (const view of node.family) view.poseAt(time);
    propagate(moving);
    const events: Emitted[] = [];
    stage.plannedEvents = events;
    for (const node of updating) if (time < (ends.get(node) ?? 0)) node.call('onAnimationUpdate');
    stage.plannedEvents = undefined;
    return events;
  };

  const frames: UpcomingFrame[] = [];
  const horizon = stage.time + HORIZON;
  stage.pretend(() => {
    const restore = snapshot(moving);
    for (let time = (Math.floor(stage.time / FRAME) + 1) * FRAME; time < Math.min(end, horizon); time += FRAME) {
      const events = eventsAt(time);
      if (events.length > 0) frames.push({ time, events });
    }
    restore();
  });
  return { frames, renewAt: end > horizon ? stage.time + HORIZON / 2 : undefined };
}
