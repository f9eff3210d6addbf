// JavaScript lets a hook assign to any name, and only those of the pose move anything.
import type { PoseTarget, Timing } from '../behavior/view.js';
import { POSE_KEYS, type SceneView } from '../scene/scene-view.js';
import { spelling } from '../spelling.js';
import { likeliest } from './nearest.js';
import { FOREIGN_POSE } from './vocabulary.js';
import type { Warn } from './warn.js';

const poseNames = (): string[] => [...POSE_KEYS, 'scale'];

function advice(field: string, names: readonly string[], otherwise: string): string {
  const near = likeliest(FOREIGN_POSE[spelling(field)]?.toString() ?? field, names);
  return near ? `Did you mean ${near}?` : `The pose has ${poseNames().join(', ')}. ${otherwise}`;
}

/** Notices names that a behavior's views do not have. */
export class PoseCheck {
  /** The fields that each view had before any hook saw it. */
  readonly #fields = new WeakMap<SceneView, ReadonlySet<string>>();
  /** Views of one class have the same, so a thousand of them share one set. */
  readonly #byClass = new Map<unknown, ReadonlySet<string>>();

  constructor(private readonly warn: Warn) {}

  /** Call before a hook gets the view. */
  rememberFields(view: SceneView): void {
    if (this.#fields.has(view)) return;
    const fields = this.#byClass.get(view.constructor) ?? new Set(Object.keys(view));
    this.#byClass.set(view.constructor, fields);
    this.#fields.set(view, fields);
    const { animate } = view;
    Object.defineProperty(view, 'animate', {
      writable: true,
      value: (target: PoseTarget, timing: Timing): void => {
        for (const field of Object.keys(target)) {
          if (poseNames().includes(field)) continue;
          const fix = advice(field, poseNames(), 'Leave anything else to a CSS transition.');
          this.warn(`animate ${field}`, `animates ${field} of ${view.label}, which the pose lacks. ${fix}`);
        }
        animate.call(view, target, timing);
      },
    });
  }

  /** Call after a hook has run. True if the hook has added a field to the view. */
  reportUnknownFields(view: SceneView): boolean {
    const unknown = Object.keys(view).filter((field) => this.#fields.get(view)?.has(field) === false);
    for (const field of unknown) {
      const fix = advice(
        field,
        [...poseNames(), 'originX', 'originY', 'hidden'],
        'Keep your own values in state, and set CSS with setStyle().',
      );
      this.warn(`set ${field}`, `sets ${field} on ${view.label}, which the pose lacks. ${fix}`);
    }
    // A view has a `style` too, which is easily taken for that of an element.
    for (const property of Object.keys(view.style))
      this.warn(
        'set style',
        `sets style.${property} on ${view.label}, which is not an element. Use the pose, or setStyle().`,
      );
    return unknown.length > 0;
  }
}
