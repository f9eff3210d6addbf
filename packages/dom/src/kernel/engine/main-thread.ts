// A chunk of its own, fetched only by a page that has to do without its worker.
import type { Host, Manifest, Report, Update } from '@scrollwork/core/shared';

/** Imports a worker module on the page. */
export type Fallback = () => Promise<{ readonly default: unknown }>;

/** Why there is no worker to use. An error is what starting it threw, or else the event that it fired. */
export type Trouble = 'late' | 'silent' | { readonly error: unknown };

/** The engine, with the page's own behaviors if `load` has them. */
export async function loadHost(load: Fallback | undefined): Promise<Host> {
  const served = await load?.().catch(() => undefined);
  const host = (served?.default as { '~host'?: Host } | undefined)?.['~host'];
  return host ?? (await import('@scrollwork/core/stock-host')).createHost();
}

/** One coordinator's engine on the main thread. */
export interface MainEngine {
  readonly manifest: Manifest;
  /** Another engine would drop the gesture that is under way, or cut an animation short. */
  isBusy: boolean;
  answer(report: Report): Update;
}

export async function startEngine(load: Fallback | undefined): Promise<MainEngine> {
  const host = await loadHost(load);
  const answer = host.open();
  let isHeld = false;
  const engine: MainEngine = {
    manifest: host.manifest(),
    isBusy: false,
    answer(report) {
      const update = answer(report);
      for (const input of report.inputs) if ('phase' in input) isHeld = /down|move/.test(input.phase);
      engine.isBusy = isHeld || update.animating;
      return update;
    },
  };
  return engine;
}

function explain(
  trouble: Trouble,
  violations: readonly SecurityPolicyViolationEvent[],
): [cause: string, advice: string] {
  const patience = 'It is taken back when it answers.';
  if (trouble === 'late') return ['is still loading, or has not called serve()', patience];
  if (trouble === 'silent') return ['does not answer', patience];
  const { message = '', name } = Object(trouble.error) as Partial<Error>;
  // A refused worker's own error does not say why.
  const isRefused = violations.some(
    ({ disposition, effectiveDirective }) => disposition === 'enforce' && /^(worker|child)/.test(effectiveDirective),
  );
  // WebKit throws at once, as every browser does for a script on another origin.
  const isInsecure = name === 'SecurityError' && !message.includes('origin');
  if (isRefused || isInsecure || /TrustedScriptURL|Trusted ?Type|Content.Security.Policy/i.test(message)) {
    const advice = 'Host worker.js yourself, and pass its URL as the `worker` option.';
    return ['was refused by the content security policy', advice];
  }
  if (message) return [`failed (${message})`, 'Mend its module, and reload.'];
  return ['could not be loaded', 'Check its URL, and those that it imports.'];
}

/** `violations` are those of the page's policy since the worker was started. */
export function warn(trouble: Trouble, violations: readonly SecurityPolicyViolationEvent[]): void {
  const [cause, advice] = explain(trouble, violations);
  console.warn(`Scrollwork's worker ${cause}, so its engine runs on the main thread. ${advice}`);
}
