// An app as a user would write it, except that the test chooses how it starts.
import '@scrollwork/dom/style.css';
import { coordinate } from '@scrollwork/dom';

const fallback = () => import('./behaviors.js');

window.app = {
  coordinate,
  // In the main bundle, it would bring that over the 244 KiB at which webpack warns.
  importLoading: () => import('./loading.js'),
  options: {
    stock: {},
    hosted: { worker: new URL('@scrollwork/dom/worker.js', import.meta.url) },
    own: { worker: () => new Worker(new URL('./behaviors.js', import.meta.url), { type: 'module' }), fallback },
    stockOnMain: { worker: false },
    ownOnMain: { worker: false, fallback },
  },
};
