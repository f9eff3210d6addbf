import { readOptions } from '../behavior/read-options.js';
import type { PartSpec, Pose, PoseTarget, Timing, View } from '../behavior/view.js';
import { type Box, type Edges, type Rect, toRect } from '../geometry.js';
import { toCurve } from '../motion/easing.js';
import { type Tween, tweenAt } from '../motion/tween.js';
import type { Measured, ViewId } from '../protocol.js';
import type { Stage } from './stage.js';

/** In the order in which a pose is remembered. */
export const POSE_KEYS = ['x', 'y', 'scaleX', 'scaleY', 'rotation', 'opacity'] as const;
const AT_REST = { x: 0, y: 0, scaleX: 1, scaleY: 1, rotation: 0, opacity: 1, originX: 0.5, originY: 0.5 };

/** An animation that a behavior would have started, had the engine not been pretending. */
export interface PlannedAnimation {
  readonly view: SceneView;
  readonly key: keyof Pose;
  readonly tween: Tween;
}

/** The engine's side of a `View`. */
export class SceneView implements View {
  x = 0;
  y = 0;
  scaleX = 1;
  scaleY = 1;
  rotation = 0;
  opacity = 1;
  originX = 0.5;
  originY = 0.5;
  /** The engine's own movement, apart from the pose: following an anchor, dodging, scrolling with the flow. */
  shiftX = 0;
  shiftY = 0;

  label = '';
  box: Box = { x: 0, y: 0, width: 0, height: 0 };
  margin: Edges = { top: 0, right: 0, bottom: 0, left: 0 };
  minHeight: number | undefined;
  css: Record<string, string> = {};
  text = '';
  overflows = false;
  stickAt: number | undefined;
  options: Record<string, unknown> = {};
  parts: Record<string, SceneView[]> = {};

  readonly tweens = new Map<keyof Pose, Tween>();
  readonly data = new Map<string, string>();
  readonly style = new Map<string, string>();
  /** Its attributes or styles have changed since the page was last told of them. */
  attributesChanged = false;
  #hidden = false;
  #inert = false;

  constructor(
    readonly id: ViewId,
    protected readonly stage: Stage,
    readonly owner?: SceneView,
  ) {}

  get scale(): number {
    return this.scaleX;
  }
  set scale(scale: number) {
    this.scaleX = this.scaleY = scale;
  }
  get hidden(): boolean {
    return this.#hidden;
  }
  set hidden(hidden: boolean) {
    if (this.#mayWrite(hidden !== this.#hidden)) this.#hidden = hidden;
  }
  get inert(): boolean {
    return this.#inert;
  }
  set inert(inert: boolean) {
    if (this.#mayWrite(inert !== this.#inert)) this.#inert = inert;
  }
  get animating(): boolean {
    return this.tweens.size > 0;
  }
  get bounds(): Rect {
    return this.project(0, 0, this.box.width, this.box.height);
  }

  /** Where a box inside this view is drawn in the coordinator. */
  project(x: number, y: number, width: number, height: number): Rect {
    const { box, scaleX, scaleY } = this;
    const left = box.x + this.shiftX + this.x + x * scaleX + box.width * (1 - scaleX) * this.originX;
    const top = box.y + this.shiftY + this.y + y * scaleY + box.height * (1 - scaleY) * this.originY;
    return this.owner
      ? this.owner.projectContent(left, top, width * scaleX, height * scaleY)
      : toRect(left, top, width * scaleX, height * scaleY);
  }

  /** The same for something inside it, which scrolls if it does. */
  projectContent(x: number, y: number, width: number, height: number): Rect {
    return this.project(x, y, width, height);
  }

  animate(target: PoseTarget, { duration, easing = 'fast-out-slow-in' }: Timing): void {
    const { stage } = this;
    if (stage.permits()) stage.needsLookAhead = true;
    else if (!stage.plannedAnimations) return;
    const start = stage.time;
    const end = start + (stage.reducedMotion ? 0 : duration);
    const curve = toCurve(easing);
    for (const key of POSE_KEYS) {
      const to = target[key] ?? (key.startsWith('scale') ? target.scale : undefined);
      if (to === undefined) continue;
      const values = [this[key], to].flat();
      if (![duration, ...values].every(Number.isFinite) || duration < 0) {
        throw new RangeError(`it animates ${key} to ${to} over ${duration} ms`);
      }
      const tween = { values, start, end, curve };
      if (stage.plannedAnimations) stage.plannedAnimations.push({ view: this, key, tween });
      else this.tweens.set(key, tween);
    }
  }

  cancelAnimation(): void {
    if (!this.stage.permits(this.animating)) return;
    this.stage.needsLookAhead ||= this.animating;
    this.tweens.clear();
  }

  setData(name: string, value: string | boolean | undefined): void {
    if (!/^[\w-]+$/.test(name)) throw new TypeError(`"data-${name}" is not a valid attribute name`);
    this.#write(this.data, name, value === true ? '' : value === false ? undefined : value);
  }

  setStyle(property: string, value: string | undefined): void {
    this.#write(this.style, property, value);
  }

  #write(entries: Map<string, string>, name: string, value: string | undefined): void {
    if (!this.#mayWrite(value !== entries.get(name))) return;
    if (value === undefined) entries.delete(name);
    else entries.set(name, value);
  }

  #mayWrite(isChange: boolean): boolean {
    const writes = this.stage.permits(isChange) && isChange;
    this.attributesChanged ||= writes;
    return writes;
  }

  poseAt(time: number): void {
    for (const [key, tween] of this.tweens) this[key] = tweenAt(tween, time);
  }

  /** Undoes everything a behavior did to it. */
  reset(): void {
    Object.assign(this, AT_REST);
    this.stickAt = undefined;
    this.tweens.clear();
    this.data.clear();
    this.style.clear();
    this.#hidden = this.#inert = false;
    this.attributesChanged = true;
  }

  /** Takes a new measurement, and appends this view and all its parts to `family`. */
  measure(measured: Measured, spec: Pick<PartSpec, 'options' | 'parts'>, family: SceneView[]): void {
    const complain = (message: string): void => this.stage.complain(message, this.id);
    const size = (name: string, value: number): number => {
      if (value >= 0 && value < Infinity) return value;
      complain(`${measured.label} has a ${name} of ${value}. Give it a ${name} of 0 or more.`);
      return 0;
    };
    const { box, minHeight } = measured;
    this.label = measured.label;
    this.box = { ...box, width: size('width', box.width), height: size('height', box.height) };
    this.margin = measured.margin;
    this.minHeight = minHeight === undefined ? undefined : size('min-height', minHeight);
    this.css = measured.css ?? {};
    this.text = measured.text ?? '';
    this.overflows = measured.overflows ?? false;
    this.options = readOptions(spec.options ?? {}, measured, complain, this.options);
    family.push(this);

    for (const [name, partSpec] of Object.entries(spec.parts ?? {})) {
      const known = new Map(this.parts[name]?.map((part) => [part.id, part]));
      this.parts[name] = (measured.parts?.[name] ?? []).map((measuredPart) => {
        const part = known.get(measuredPart.id) ?? new SceneView(measuredPart.id, this.stage, this);
        part.measure(measuredPart, partSpec, family);
        return part;
      });
    }
  }
}
