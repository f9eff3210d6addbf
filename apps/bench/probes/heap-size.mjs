async function liveBytes(send) {
  // Twice, because the first pass only releases what finalizers and the DOM's own heap were holding.
  for (let pass = 0; pass < 2; pass++) await send('HeapProfiler.collectGarbage');
  return (await send('Runtime.getHeapUsage')).usedSize;
}

/** Live bytes of the page's JavaScript heap. */
export const pageHeap = ({ devtools }) => liveBytes((method) => devtools.send(method));

function nextEvent(devtools, name, isWanted) {
  return new Promise((resolve) => {
    devtools.on(name, function listener(event) {
      if (!isWanted(event)) return;
      devtools.off(name, listener);
      resolve(event);
    });
  });
}

/** The same for the page's worker. Playwright has no DevTools connection to workers, so it goes through the page's. */
export async function workerHeap({ devtools }) {
  const attached = nextEvent(devtools, 'Target.attachedToTarget', ({ targetInfo }) => targetInfo.type === 'worker');
  const attach = (autoAttach) =>
    devtools.send('Target.setAutoAttach', { autoAttach, waitForDebuggerOnStart: false, flatten: false });
  await attach(true);
  const { sessionId } = await attached;
  let lastId = 0;
  const bytes = await liveBytes(async (method) => {
    const id = ++lastId;
    const reply = nextEvent(
      devtools,
      'Target.receivedMessageFromTarget',
      ({ message }) => JSON.parse(message).id === id,
    );
    await devtools.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
    return JSON.parse((await reply).message).result;
  });
  await attach(false);
  return bytes;
}
