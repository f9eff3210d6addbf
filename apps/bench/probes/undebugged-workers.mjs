/**
 * Runs `action` with Playwright keeping away from workers. Otherwise it holds each new one until it has attached, which
 * adds to every start. It has no switch for that, so this goes through its private DevTools session.
 */
export async function withUndebuggedWorkers({ page }, action) {
  const session = page._connection.toImpl(page).delegate._mainFrameSession._client;
  const attach = (on) =>
    session.send('Target.setAutoAttach', { autoAttach: on, waitForDebuggerOnStart: on, flatten: true });
  await attach(false);
  try {
    return await action();
  } finally {
    await attach(true);
  }
}
