const TASK_MS = 200;
let timer;

function block() {
  // Queued first, so that it is already due when this task ends.
  timer = setTimeout(block);
  const end = performance.now() + TASK_MS;
  while (performance.now() < end);
}

/** Starts or stops running long tasks back to back. A frame of the same origin shares the thread, and suffers too. */
export function setBusy(busy) {
  clearTimeout(timer);
  if (busy) timer = setTimeout(block);
}
