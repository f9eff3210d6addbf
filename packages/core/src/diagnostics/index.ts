// Warnings about users' behaviors. Every call into this folder is guarded by `process.env.NODE_ENV`, so that an app's
// bundler leaves the folder out of a production build.
import type { Behavior } from '../behavior/define-behavior.js';
import { STOCK_BEHAVIORS } from '../features/stock.js';
import { checkFields } from './check-fields.js';
import { warningsFor } from './warn.js';
import { watchHooks } from './watch-hooks.js';

/**
 * Warns about the behavior as it was `written`, and returns the `repaired` one with its hooks watched. Stock behaviors, and
 * the hooks that an extension inherits from one, are left alone: a test runs these checks on them.
 */
export function diagnose(written: Behavior, repaired: Behavior): Behavior {
  const stock = STOCK_BEHAVIORS as readonly Behavior[];
  if (stock.includes(written)) return repaired;
  const [base] = written.lineage.slice(1).flatMap((name) => stock.filter((each) => each.name === name));
  const warn = warningsFor(written.name);
  checkFields(written, warn);
  return { ...repaired, ...watchHooks(repaired, base, warn) };
}
