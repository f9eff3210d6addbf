// An app with a misspelt attribute, a wrong value, and a behavior that has two faults.
import '@scrollwork/dom/style.css';
import { coordinate, sheet } from '@scrollwork/dom';

const root = document.querySelector('#page');
root.insertAdjacentHTML(
  'beforeend',
  '<p id="own" data-layout-behavior="flawed" data-gravty="top" data-keyline="x">A</p>',
);

// A command imports its page side, which `coordinate` also loads on demand. That must not make a bundler warn.
window.sheet = sheet;
window.errors = [];
root.addEventListener('scrollwork:error', (event) => {
  event.preventDefault();
  window.errors.push(event.detail.message);
});
window.coordinator = coordinate(root, {
  worker: () => new Worker(new URL('./behaviors.js', import.meta.url), { type: 'module' }),
  fallback: () => import('./behaviors.js'),
});
