// What demos get for `@scrollwork/dom`: the library, except that the gallery hears of each coordinator. So a demo's
// source needs no line that a real page would not have.
import { coordinate as start } from '/scrollwork/dom/browser.js';

export * from '/scrollwork/dom/browser.js';

window.coordinators = [];

export function coordinate(root, options) {
  const coordinator = start(root, options);
  window.coordinators.push(coordinator);
  coordinator.ready.then(() => dispatchEvent(new Event('gallery:coordinated')));
  return coordinator;
}
