import type { Pointer } from '../behavior/hooks.js';
import type { Axis } from '../geometry.js';
import type { PointerInput, PointerPhase, Update } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { SceneView } from '../scene/scene-view.js';
import { VelocityTracker } from './velocity.js';

/** How far a pointer can stray and still be a tap. */
const TOUCH_SLOP = 8;

interface Gesture {
  readonly down: PointerInput;
  readonly velocity: VelocityTracker;
  last: PointerInput;
  axis?: Axis;
  owner?: SceneNode;
}

/** Decides which one behavior owns a pointer's gesture. */
export class PointerArbiter {
  #gesture: Gesture | undefined;

  constructor(private readonly scene: Scene) {}

  get wanted(): boolean {
    return this.scene.nodes.some((node) => node.has('onInterceptPointer'));
  }

  get capture(): Update['capture'] {
    const gesture = this.#gesture;
    return gesture?.owner && gesture.axis ? { view: gesture.owner.id, pointerId: gesture.down.pointerId } : undefined;
  }

  handle(input: PointerInput): void {
    if (input.phase === 'down') {
      // A second finger means a pinch, or a mistake. Either way the first one's drag is over.
      const interrupted = this.#gesture;
      if (interrupted) this.#dispatch(interrupted, 'cancel');
      if (interrupted && interrupted.down.pointerId !== input.pointerId) return;
      this.#gesture = { down: input, last: input, velocity: new VelocityTracker() };
    }
    const gesture = this.#gesture;
    if (gesture?.down.pointerId !== input.pointerId) return;
    if (input.phase !== 'cancel') {
      gesture.last = input;
      gesture.velocity.add(input);
      const dx = Math.abs(input.x - gesture.down.x);
      const dy = Math.abs(input.y - gesture.down.y);
      if (Math.max(dx, dy) > TOUCH_SLOP) gesture.axis ??= dx > dy ? 'x' : 'y';
    }
    this.#dispatch(gesture, input.phase);
  }

  #dispatch(gesture: Gesture, phase: PointerPhase): void {
    if (phase === 'up' || phase === 'cancel') this.#gesture = undefined;
    const pointer = describe(gesture, phase);
    if (!gesture.owner) {
      const topmostFirst = this.scene.nodes.filter((node) => node.has('onInterceptPointer')).reverse();
      gesture.owner = topmostFirst.find((node) => node.call('onInterceptPointer', pointer) === true);
      if (!gesture.owner) return;
      const cancel = describe(gesture, 'cancel');
      for (const node of topmostFirst) if (node !== gesture.owner) node.call('onInterceptPointer', cancel);
    }
    gesture.owner.call('onPointer', pointer);
  }
}

function describe({ down, last, axis, velocity }: Gesture, phase: PointerPhase): Pointer {
  const { x: vx, y: vy } = phase === 'cancel' ? { x: 0, y: 0 } : velocity.read();
  return {
    phase,
    pointerType: down.pointerType,
    x: last.x,
    y: last.y,
    dx: last.x - down.x,
    dy: last.y - down.y,
    axis,
    vx,
    vy,
    data: down.data,
    startedOn: (view) => down.path.includes((view as SceneView).id),
  };
}
