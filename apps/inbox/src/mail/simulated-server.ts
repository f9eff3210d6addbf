import { MESSAGE_COUNT } from './message';

const LATENCY_MS = 600;
const NEW_EACH_TIME = 3;

/** Stands in for a request. Resolves with how many messages there are, given how many the caller has. */
export async function fetchTotal(known: number, offline: boolean, signal: AbortSignal): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
  signal.throwIfAborted();
  if (offline) throw new Error('The simulated network is off. Turn it on with the cloud button.');
  return known === 0 ? MESSAGE_COUNT : known + NEW_EACH_TIME;
}
