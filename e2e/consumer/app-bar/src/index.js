// An app that pays only for its app bar.
import '@scrollwork/dom/styles/flow.css';
import '@scrollwork/dom/styles/app-bar.css';
import { coordinate } from '@scrollwork/dom';

window.coordinator = coordinate(document.querySelector('#page'), {
  worker: () => new Worker(new URL('./behaviors.js', import.meta.url), { type: 'module' }),
  fallback: () => import('./behaviors.js'),
});
