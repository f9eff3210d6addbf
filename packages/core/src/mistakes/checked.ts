// Users' behaviors carry their checks with them, so that a worker with only stock behaviors is bundled without any.
import {
  type AnyBehavior,
  type Behavior,
  type BehaviorDefinition,
  defineBehavior as defineUnchecked,
} from '../behavior/define-behavior.js';
import type { OptionSpecs } from '../behavior/option.js';
import type { Child, PartSpecs } from '../behavior/view.js';
import { refuse } from '../host/refuse.js';
import { checkFields } from './check-fields.js';
import { explain } from './explain.js';
import { HOOKS } from './vocabulary.js';
import { warningsFor } from './warn.js';
import { watchHooks } from './watch-hooks.js';

function hasGoodName(name: unknown): boolean {
  const isGood = typeof name === 'string' && /^[a-z][\w-]*$/i.test(name);
  if (!isGood) refuse(`A behavior is named ${JSON.stringify(name)}. Give it a name such as "my-banner".`);
  return isGood;
}

/** Undefined if it cannot be served. What it has from `base` is not the user's doing. */
function check(behavior: Behavior, base?: Behavior): Behavior | undefined {
  if (!hasGoodName(behavior.name)) return undefined;
  const warn = warningsFor(behavior.name);
  return {
    ...checkFields(behavior, warn),
    ...watchHooks(behavior, base, warn),
    '~explain': explain,
  } as unknown as Behavior;
}

/** Gives checks to those that lack them, having been made by extending one of `stock`. */
export function withChecks(behaviors: readonly AnyBehavior[], stock: readonly AnyBehavior[]): AnyBehavior[] {
  return behaviors.map((behavior) => {
    if (!Array.isArray(behavior?.lineage) || '~check' in behavior || stock.includes(behavior)) return behavior;
    const [base] = behavior.lineage.slice(1).flatMap((name) => stock.filter((each) => each.name === name));
    return { ...behavior, '~check': () => check(behavior as Behavior, base as Behavior | undefined) };
  });
}

/** Makes a behavior. Pass it to `serve` in a worker module, and name it in `data-layout-behavior`. */
export function defineBehavior<
  Options extends OptionSpecs = Record<never, never>,
  State = undefined,
  Parts extends PartSpecs = Record<never, never>,
  Message = unknown,
>(
  definition: BehaviorDefinition<Options, State, Parts, Message, NoInfer<Child<Options, State, Parts>>>,
): Behavior<Options, State, Parts, Message> {
  const name: unknown = definition?.name;
  const isNamed = hasGoodName(name);
  const lost = Object.keys(HOOKS).filter((hook) => isNamed && hook in definition && !Object.hasOwn(definition, hook));
  if (lost.length > 0)
    warningsFor(name)('class', `has ${lost.join(', ')} from a class, which nothing will call. Use a plain object.`);
  // Extensions inherit the check, and it runs when one is served: a base need not be complete.
  const checked = {
    ...definition,
    '~check': (served: Behavior) => (isNamed || served.name !== name ? check(served) : undefined),
  };
  return defineUnchecked(checked);
}
