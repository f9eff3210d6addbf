// What we say when there is no worker to use.

/** Why the main thread takes over. An error is what starting the worker threw, or else the event that it fired. */
export type Trouble = 'late' | 'silent' | 'stuck' | { readonly error: unknown };

/** Follows the name of the coordinator's root. */
export const missingFile = (cause: unknown): string =>
  `could not load one of its scripts (${cause}), and tries again. Serve every file of the build.`;

/** Follows the name of the coordinator's root. */
export const VERSION_MISMATCH =
  'has a worker from another version of Scrollwork, so its engine runs on the main thread. Build the worker with the ' +
  'same version of @scrollwork/core as @scrollwork/dom has, or copy worker.js again.';

function explain(
  trouble: Trouble,
  violations: readonly SecurityPolicyViolationEvent[],
): { cause: string; advice: string } {
  const advice = 'It is taken back when it answers.';
  if (trouble === 'late') return { cause: 'is still loading, or has not called serve()', advice };
  if (trouble === 'silent') return { cause: 'does not answer', advice };
  if (trouble === 'stuck') {
    return {
      cause: 'does not answer, and has stopped in the middle of its work',
      advice: `Your own behaviors are not run there, in case one of them has a loop that never ends. ${advice}`,
    };
  }
  const { message = '', name } = Object(trouble.error) as Partial<Error>;
  // A refused worker's own error does not say why.
  const isRefused = violations.some(
    ({ disposition, effectiveDirective }) => disposition === 'enforce' && /^(worker|child)/.test(effectiveDirective),
  );
  // WebKit throws at once, as every browser does for a script on another origin.
  const isInsecure = name === 'SecurityError' && !message.includes('origin');
  if (isRefused || isInsecure || /TrustedScriptURL|Trusted ?Type|Content.Security.Policy/i.test(message)) {
    return {
      cause: 'was refused by the content security policy',
      advice: 'Host worker.js yourself, and pass its URL as the `worker` option.',
    };
  }
  if (message) return { cause: `failed (${message})`, advice: 'Fix its module, and reload.' };
  return { cause: 'could not be loaded', advice: 'Check its URL, and those that it imports.' };
}

/** `violations` are those of the page's policy since the worker was started. */
export function warnOf(trouble: Trouble, violations: readonly SecurityPolicyViolationEvent[]): void {
  const { cause, advice } = explain(trouble, violations);
  console.warn(`Scrollwork's worker ${cause}, so its engine runs on the main thread. ${advice}`);
}
