// The same kind of app without Scrollwork. It has a chunk and a worker, so it holds the bundler's own code for those.
window.coordinator = {
  ready: import('./chunk.js'),
  worker: new Worker(new URL('./chunk.js', import.meta.url), { type: 'module' }),
};
