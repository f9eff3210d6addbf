// A collapsing row that React renders. `render` changes it at once.
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

function Page({ picture, multiplier, badge }) {
  const row = h(
    'div',
    { id: 'row', 'data-scroll-flags': 'scroll exitUntilCollapsed', style: { height: 200, minHeight: 56 } },
    badge && h('b', { 'data-collapse-mode': 'none' }, 'New'),
    h('div', { key: picture, id: 'picture', 'data-collapse-mode': 'parallax', 'data-parallax-multiplier': multiplier }),
    h('h1', { 'data-collapse-mode': 'title' }, `Picture ${picture}`),
  );
  return h(
    'div',
    { id: 'page', 'data-coordinator': '' },
    h('header', { 'data-layout-behavior': 'app-bar' }, row),
    h('main', { 'data-layout-behavior': 'scrolling-view' }, h('p', { style: { height: 3000 } })),
  );
}

const root = createRoot(document.querySelector('#app'));
window.render = (props) => flushSync(() => root.render(h(Page, props)));
