// Screens for the specs on routes, and a router as small as one can be.
import { collapsingRow, html } from './scene.js';

export const lines = (count, name = 'Line') =>
  Array.from({ length: count }, (_, index) => `<p class="line">${name} ${index}</p>`).join('');

export const CSS = '* { scrollbar-width: none } .line { height: 50px; margin: 0 }';

const bar = (more = '') => `<header id="bar" data-layout-behavior="app-bar">${collapsingRow()}${more}</header>`;

export const listScreen = (content = lines(60)) =>
  `${bar()}<main id="view" data-layout-behavior="scrolling-view"><div id="list">${content}</div></main>`;

export const pagerScreen = (attributes = '') => `
  ${bar(`<div id="tabs" data-layout-behavior="tabs" data-pager="pager" aria-label="Sections">
    <button>One</button><button>Two</button><button>Three</button></div>`)}
  <main id="view" data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager" ${attributes}>
    ${[0, 1, 2].map((index) => `<section id="page-${index}">${lines(60, `Page ${index}, line`)}</section>`).join('')}
  </div></main>`;

/**
 * A page whose `go(name)` adds a history entry and renders `screens[name]`, as Back and Forward do too. With `shell`, one
 * coordinator stays and its children change. Otherwise each screen gets its own. `afterRender(name)` is the app's, if set.
 */
export function routerPage({ screens, scroller = 'document', shell = false, options = '{}', css = '' }) {
  const router = `<script type="module">
    const screens = ${JSON.stringify(screens)};
    function render() {
      const name = new URLSearchParams(location.search).get('at') ?? 'home';
      if (${shell} && window.page) $('#page').innerHTML = screens[name];
      else {
        window.page?.destroy();
        $('#app').innerHTML = '<div id="page" data-coordinator>' + screens[name] + '</div>';
        start();
      }
      window.shown = name;
      window.afterRender?.(name);
    }
    window.go = (name, hash = '') => { history.pushState(null, '', '?at=' + name + hash); render(); };
    addEventListener('popstate', () => (new URLSearchParams(location.search).get('at') ?? 'home') === shown || render());
    render();
  </script>`;
  return html({ body: '<div id="app"></div>', css: CSS + css, scroller, options, start: false }) + router;
}
