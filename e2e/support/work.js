// Counts the main thread's work from a Chromium trace. Counts do not depend on how loaded the machine is.
import { once } from 'node:events';

/** The trace's names for script that is running: a callback, a promise's reaction, or a test's own code. */
const SCRIPTS = ['FunctionCall', 'RunMicrotasks', 'EvaluateScript'];
const CATEGORIES = ['devtools.timeline', 'v8.execute', 'disabled-by-default-devtools.timeline.stack'];

/**
 * Runs `action`, which also has to wait for whatever it sets off. Gives the elements `restyled`, the `layouts`, and how
 * many of those a script `forced`. `forcedBy` names the functions, for a failure's message.
 */
export async function workDuring(driver, action) {
  const cdp = await driver.cdp();
  const events = [];
  const collect = ({ value }) => events.push(...value);
  cdp.on('Tracing.dataCollected', collect);
  await cdp.send('Tracing.start', { traceConfig: { includedCategories: CATEGORIES, excludedCategories: ['*'] } });
  try {
    await action();
    await driver.frames(3);
  } finally {
    await Promise.all([once(cdp, 'Tracing.tracingComplete'), cdp.send('Tracing.end')]);
    cdp.off('Tracing.dataCollected', collect);
  }
  // The trace is of the whole browser, whose own toolbar is a page too.
  const { frameTree } = await cdp.send('Page.getFrameTree');
  const isOurs = ({ args }) => (args?.beginData?.frame ?? frameTree.frame.id) === frameTree.frame.id;
  const named = (...names) => events.filter((event) => names.includes(event.name) && isOurs(event));
  const scripts = named(...SCRIPTS);
  const isInScript = ({ pid, tid, ts }) =>
    scripts.some((script) => script.pid === pid && script.tid === tid && ts > script.ts && ts < script.ts + script.dur);
  const forced = named('Layout').filter(isInScript);
  const callers = ({ args }) => args.beginData.stackTrace?.slice(0, 4).map(({ functionName }) => functionName);
  return {
    restyled: named('UpdateLayoutTree').reduce((sum, { args }) => sum + (args.elementCount ?? 0), 0),
    layouts: named('Layout').length,
    forced: forced.length,
    forcedBy: forced.map((layout) => callers(layout)?.join(' < ')),
  };
}
