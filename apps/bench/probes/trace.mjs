/** The timeline events of the page and its workers while `action` runs. */
export async function trace({ devtools }, action, includedCategories = ['devtools.timeline']) {
  const events = [];
  const collect = ({ value }) => events.push(...value);
  devtools.on('Tracing.dataCollected', collect);
  await devtools.send('Tracing.start', {
    traceConfig: { includedCategories, excludedCategories: ['*'] },
  });
  await action();
  const complete = new Promise((resolve) => devtools.once('Tracing.tracingComplete', resolve));
  await devtools.send('Tracing.end');
  await complete;
  devtools.off('Tracing.dataCollected', collect);
  return events;
}

/** Callbacks of any kind: frames, timers, messages, events and observers. */
export const callbacksIn = (events) => events.filter(({ name }) => name === 'FunctionCall');

/** How many events called `name` began inside a script, which is what makes a layout a forced one. */
export function countForced(events, name) {
  const scripts = events.filter((event) => event.name === 'FunctionCall' || event.name === 'RunMicrotasks');
  const inScript = ({ pid, tid, ts }) =>
    scripts.some((script) => script.pid === pid && script.tid === tid && ts > script.ts && ts < script.ts + script.dur);
  return events.filter((event) => event.name === name && inScript(event)).length;
}
