import { checkInheritedHooks } from '../diagnostics/check-class.js';
import type { Axis } from '../geometry.js';
import type { Role } from '../protocol.js';
import type { Hooks } from './hooks.js';
import type { OptionSpecs } from './option.js';
import { refuse } from './refuse.js';
import type { Child, PartSpecs } from './view.js';

type Empty = Record<never, never>;

interface Traits<Self> {
  /** What `data-layout-behavior` says. */
  name: string;
  /** A selector. Children of the root that match it and name no behavior get this one. */
  defaultFor?: string;
  /**
   * `float` (the default) lies over the content, `header` is in the flow above it and sticks after its scroll range,
   * and `content` is the scrolling view. Those are children of the root. `inline` stays where the page's CSS puts it,
   * which can be anywhere inside.
   */
  role?: Role;
  /** For an `inline` behavior: its elements cost nothing until one is touched, gets a key or is sent a message. */
  lazy?: boolean;
  /** For a `float`: it may also lie deeper than a child of the root. There it is `nested`, and the page's CSS places it. */
  anyDepth?: boolean;
  /** The element is a scroller along this axis. What follows `scroll.position` gets tracks on that scroller. */
  scrolls?: Axis;
  /** The values of `KeyboardEvent.key` that go to `onKey`. */
  keys?: readonly string[];
  /** Which pointers `onInterceptPointer` sees: all in the coordinator (the default), or only those that go down on it. */
  pointers?: 'all' | 'own';
  /** A selector for what is there to drag it by. The `touch-action` of such an element is not a claim of its own. */
  grips?: string;
  /** By default an element keeps its state while it has no box. With this it starts from the initial state each time. */
  startsAfresh?: boolean;
  /** Whether floats that are anchored to it lie over it. By default they do if it is a float that scrolls vertically. */
  underAnchored?: boolean;
  /**
   * CSS that the behavior cannot work without, such as a `touch-action`, for every element that names it. It holds while
   * a lazy element sleeps, and yields to any rule of the page's.
   */
  style?: Readonly<Record<string, string>>;
  /** Values for attributes that the element leaves out, such as `{ gravity: 'bottom end' }`. */
  defaults?: Readonly<Record<string, string>>;
  /** Computed CSS properties to read into `css`. */
  css?: readonly string[];
  /** Children with one of these behaviors, or those that a function picks. */
  dependsOn?: readonly { readonly name: string }[] | ((child: Self, other: Child) => boolean);
}

export interface BehaviorDefinition<Options, State, Parts, Message, Self = Child<Options, State, Parts>>
  extends Traits<Self>,
    Partial<Hooks<Self, Message>> {
  /** Read from `data-*` attributes: `peekHeight` from `data-peek-height`. */
  options?: Options;
  /** The state that each element starts with. */
  state?: State;
  parts?: Parts;
}

export interface Behavior<Options = OptionSpecs, State = unknown, Parts = PartSpecs, Message = unknown>
  extends Readonly<BehaviorDefinition<Options, State, Parts, Message>> {
  /** Its name, then those of the behaviors it extends. */
  readonly lineage: readonly string[];
  /** A behavior like this one. Options, state, parts, defaults and style are merged; hooks are replaced. */
  extend<O extends OptionSpecs = Empty, S = Empty, P extends PartSpecs = Empty, M = Message>(
    definition: BehaviorDefinition<O, S, P, M, NoInfer<Child<Options & O, State & S, Parts & P>>>,
  ): Behavior<Options & O, State & S, Parts & P, M>;
}

/** Any behavior, whatever its types. */
export interface AnyBehavior {
  readonly name: string;
  readonly lineage: readonly string[];
}

export type Definition = BehaviorDefinition<OptionSpecs, object, PartSpecs, unknown>;

export const isBehaviorName = (name: unknown): boolean => typeof name === 'string' && /^[a-z][\w-]*$/i.test(name);

function build(definition: Definition, ancestors: readonly string[]): unknown {
  const name = definition?.name;
  if (!isBehaviorName(name)) refuse(`A behavior is named ${JSON.stringify(name)}. Give it a name such as "my-banner".`);
  const lineage = [name, ...ancestors];
  const extend = (more: Definition): unknown => {
    const wantsPointers = more.onInterceptPointer ? undefined : definition.wantsPointers;
    const merged: Definition = { ...definition, defaultFor: undefined, wantsPointers, ...more };
    for (const key of ['options', 'state', 'parts', 'defaults', 'style'] as const) {
      if (definition[key] && more[key]) Object.assign(merged, { [key]: { ...definition[key], ...more[key] } });
    }
    return build(merged, lineage);
  };
  return { ...definition, lineage, extend };
}

/** Makes a behavior. Pass it to `serve` in a worker module, and name it in `data-layout-behavior`. */
export function defineBehavior<
  Options extends OptionSpecs = Empty,
  State = undefined,
  Parts extends PartSpecs = Empty,
  Message = unknown,
>(
  definition: BehaviorDefinition<Options, State, Parts, Message, NoInfer<Child<Options, State, Parts>>>,
): Behavior<Options, State, Parts, Message> {
  if (process.env.NODE_ENV !== 'production') checkInheritedHooks(definition);
  return build(definition as unknown as Definition, []) as Behavior<Options, State, Parts, Message>;
}
