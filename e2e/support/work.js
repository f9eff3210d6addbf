// Counts the main thread's work from a Chromium trace. Counts do not depend on how loaded the machine is.
import { once } from 'node:events';

/** The trace's names for script that is running: a callback, a promise's reaction, or a test's own code. */
const SCRIPTS = ['FunctionCall', 'RunMicrotasks', 'EvaluateScript'];
const CATEGORIES = ['devtools.timeline', 'v8.execute', 'disabled-by-default-devtools.timeline.stack'];

async function traceOf(driver, includedCategories, action) {
  const cdp = await driver.cdp();
  const events = [];
  const collect = ({ value }) => events.push(...value);
  cdp.on('Tracing.dataCollected', collect);
  await cdp.send('Tracing.start', { traceConfig: { includedCategories, excludedCategories: ['*'] } });
  try {
    await action();
    await driver.frames(3);
  } finally {
    await Promise.all([once(cdp, 'Tracing.tracingComplete'), cdp.send('Tracing.end')]);
    cdp.off('Tracing.dataCollected', collect);
  }
  return events;
}

/** How often each selector was tried on an element while `action` ran, less the times that it was ruled out at a glance. */
export async function selectorsTriedDuring(driver, action) {
  const events = await traceOf(driver, ['disabled-by-default-blink.debug'], action);
  const tried = new Map();
  for (const each of events.flatMap(({ args }) => args?.selector_stats?.selector_timings ?? []))
    tried.set(each.selector, (tried.get(each.selector) ?? 0) + each.match_attempts - each.fast_reject_count);
  return tried;
}

/**
 * Runs `action`, which also has to wait for whatever it sets off. Gives the elements `restyled`, the `layouts`, and how
 * many of those a script `forced`. `forcedBy` names the functions, for a failure's message.
 */
export async function workDuring(driver, action) {
  const events = await traceOf(driver, CATEGORIES, action);
  // The trace is of the whole browser, whose own toolbar is a page too.
  const { frameTree } = await (await driver.cdp()).send('Page.getFrameTree');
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
