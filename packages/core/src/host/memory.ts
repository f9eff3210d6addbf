// Each update carries what changed in behaviors' state, so that the page can hand it back: to a new engine if the
// worker dies, and to this one when an element that was hidden or moved returns.
import type { Memory } from '../protocol.js';
import { copyState } from '../scene/copy-state.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { POSE_KEYS } from '../scene/scene-view.js';
import type { Scroller } from '../scroll/scroller.js';

/** What the page has to keep of the nodes that changed, and of the scroller. */
export function remember(changed: readonly SceneNode[], { x, y }: Scroller): Memory {
  const nodes: Memory['nodes'] = {};
  for (const node of changed) {
    // Without state or scroll hooks, a pose follows from layout and dependencies alone.
    if (node.state === undefined && !y.ranges.has(node)) continue;
    nodes[node.id] = {
      state: node.guard('its state', () => copyState(node.state)),
      pose: POSE_KEYS.map((key) => node.tweens.get(key)?.values.at(-1) ?? node[key]),
      scroll: node.scroll.position,
      animating: node.animating,
      hidden: node.hidden,
      inert: node.inert,
      data: [...node.data],
      timers: [...node.timers],
    };
  }
  return { nodes, scroll: { x: { position: x.position, list: x.list }, y: { position: y.position, list: y.list } } };
}

/** Gives freshly measured nodes the state that they had. */
export function resumeNodes(memories: Memory['nodes'], scene: Scene): void {
  for (const node of scene.nodes) {
    const saved = memories[node.id];
    if (!saved || !node.behavior) continue;
    const { state, hidden, inert } = saved;
    Object.assign(node, { state: copyState(state), hidden, inert, uncommitted: true, caughtUp: true });
    node.cancelAnimation();
    if (node.behavior.scrolls) node.scrollTo(saved.scroll);
    POSE_KEYS.forEach((key, index) => {
      node[key] = saved.pose[index] ?? node[key];
    });
    // What was under way ends at once, so that `onAnimationEnd` still runs.
    if (saved.animating) node.animate({ x: node.x }, { duration: 0 });
    for (const [name, value] of saved.data) node.data.set(name, value);
    for (const [name, due] of saved.timers) node.timers.set(name, due);
  }
}

/** Puts a scene that has just been laid out back as the last engine had it. */
export function resume(memory: Memory, scene: Scene, scroller: Scroller): void {
  resumeNodes(memory.nodes, scene);
  for (const axis of scroller.axes) Object.assign(axis, memory.scroll[axis.axis]).publish();
  scene.layOut();
}
