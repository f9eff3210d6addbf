import type { Behavior } from '../behavior/define-behavior.js';
import type { HookName, Hooks } from '../behavior/hooks.js';
import type { OptionSpecs } from '../behavior/option.js';
import { readOptions } from '../behavior/read-options.js';
import type { Child, OwnScrollState, Parent, PartSpecs } from '../behavior/view.js';
import type { Axis, Box, Rect } from '../geometry.js';
import type { Anchor } from '../layout/anchor.js';
import { LAYOUT_OPTIONS, type LayoutOptions } from '../layout/layout-options.js';
import { flowCarried, flowPlacement } from '../layout/placement.js';
import type { MeasuredNode, Placement, Role, ViewId } from '../protocol.js';
import { OwnScroll } from '../roles/own-scroll.js';
import type { Scroller } from '../scroll/scroller.js';
import { kebabCase } from '../spelling.js';
import { copyDetail, copyState } from './copy-state.js';
import type { Scene } from './scene.js';
import { POSE_KEYS, SceneView } from './scene-view.js';
import type { Stage } from './stage.js';

type NodeHooks = Hooks<Child>;
type Argument<Name extends HookName> = Parameters<NodeHooks[Name]>[1];

/** Without a behavior, an element either has layout attributes or is a plain child of the root. */
export function roleOf({ site }: MeasuredNode, behavior: Behavior | undefined): Role {
  return behavior?.role ?? (site ? 'inline' : 'float');
}

function finite(box: Box): Box {
  const { x, y, width, height } = box;
  if (Number.isFinite(x + y + width + height) && width >= 0 && height >= 0) return box;
  throw new RangeError(`it gave a box at ${x}, ${y} with a size of ${width} by ${height}`);
}

/**
 * The engine's side of a `Child`. It runs the behavior's hooks, and contains their failures. This class is for a header or the
 * content, and the other roles extend it.
 */
export class SceneNode extends SceneView implements Child {
  state: unknown;
  elementId: string | undefined;
  tag = '';
  readonly ownScroll: OwnScroll = new OwnScroll(this);
  anchor: Anchor | undefined;
  /** True while the element is so far off screen that look-ahead leaves it out. */
  far = false;
  /** True once its scroll hooks have been told how far the list has already scrolled. */
  caughtUp = false;
  dependencies: SceneNode[] = [];
  dependents: SceneNode[] = [];
  /** This view, then all its parts. */
  family: SceneView[] = [];
  layout!: LayoutOptions;
  measured!: MeasuredNode;
  /** Where the page's CSS alone puts it. */
  naturalBox!: Box;
  /** Which edge of the viewport a float keeps its distance from while a phone's toolbar slides. */
  edge: 'top' | 'bottom' = 'top';
  readonly timers = new Map<string, number>();

  /** Undefined for an element that only has layout attributes, and once the behavior has failed. */
  behavior: Behavior | undefined;
  /** The bounds that dependents were last told of. If undefined, the next propagation tells them even without a change. */
  announced: Rect | undefined;
  /** True from the time that a hook has run until `onCommit` does. */
  uncommitted = false;
  #scrollPadding = 0;
  #coversBottom: number | undefined;
  #leavesAfter: number | undefined;
  /** The content's end has room for it, since no scroll is left to take it away. */
  outlastsList = false;
  hasKeyboardFocus = false;
  held = false;
  selfPlaced = false;
  scrollAxis: Axis | undefined;

  constructor(
    id: ViewId,
    stage: Stage,
    readonly definition: Behavior | undefined,
    private readonly onFailure: () => void,
  ) {
    super(id, stage);
    this.behavior = definition;
    this.scrollAxis = definition?.scrolls;
  }

  get parent(): Parent {
    return this.stage;
  }
  get role(): Role {
    return roleOf(this.measured, this.definition);
  }
  get scroll(): OwnScrollState {
    return this.ownScroll;
  }
  get nested(): boolean {
    return this.measured.nested ?? false;
  }
  get isSelfPlaced(): boolean {
    return this.tag === 'dialog' || this.nested || this.selfPlaced;
  }
  /** True if this element scrolls with the list, or with what it lies in, and a behavior reads its position. */
  get passes(): boolean {
    return false;
  }
  override get bounds(): Rect {
    const drawnBox = this.behavior?.drawnBox;
    const drawn = drawnBox && this.guard('drawnBox', () => finite(drawnBox(this)));
    const { x, y, width, height } = drawn ?? { ...this.box, x: 0, y: 0 };
    return this.carry(this.project(x, y, width, height));
  }
  get scrollPadding(): number {
    return this.#scrollPadding;
  }
  set scrollPadding(padding: number) {
    if (this.stage.permits(padding !== this.#scrollPadding)) this.#scrollPadding = padding;
  }
  get coversBottom(): number | undefined {
    return this.#coversBottom;
  }
  set coversBottom(height: number | undefined) {
    if (height !== undefined && !Number.isFinite(height)) throw new RangeError(`it covers ${height} px of the bottom`);
    if (this.stage.permits(height !== this.#coversBottom)) this.#coversBottom = height;
  }
  get leavesAfter(): number | undefined {
    return this.#leavesAfter;
  }
  set leavesAfter(distance: number | undefined) {
    if (this.stage.permits(distance !== this.#leavesAfter)) this.#leavesAfter = distance;
  }

  is<O extends OptionSpecs, S, P extends PartSpecs, M>(behavior: Behavior<O, S, P, M>): this is Child<O, S, P> {
    return this.behavior?.lineage.includes(behavior.name) ?? false;
  }

  /** Before a layout: finds the nodes that its measurement refers to. */
  link(_scene: Scene): void {
    if (this.layout.anchor === undefined) return;
    this.stage.complain(
      `${this.label} has data-anchor="${this.layout.anchor}", but it is part of the flow and cannot follow one. Remove the attribute.`,
      this.id,
    );
  }

  /** Gives it the box that its behavior starts from. */
  arrange(_keylines: readonly number[]): void {
    this.box = this.naturalBox;
  }

  /** Updates `shiftX` and `shiftY`, by which the engine itself moves the element. */
  follow(): void {
    this.shiftY = -this.stage.flowScroll;
  }

  /** Whether a vertical scroll can move it without any hook's doing. */
  movesWithFlow(_scroller: Scroller): boolean {
    return true;
  }

  placement(scroller: Scroller): Placement {
    return flowPlacement(this, this.stage, scroller);
  }

  /** How far the page's layout has moved the element down from its box at this scroll position, before any transform. */
  carriedBy(scroller: Scroller): number {
    return flowCarried(this, this.stage, scroller);
  }

  /** Moves a rectangle by as much as whatever it lies in has carried it along. */
  carry(rect: Rect): Rect {
    return rect;
  }

  isFar(): boolean {
    return false;
  }

  place(box: Partial<Box>): void {
    this.box = finite({ ...this.box, ...box });
  }

  override projectContent(x: number, y: number, width: number, height: number): Rect {
    const [left = 0, up = 0] = this.ownScroll.offset;
    return this.project(x - left, y - up, width, height);
  }

  notifyDependents(): void {
    this.announced = undefined;
  }

  requestScroll(distance: number, duration = 0): void {
    if (!Number.isFinite(distance + duration))
      throw new RangeError(`it asks to scroll by ${distance} in ${duration} ms`);
    if (this.stage.permits())
      this.stage.scrollRequest = { view: this.id, consumed: this.stage.consumedScroll + distance, duration };
  }

  claimScroll(distance: number): void {
    if (!Number.isFinite(distance)) throw new RangeError(`it claims ${distance} px of scroll`);
    if (this.stage.permits())
      this.stage.scrollRequest ??= { view: this.id, consumed: this.stage.consumedScroll + distance };
  }

  scrollTo(position: number, { smooth = false } = {}): void {
    if (!Number.isFinite(position)) throw new RangeError(`it scrolls to ${position}`);
    if (!this.definition?.scrolls)
      throw new TypeError('it calls scrollTo, but does not say along which axis it `scrolls`');
    if (this.stage.permits()) this.ownScroll.command(Math.max(0, position), smooth && !this.stage.reducedMotion);
  }

  report(message: string): void {
    if (this.stage.layingOut) this.stage.complain(message, this.id);
    else if (this.stage.permits()) this.stage.errors.push({ view: this.id, message });
  }

  emit(type: string, detail?: unknown): void {
    const { stage } = this;
    const events = stage.permits() ? stage.events : stage.plannedEvents;
    events?.push({ view: this.id, type, detail: copyDetail(detail) });
  }

  setTimer(name: string, delay: number): void {
    if (!Number.isFinite(delay)) throw new RangeError(`it sets the timer "${name}" to ${delay} ms`);
    if (this.stage.permits()) this.timers.set(name, this.stage.time + delay);
  }

  clearTimer(name: string): void {
    if (this.stage.permits(this.timers.has(name))) this.timers.delete(name);
  }

  update(measured: MeasuredNode): void {
    const isNew = !this.measured;
    const attributes = { ...measured.attributes };
    for (const [name, value] of Object.entries(this.definition?.defaults ?? {})) {
      // Beside an anchor, gravity names a side of the anchor, which is not what a default means by it.
      if (name !== 'gravity' || attributes.anchor === undefined) attributes[kebabCase(name)] ??= value;
    }
    this.measured = { ...measured, attributes };
    this.elementId = measured.elementId;
    this.tag = measured.tag;
    this.label = measured.label;
    this.layout = readOptions(
      LAYOUT_OPTIONS,
      this.measured,
      (message) => this.stage.complain(message, this.id),
      this.layout,
    );
    const measure = (spec: Partial<Behavior> = {}): boolean => {
      this.family = [];
      this.measure(this.measured, spec, this.family);
      return true;
    };
    // An option's parser is the user's code too.
    if (!this.guard('its options', () => measure(this.behavior))) measure();
    this.naturalBox = this.box;
    if (isNew) this.state = this.guard('its initial state', () => copyState(this.behavior?.state));
  }

  has(name: HookName): boolean {
    return this.behavior?.[name] !== undefined;
  }

  /** Runs a hook, if the behavior has it. */
  call<Name extends HookName>(name: Name, argument?: Argument<Name>): ReturnType<NodeHooks[Name]> | undefined {
    const hook = this.behavior?.[name] as
      | ((child: Child, argument: unknown) => ReturnType<NodeHooks[Name]>)
      | undefined;
    if (!hook) return undefined;
    if (!this.stage.muted) this.uncommitted = true;
    try {
      const result = hook.call(this.behavior, this, argument);
      if (typeof result === 'number' && !Number.isFinite(result)) throw new RangeError(`it returned ${result}`);
      this.#checkPoses();
      return result;
    } catch (error) {
      this.fail(name, error);
      return undefined;
    }
  }

  guard<Result>(where: string, run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.fail(where, error);
      return undefined;
    }
  }

  /** Switches the behavior off for good, and leaves the element where layout puts it. */
  fail(where: string, error: unknown): void {
    if (!this.behavior) return;
    const reason = error instanceof Error ? error.message : String(error);
    this.stage.errors.push({
      view: this.id,
      message:
        `The behavior "${this.behavior.name}" on ${this.label} failed in ${where}: ${reason}. ` +
        'It is switched off until you fix it; the other behaviors carry on.',
    });
    this.behavior = this.state = undefined;
    this.held = false;
    this.#coversBottom = this.#leavesAfter = undefined;
    this.timers.clear();
    for (const view of this.family) view.reset();
    this.onFailure();
  }

  #checkPoses(): void {
    for (const view of this.family) {
      if (
        Number.isFinite(
          view.x + view.y + view.scaleX + view.scaleY + view.rotation + view.opacity + view.originX + view.originY,
        )
      )
        continue;
      const key =
        ([...POSE_KEYS, 'originX', 'originY'] as const).find((candidate) => !Number.isFinite(view[candidate])) ?? 'x';
      throw new RangeError(`it set ${key} of ${view.label} to ${view[key]}`);
    }
  }
}
