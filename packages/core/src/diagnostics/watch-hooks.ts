// Warns of the faults that only show while a behavior runs.
import type { Behavior } from '../behavior/define-behavior.js';
import type { HookName } from '../behavior/hooks.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { Stage } from '../scene/stage.js';
import { PoseCheck } from './check-pose.js';
import { runTwice } from './run-twice.js';
import { HOOKS } from './vocabulary.js';
import type { Warn } from './warn.js';

type Hook = (node: SceneNode, argument: unknown) => unknown;

/** Look-ahead calls a hook thousands of times. Its first calls are all checked, and then one in so many. */
const FIRST_CALLS = 200;
const ONE_IN = 251;

function watch(behavior: Behavior, name: HookName, poses: PoseCheck, warn: Warn): Hook {
  const hook = behavior[name] as Hook;
  const warnOfAsync = (): void =>
    warn(
      `async ${name}`,
      `has an async ${name}, and nothing waits for a hook. Await on the page and send() the result, or use setTimer().`,
    );
  if (hook.constructor.name === 'AsyncFunction') warnOfAsync();
  let repeats = HOOKS[name] && hook.constructor.name !== 'AsyncFunction';
  let calls = 0;

  return (node, argument) => {
    if (++calls > FIRST_CALLS && calls % ONE_IN !== 0) return hook.call(behavior, node, argument);
    for (const view of node.family) poses.rememberFields(view);
    const step = (): unknown => hook.call(behavior, node, argument);
    const { result, differs } =
      repeats && (node.parent as Stage).muted ? runTwice(node, step) : { result: step(), differs: false };
    if (result instanceof Promise) warnOfAsync();
    const hasUnknownFields = node.family.filter((view) => poses.reportUnknownFields(view)).length > 0;
    if (differs) repeats = false;
    // A value that is kept on the view is the cause, and has just been reported.
    if (differs && !hasUnknownFields) {
      warn(
        'state',
        `on ${node.label} gave two results for the same ${name}. Hooks also run ahead of the scroll, so keep whatever ` +
          'changes in state and not in a variable outside, and read neither the clock nor random numbers.',
      );
    }
    return result;
  };
}

/** Whether anything could become a dependency of the node. */
const canDepend = ({ behavior, layout }: SceneNode): boolean =>
  typeof behavior?.dependsOn === 'function' ||
  Boolean(behavior?.dependsOn?.length) ||
  layout.anchor !== undefined ||
  layout.dodgeInsetEdges.length > 0;

/** Wraps each hook that `behavior` does not share with `base`. A wrapper has the hook's effect, and may also warn. */
export function watchHooks(behavior: Behavior, base: Behavior | undefined, warn: Warn): Partial<Behavior> {
  const poses = new PoseCheck(warn);
  const own = (Object.keys(HOOKS) as HookName[]).filter(
    (name) => typeof behavior[name] === 'function' && behavior[name] !== base?.[name],
  );
  const hooks: Partial<Record<HookName, Hook>> = {};
  for (const name of own) hooks[name] = watch(behavior, name, poses, warn);

  // Only an element's markup tells whether it can have a dependency, and `onLayout` runs after each measurement.
  const dependencyHook = own.find((name) => name.startsWith('onDependency'));
  if (dependencyHook) {
    const onLayout = hooks.onLayout ?? (behavior.onLayout as Hook | undefined);
    hooks.onLayout = (node, argument) => {
      const fix = 'Add dependsOn, as in [appBar], or give it a data-anchor.';
      if (!canDepend(node))
        warn('dependsOn', `has ${dependencyHook}, which nothing will call on ${node.label}. ${fix}`);
      return onLayout?.call(behavior, node, argument);
    };
  }
  return hooks as Partial<Behavior>;
}
