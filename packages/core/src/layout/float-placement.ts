import type { Placement } from '../protocol.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Stage } from '../scene/stage.js';
import type { Scroller } from '../scroll/scroller.js';

/** How far a float scrolls up with the flow before it sticks. */
export function rideOf(node: SceneNode, { viewport }: Stage, { y, survey }: Scroller): number {
  const canRide =
    viewport.column &&
    node.edge === 'top' &&
    y.origin === viewport.lead &&
    viewport.scroller !== 'inner' &&
    viewport.sticky;
  return (canRide && survey.riders.get(node)) || 0;
}

/** Where the page's layout is to put a float. */
export function floatPlacement(node: SceneNode, stage: Stage, scroller: Scroller): Placement {
  const { scroller: kind, sticky, lead, padding } = stage.viewport;
  const { box } = node;
  const pin = kind === 'inner' || !sticky ? 'none' : kind === 'outer' ? node.edge : 'top';
  // A scroller's padding narrows the area that things stick in.
  const edges = kind === 'root' ? padding : { top: 0, bottom: 0 };
  const ride = rideOf(node, stage, scroller);
  const carrier = node.anchor?.child;
  return {
    role: 'float',
    pin,
    box: { ...box, x: box.x - (pin === 'none' ? 0 : padding.left) },
    top: box.y - edges.top - ride,
    bottom: stage.height - box.y - box.height - edges.bottom,
    flowTop: pin === 'top' && (lead > 0 || ride > 0) ? box.y - padding.top : -box.height,
    overAnchor:
      carrier?.definition?.underAnchored ?? (carrier?.role === 'float' && carrier.definition?.scrolls === 'y'),
  };
}

/** How far layout alone has moved a float down from its box, at the present scroll position. */
export function floatCarried(node: SceneNode, stage: Stage, scroller: Scroller): number {
  return stage.viewport.sticky ? -Math.min(scroller.y.nested, rideOf(node, stage, scroller)) : -stage.rootScroll;
}
