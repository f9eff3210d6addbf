/** The main thread's processor time in ms while `action` runs: in `all`, and the parts that are `script` and `style`. */
export async function processorTime({ devtools }, action) {
  // The thread's own clock, which stands still while another process has the core.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => (await devtools.send('Performance.getMetrics')).metrics;
  const before = await read();
  await action();
  const after = await read();
  await devtools.send('Performance.disable');
  const spent = (metric) => {
    const [from, to] = [before, after].map((metrics) => metrics.find(({ name }) => name === metric).value);
    return (to - from) * 1000;
  };
  return { script: spent('ScriptDuration'), style: spent('RecalcStyleDuration'), all: spent('TaskDuration') };
}
