/** In a worker: lists in `reportTimes` how long each report took, from reading it to having posted the answer. */
export function timeReports() {
  const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage');
  globalThis.reportTimes = [];
  Object.defineProperty(MessagePort.prototype, 'onmessage', {
    set(answer) {
      set.call(this, (event) => {
        const started = performance.now();
        answer(event);
        const ms = performance.now() - started;
        globalThis.reportTimes?.push({ ms, scroll: event.data.inputs.some(({ type }) => type === 'scroll') });
      });
    },
  });
}
