// A simulated back end for the loading demos: /api/trails?answer=slow&q=lake
// The server runs it. In the static build, which has no server, the page does.

const DELAYS_MS = { fast: 0, slow: 1800, error: 600, empty: 600, trickle: 0 };
const TRICKLE_PIECES = 50;
const TRICKLE_PAUSE_MS = 40;

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function trickle(bytes, signal) {
  const size = Math.ceil(bytes.length / TRICKLE_PIECES);
  let at = 0;
  return new ReadableStream({
    async pull(stream) {
      await sleep(TRICKLE_PAUSE_MS);
      signal?.throwIfAborted();
      stream.enqueue(bytes.slice(at, at + size));
      at += size;
      if (at >= bytes.length) stream.close();
    },
  });
}

/** Lists those of `trails` that match `q`, in the manner that `answer` names. */
export async function answerFor(query, trails, signal) {
  const answer = query.get('answer') ?? 'fast';
  if (!Object.hasOwn(DELAYS_MS, answer)) {
    return new Response(`answer must be one of ${Object.keys(DELAYS_MS).join(', ')}.`, { status: 400 });
  }
  await sleep(DELAYS_MS[answer]);
  signal?.throwIfAborted();
  if (answer === 'error') return new Response('The trail server is not answering.', { status: 503 });

  const wanted = (query.get('q') ?? '').trim().toLowerCase();
  const found = trails
    .map(([, name, detail, length]) => ({ name, detail, length }))
    .filter(({ name, detail }) => answer !== 'empty' && `${name} ${detail}`.toLowerCase().includes(wanted));
  const bytes = new TextEncoder().encode(JSON.stringify(found));
  const headers = { 'content-type': 'application/json', 'content-length': bytes.length };
  return new Response(answer === 'trickle' ? trickle(bytes, signal) : bytes, { headers });
}
