import type { Pointer } from '../behavior/hooks.js';
import type { View } from '../behavior/view.js';
import type { Input, PointerInput, PointerPhase, Touched, Update } from '../protocol.js';
import type { Scene } from '../scene/scene.js';
import type { SceneNode } from '../scene/scene-node.js';
import { Drag } from './drag.js';

interface Gesture {
  readonly down: PointerInput;
  readonly drag: Drag;
  owner?: SceneNode;
}

const seesAll = (node: SceneNode): boolean => node.behavior?.pointers !== 'own';

function isCancelledAfter(move: PointerInput, report: readonly Input[]): boolean {
  const ends = (input: Input): input is PointerInput =>
    input.type === 'pointer' && input.pointerId === move.pointerId && input.phase !== 'move';
  return report.slice(report.indexOf(move)).find(ends)?.phase === 'cancel';
}

/** Decides which one behavior owns a pointer's gesture. */
export class PointerArbiter {
  #gesture: Gesture | undefined;

  constructor(private readonly scene: Scene) {}

  get wanted(): Update['wantsPointer'] {
    const interested = this.scene.nodes.filter(
      (node) =>
        node.has('onInterceptPointer') &&
        node.guard('wantsPointers', () => node.behavior?.wantsPointers?.(node)) !== false,
    );
    return interested.some(seesAll) || interested.map(({ id }) => id);
  }

  get capture(): Update['capture'] {
    const gesture = this.#gesture;
    return gesture?.owner && gesture.drag.axis
      ? { view: gesture.owner.id, pointerId: gesture.down.pointerId }
      : undefined;
  }

  /** `report` holds all the inputs that arrived together with `input`. */
  handle(input: PointerInput, report: readonly Input[]): void {
    if (input.phase === 'down') {
      // A second finger means a pinch, or an accident. Either way the first one's drag is over.
      const interrupted = this.#gesture;
      if (interrupted) this.#dispatch(interrupted, 'cancel');
      if (interrupted && interrupted.down.pointerId !== input.pointerId) return;
      this.#gesture = { down: input, drag: new Drag(input) };
    }
    const gesture = this.#gesture;
    if (gesture?.down.pointerId !== input.pointerId) return;
    // A busy page can get a touch's first moves after the browser has turned it into a scroll. Those must not start a drag.
    if (input.phase === 'move' && !gesture.owner && isCancelledAfter(input, report)) return;
    if (input.phase !== 'cancel') gesture.drag.moveTo(input);
    this.#dispatch(gesture, input.phase);
  }

  #dispatch(gesture: Gesture, phase: PointerPhase): void {
    if (phase === 'up' || phase === 'cancel') this.#gesture = undefined;
    const pointer = describe(gesture, phase);
    if (!gesture.owner) {
      const candidates = this.#candidates(gesture.down.path);
      gesture.owner = candidates.find((node) => node.call('onInterceptPointer', pointer) === true);
      if (!gesture.owner) return;
      const cancel = describe(gesture, 'cancel');
      for (const node of candidates) if (node !== gesture.owner) node.call('onInterceptPointer', cancel);
    }
    gesture.owner.call('onPointer', pointer);
  }

  /** What is under the pointer, innermost first, and then the others, topmost first. */
  #candidates(path: readonly Touched[]): SceneNode[] {
    const under = path.flatMap(({ view }) => this.scene.find(view)?.node ?? []);
    return [...new Set([...under, ...this.scene.nodes.filter(seesAll).reverse()])].filter((node) =>
      node.has('onInterceptPointer'),
    );
  }
}

function describe({ down, drag }: Gesture, phase: PointerPhase): Pointer {
  const { last, axis } = drag;
  const { x: vx, y: vy } = phase === 'cancel' ? { x: 0, y: 0 } : drag.velocity;
  const touched = (view: View): Touched | undefined => down.path.find((each) => each.view === view.id);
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
    startedOn: (view) => touched(view) !== undefined,
    drags(view, along, { overText = false } = {}) {
      const { taken, selects } = touched(view) ?? {};
      return axis === along && phase === 'move' && taken?.[along] === false && (overText || !selects);
    },
  };
}
