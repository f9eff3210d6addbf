import { animationEnds } from '../scene/clock.js';
import { propagate } from '../scene/propagate.js';
import type { Scene } from '../scene/scene.js';
import { snapshot } from '../scene/snapshot.js';
import { type Channels, changing, type Path } from './channels.js';
import { DENSE_SPAN, MAX_DENSE_SPANS, type Simulation, samplePath } from './sample-path.js';

/** Where the channels go until the last animation ends. It leaves their nodes as they are then. */
export function overTime({ stage }: Scene, channels: Channels): Path[] {
  const { nodes, weights } = channels;
  const stops = new Set(animationEnds(nodes));
  const end = [...stops].reduce((a, b) => Math.max(a, b), stage.time);
  const span = Math.max(DENSE_SPAN, (end - stage.time) / MAX_DENSE_SPANS);
  for (let time = stage.time + span; time < end; time += span) stops.add(time);

  const simulation: Simulation = {
    weights,
    read: () => channels.read(),
    save: () => snapshot(nodes),
    moveTo(time) {
      for (const node of nodes) for (const view of node.family) view.poseAt(time);
      propagate(nodes);
    },
  };
  const now = { at: stage.time, values: channels.read() };
  const ahead = [...stops].filter((time) => time > stage.time).sort((a, b) => a - b);
  return changing(channels, [now, ...samplePath(simulation, now, ahead)]);
}
