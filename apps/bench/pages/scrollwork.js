import { coordinate, sheet } from '/packages/dom/dist/browser.js';

/** Resolves with the milliseconds from `coordinate` to the first layout, starting the worker included. */
export async function start(options) {
  const started = performance.now();
  const coordinator = coordinate(document.querySelector('#page'), options);
  window.coordinator = coordinator;
  await coordinator.ready;
  const mountMs = performance.now() - started;
  for (const dialog of document.querySelectorAll('dialog')) sheet(dialog).open();
  await coordinator.settled();
  if (coordinator.thread !== 'worker') throw new Error('The scene does not run in the worker.');
  return mountMs;
}
