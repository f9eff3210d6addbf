// What demos get for `@scrollwork/dom`: the library, except that the gallery hears of each coordinator and of each
// change of options. So a demo's source needs no line that a real page would not have.
import { configure as setOptions, coordinate as start } from '/scrollwork/dom/browser.js';
import { forgetChanges, noteChange } from './changed-options.js';

export * from '/scrollwork/dom/browser.js';

const roots = new WeakMap();
const announce = () => dispatchEvent(new Event('gallery:coordinated'));

/** Those that are running, oldest first. */
window.coordinators = [];

// Here, so that it runs in the demo's own window when that is a frame.
window.openInspector = async () => {
  const { inspect } = await import('/scrollwork/dom/inspector.js');
  return inspect(roots.get(window.coordinators.at(-1)));
};

forgetChanges();

export function coordinate(root, options) {
  const coordinator = start(root, options);
  const destroy = coordinator.destroy.bind(coordinator);
  coordinator.destroy = () => {
    destroy();
    window.coordinators = window.coordinators.filter((other) => other !== coordinator);
    announce();
  };
  roots.set(coordinator, root);
  window.coordinators.push(coordinator);
  coordinator.ready.then(announce);
  return coordinator;
}

export function configure(element, options) {
  setOptions(element, options);
  for (const option of Object.keys(options)) noteChange(element, option);
}
