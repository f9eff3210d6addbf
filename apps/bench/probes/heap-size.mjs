/** What V8 keeps about the program as it optimises it, rather than what the program keeps. */
const NOT_DATA = ['code', 'hidden', 'object shape', 'native', 'synthetic'];

function dataBytes({ snapshot, nodes }) {
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const size = fields.indexOf('self_size');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (!NOT_DATA.includes(types[0][nodes[at]])) bytes += nodes[at + size];
  }
  return bytes;
}

/** `chunks` receives the thread's heap snapshot. Without it, none is taken. */
async function liveBytes(send, chunks) {
  // Twice, because the first pass only releases what finalizers and the DOM's own heap were holding.
  for (let pass = 0; pass < 2; pass++) await send('HeapProfiler.collectGarbage');
  const all = (await send('Runtime.getHeapUsage')).usedSize;
  if (!chunks) return { all };
  await send('HeapProfiler.takeHeapSnapshot');
  return { all, data: dataBytes(JSON.parse(chunks.join(''))) };
}

/** Live bytes of the page's JavaScript heap: `all` of them, and those that are `data`. */
export async function pageHeap({ devtools }) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  const bytes = await liveBytes((method) => devtools.send(method), chunks);
  devtools.off('HeapProfiler.addHeapSnapshotChunk', collect);
  return bytes;
}

/** The same for the page's worker. Playwright has no DevTools connection to workers, so it goes through the page's. */
export async function workerHeap({ devtools }, { withData = true } = {}) {
  const chunks = [];
  const replies = [];
  const receive = ({ message }) => {
    const { id, result, params } = JSON.parse(message);
    if (params?.chunk) chunks.push(params.chunk);
    else replies[id]?.(result);
  };
  const attached = new Promise((resolve) => {
    devtools.on('Target.attachedToTarget', function listener({ targetInfo, sessionId }) {
      if (targetInfo.type !== 'worker') return;
      devtools.off('Target.attachedToTarget', listener);
      resolve(sessionId);
    });
  });
  const attach = (autoAttach) =>
    devtools.send('Target.setAutoAttach', { autoAttach, waitForDebuggerOnStart: false, flatten: false });
  await attach(true);
  const sessionId = await attached;
  const send = (method) =>
    new Promise((resolve, reject) => {
      const message = JSON.stringify({ id: replies.push(resolve) - 1, method });
      devtools.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  devtools.on('Target.receivedMessageFromTarget', receive);
  const bytes = await liveBytes(send, withData ? chunks : undefined);
  devtools.off('Target.receivedMessageFromTarget', receive);
  await attach(false);
  return bytes;
}
