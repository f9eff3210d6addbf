import { answerFor } from '../public/scripts/simulated-trails.js';
import { TRAILS } from '../site/content.mjs';

/** Serves the loading demos' simulated back end. */
export async function trailsApi(request, response) {
  const { status, headers, body } = await answerFor(new URLSearchParams(request.url.split('?')[1]), TRAILS);
  response.writeHead(status, { ...Object.fromEntries(headers), 'cache-control': 'no-store' });
  for await (const piece of body) {
    if (response.destroyed) break;
    response.write(piece);
  }
  response.end();
}
