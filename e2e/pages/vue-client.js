import { Sheet } from '@scrollwork/vue';
import { createApp, createSSRApp, nextTick } from 'vue';
import { makeApp } from './vue-app.js';

window.start = (initial) => {
  const container = document.querySelector('#app');
  const { App, model, probe } = makeApp(initial, new Promise((resolve) => (window.load = resolve)));
  const app = (container.firstChild ? createSSRApp : createApp)(App);
  Object.assign(window, { app, model, probe });
  app.mount(container);
};

window.set = async (changes) => {
  Object.assign(model, changes);
  await nextTick();
  await probe.page.value.settled();
};

window.mountLoneSheet = () => createApp(Sheet).mount(document.createElement('div'));
