// Apart from serve.ts, because a bundler keeps every stock behavior that a file in use imports.
import { type AnyBehavior, type Behavior, isBehaviorName } from './behavior/define-behavior.js';
import { refuse } from './behavior/refuse.js';
import { repair } from './behavior/repair.js';
import { diagnose } from './diagnostics/index.js';
import { type ServedBehaviors, startServing } from './host/serve.js';

/** Makes a user's list of behaviors safe for the engine. In development it also warns of what is wrong with each. */
export function prepareBehaviors(behaviors: readonly AnyBehavior[]): Behavior[] {
  return (behaviors as readonly Behavior[]).flatMap((behavior, index) => {
    if (!Array.isArray(behavior?.lineage)) {
      refuse(`Item ${index} in the list of behaviors is not a behavior. Make each with defineBehavior().`);
      return [];
    }
    // Its name was refused when it was defined.
    if (!isBehaviorName(behavior.name)) return [];
    const repaired = repair(behavior);
    return process.env.NODE_ENV !== 'production' ? diagnose(behavior, repaired) : repaired;
  });
}

/** Like `serve`, but with no behaviors other than these, so that a bundler can leave out the stock ones that you do not list. */
export function serveOnly(behaviors: readonly AnyBehavior[]): ServedBehaviors {
  return startServing(prepareBehaviors(behaviors));
}
