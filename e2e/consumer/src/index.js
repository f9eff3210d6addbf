// An app as a user would write it, except that the test chooses how it starts.
import '@scrollwork/dom/style.css';
import '@scrollwork/loading/style.css';
import { coordinate } from '@scrollwork/dom';
import { LoadingHelper } from '@scrollwork/loading';

const fallback = () => import('./behaviors.js');

window.app = {
  coordinate,
  LoadingHelper,
  options: {
    stock: {},
    hosted: { worker: new URL('@scrollwork/dom/worker.js', import.meta.url) },
    own: { worker: () => new Worker(new URL('./behaviors.js', import.meta.url), { type: 'module' }), fallback },
    stockOnMain: { worker: false },
    ownOnMain: { worker: false, fallback },
  },
};
