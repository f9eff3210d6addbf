// An app with a misspelt attribute, a wrong value, and a behavior that has two faults.
import '@scrollwork/dom/style.css';
import { coordinate } from '@scrollwork/dom';

const root = document.querySelector('#page');
root.insertAdjacentHTML(
  'beforeend',
  '<p id="own" data-layout-behavior="flawed" data-gravty="top" data-keyline="x">A</p>',
);

window.errors = [];
root.addEventListener('scrollwork:error', (event) => {
  event.preventDefault();
  window.errors.push(event.detail.message);
});
window.coordinator = coordinate(root, {
  worker: () => new Worker(new URL('./behaviors.js', import.meta.url), { type: 'module' }),
  fallback: () => import('./behaviors.js'),
});
