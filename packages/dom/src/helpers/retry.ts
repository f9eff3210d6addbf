// Loading files over a network that may come and go.

/** Milliseconds between tries. The wait doubles each time, up to the longest. */
const FIRST_WAIT = 500;
const LONGEST_WAIT = 15_000;

/** Ends early when the network comes back, or `signal` aborts. */
function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const end = (): void => {
      clearTimeout(timer);
      waiting.abort();
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    addEventListener('online', end, { signal: waiting.signal });
    signal.addEventListener('abort', end, { signal: waiting.signal });
  });
}

/** Calls `load` until it succeeds. Resolves with undefined if `signal` aborts first, which `onFailure` may see to. */
export async function keepTrying<Loaded>(
  load: () => Promise<Loaded>,
  signal: AbortSignal,
  onFailure: (cause: unknown, failures: number) => void,
): Promise<Loaded | undefined> {
  for (let failures = 1; !signal.aborted; failures++) {
    try {
      const loaded = await load();
      return signal.aborted ? undefined : loaded;
    } catch (cause) {
      if (!signal.aborted) onFailure(cause, failures);
    }
    if (!signal.aborted) await wait(Math.min(FIRST_WAIT * 2 ** (failures - 1), LONGEST_WAIT), signal);
  }
  return undefined;
}

let lastFragment = 0;

/**
 * One export of a module that `load` imports. Firefox ESR, and Chromium until lately, remember that an import has failed
 * and never fetch its URL again. Their error names the URL, which with a new fragment counts as another.
 */
export async function importFrom<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): Promise<Module[Name]> {
  try {
    return (await load())[name];
  } catch (error) {
    const url = /dynamically imported module: (\S+)/.exec(String(error))?.[1];
    const again: Partial<Module> | undefined = url
      ? await import(/* webpackIgnore: true */ /* @vite-ignore */ `${url}#${++lastFragment}`)
      : undefined;
    const exported = again?.[name];
    if (exported === undefined) throw error;
    return exported as Module[Name];
  }
}
