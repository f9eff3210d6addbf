// What demos get for `@scrollwork/dom`: the library, except that the gallery hears of each coordinator. So a demo's
// source needs no line that a real page would not have.
import { coordinate as start } from '/scrollwork/dom/browser.js';

export * from '/scrollwork/dom/browser.js';

window.coordinators = [];

// Here, so that it runs in the demo's own window when that is a frame.
window.openInspector = async () => {
  const { inspect } = await import('/scrollwork/dom/inspector.js');
  const root = document.querySelector('[data-coordinator]');
  return root ? inspect(root) : undefined;
};

export function coordinate(root, options) {
  const coordinator = start(root, options);
  window.coordinators.push(coordinator);
  coordinator.ready.then(() => dispatchEvent(new Event('gallery:coordinated')));
  return coordinator;
}
