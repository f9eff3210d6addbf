import { downstream } from '../scene/graph.js';
import { propagate } from '../scene/propagate.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { snapshot } from '../scene/snapshot.js';
import { hasScrollHooks } from '../scroll/nested-scroll.js';
import type { ScrollAxis } from '../scroll/scroll-axis.js';
import type { Scroller } from '../scroll/scroller.js';
import { Channels } from './channels.js';
import type { Simulation } from './sample-path.js';

/** Scrolls one axis, and reads only the nodes that this can move. Use it while the stage is muted. */
export function scrollSimulation(
  scene: Scene,
  scroller: Scroller,
  axis: ScrollAxis,
): { simulation: Simulation; channels: Channels } {
  const { stage } = scene;
  const movesWithFlow = (node: SceneNode): boolean =>
    axis.axis === 'y' && (node.role !== 'float' || node.anchor !== undefined || !stage.viewport.sticky);
  const nodes = downstream(scene.sorted, (node) => hasScrollHooks(node) || movesWithFlow(node));
  const channels = new Channels(nodes, stage, scroller);
  const type = scroller.typeFor(axis);

  const simulation: Simulation = {
    weights: channels.weights,
    read: () => channels.read(),
    save() {
      const undo = [snapshot(nodes), axis.save()];
      return () => {
        for (const restore of undo) restore();
      };
    },
    moveTo(position) {
      axis.moveTo(position, type);
      propagate(nodes, stage);
    },
  };
  return { simulation, channels };
}
