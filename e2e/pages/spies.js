/** Counts what the library does, from before it loads. */
export const SPIES = `<script>
  window.counts = { frames: 0, timers: 0, sent: 0, workers: 0, ended: 0 };
  window.warnings = [];
  window.untouched = { requestAnimationFrame: requestAnimationFrame.bind(window) };
  const count = (owner, method, name) => {
    const original = owner[method];
    owner[method] = function (...args) { counts[name]++; return original.apply(this, args); };
  };
  count(window, 'requestAnimationFrame', 'frames');
  count(window, 'setTimeout', 'timers');
  count(window, 'setInterval', 'timers');
  count(MessagePort.prototype, 'postMessage', 'sent');
  count(Worker.prototype, 'postMessage', 'sent');
  count(Worker.prototype, 'terminate', 'ended');
  window.Worker = class extends Worker { constructor(...args) { super(...args); counts.workers++; window.worker = this; } };
  console.warn = (message) => warnings.push(message);
</script>`;
