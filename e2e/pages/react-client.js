import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { app, probe } from './react-app.js';

const container = document.querySelector('#app');

Object.assign(window, {
  probe,
  set: (changes) => flushSync(() => probe.set(changes)),
  start(initial) {
    if (container.hasChildNodes()) {
      window.root = hydrateRoot(container, app(initial));
    } else {
      window.root = createRoot(container);
      root.render(app(initial));
    }
  },
});
