// A page with a <Suspense> boundary in each kind of place, all of which hydrate after the layout.
import { CoordinatorLayout, useCoordinator } from '@scrollwork/react';
import { createElement as h, lazy, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';

const named = (behavior, props) => ({ 'data-layout-behavior': behavior, ...props });

function Reporter() {
  window.page = useCoordinator();
  return null;
}

function App({ Last }) {
  // React has been through the first child by when it finds that it has to wait, and goes through it again later.
  const late = (child) => h(Suspense, null, child, h(Last));
  const row = { id: 'row', 'data-scroll-flags': 'scroll exitUntilCollapsed', style: { height: 200, minHeight: 56 } };
  const tabs = h(
    'div',
    named('tabs'),
    h('button', { id: 'tab', type: 'button' }, 'One'),
    h('button', { type: 'button' }, 'Two'),
  );
  const list = h(
    'div',
    { id: 'list', style: { height: '100%', overflow: 'auto' } },
    late(tabs),
    h('p', { style: { height: 3000 } }),
  );
  return h(
    CoordinatorLayout,
    { style: { height: '100vh' } },
    h(
      'header',
      named('app-bar', { id: 'bar' }),
      late(h('div', row, h('h1', { 'data-collapse-mode': 'title' }, 'Title'))),
    ),
    h('main', named('scrolling-view'), late(list)),
    late(h('button', { ...named('fab'), id: 'fab', type: 'button' }, '+')),
    h('div', named('bottom-sheet', { 'data-peek-height': 40 }), late(h('section', { style: { height: 300 } }))),
    h(Reporter),
  );
}

const Nothing = () => null;
const arrival = new Promise((resolve) => Object.assign(window, { arrive: () => resolve({ default: Nothing }) }));
const container = document.querySelector('#app');
container.innerHTML = renderToString(h(App, { Last: Nothing }));
window.lateMarkup = () =>
  ['#row', '#list', '#fab', 'section'].map((selector) => container.querySelector(selector).outerHTML);
// React 18 objects to layout effects on the server, which this page only plays.
complaints.length = 0;
window.served = lateMarkup();
hydrateRoot(container, h(App, { Last: lazy(() => arrival) }));
