// A simulated back end for the loading demos: /api/trails?answer=slow&q=lake
import { setTimeout as sleep } from 'node:timers/promises';
import { TRAILS } from '../site/content.mjs';
import { respond } from './respond.mjs';

const DELAYS_MS = { fast: 0, slow: 1800, error: 600, empty: 600, trickle: 0 };
const TRICKLE_PIECES = 50;
const TRICKLE_PAUSE_MS = 40;

async function trickle(response, text) {
  const body = Buffer.from(text);
  const size = Math.ceil(body.length / TRICKLE_PIECES);
  response.writeHead(200, {
    'content-type': 'application/json',
    'content-length': body.length,
    'cache-control': 'no-store',
  });
  for (let at = 0; at < body.length && !response.destroyed; at += size) {
    response.write(body.subarray(at, at + size));
    await sleep(TRICKLE_PAUSE_MS);
  }
  response.end();
}

/** Lists the trails that match `q`, in the manner that `answer` names. */
export async function trailsApi(request, response) {
  const query = new URLSearchParams(request.url.split('?')[1]);
  const answer = query.get('answer') ?? 'fast';
  if (!Object.hasOwn(DELAYS_MS, answer)) {
    return respond(response, 'text/plain', `answer must be one of ${Object.keys(DELAYS_MS).join(', ')}.`, 400);
  }
  await sleep(DELAYS_MS[answer]);
  if (answer === 'error') return respond(response, 'text/plain', 'The trail server is not answering.', 503);

  const wanted = (query.get('q') ?? '').trim().toLowerCase();
  const trails = TRAILS.map(([, name, detail, length]) => ({ name, detail, length })).filter(
    ({ name, detail }) => answer !== 'empty' && `${name} ${detail}`.toLowerCase().includes(wanted),
  );
  const text = JSON.stringify(trails);
  return answer === 'trickle' ? trickle(response, text) : respond(response, 'application/json', text);
}
