// The monkey's page, which has every feature. Its script is app.js.
import { WATCH } from '../../support/complaints.js';

/** The CSS that makes each kind of element the scroller. */
export const SCROLLERS = {
  document: '',
  root: '#root { height: 100dvh; overflow: auto }',
  list: '#root { height: 100dvh } #list { height: 100%; overflow: auto }',
  pager: '#root { height: 100dvh } #list { height: 100%; overflow: auto }',
};

const STYLESHEETS = ['dom/dist/style', 'dom/dist/theme', 'loading/dist/style']
  .map((name) => `<link rel="stylesheet" href="/packages/${name}.css">`)
  .join('');

// The padding leaves a strip beside the rows, where the checks can touch the content itself.
const CSS = `
  body { margin: 0 }
  #content { padding: 0 50px }
  .row { height: 48px }
  #cover { height: 160px; min-height: 56px }
  #cover.tall { height: 220px }
  #dialog-panel, #modal-panel { height: 300px }
  #dialog-panel.tall, #modal-panel.tall { height: 1200px }
  .gone { display: none !important }`;

const rowPair = (index) => `
  <div id="actions-${index}" data-layout-behavior="swipe-actions">
    <div class="row"></div>
    <div data-swipe-actions="start"><button>Keep</button></div>
    <div data-swipe-actions="end"><button>Drop</button></div>
  </div>
  <div id="dismiss-${index}" class="row" data-layout-behavior="swipe-dismiss" tabindex="0"></div>`;

const DAY = '<section style="height: 700px"><h2 data-layout-behavior="sticky">Day</h2></section>';

const LIST = `
  <div id="list"><div id="content">
    <input id="field">
    <div id="rows">${[0, 1, 2].map(rowPair).join('')}</div>
    <div><div id="loaded"><input id="loaded-field"></div></div>
    ${DAY.repeat(3)}
  </div></div>`;

const PAGER = `
  <div id="pages" data-layout-behavior="pager">${LIST}<div><div style="height: 900px"></div></div><div></div></div>`;

const FLOATS = `
  <nav id="nav" data-layout-behavior="hide-on-scroll" style="height: 56px"></nav>
  <button id="fab" data-layout-behavior="fab">+</button>
  <div id="peek" data-layout-behavior="bottom-sheet" data-peek-height="120" data-hideable aria-label="Peek">
    <section style="height: 420px">
      <input id="peek-field">
      <div style="height: 340px; overflow: auto"><div style="height: 1200px"></div></div>
    </section>
  </div>
  <dialog id="dialog" data-layout-behavior="bottom-sheet" data-skip-collapsed aria-label="Dialog">
    <section id="dialog-panel"><input id="dialog-field"></section>
  </dialog>
  <div id="modal" data-layout-behavior="bottom-sheet" data-modal data-skip-collapsed aria-label="Modal">
    <section id="modal-panel"><input id="modal-field"></section>
  </div>
  <div id="side" data-layout-behavior="side-sheet"><section><button>Side</button></section></div>
  <dialog id="drawer" data-layout-behavior="drawer" data-swipe-to-open aria-label="Drawer">
    <section style="width: 260px"><button>Home</button></section>
  </dialog>`;

export const markup = (scroller) => `
  ${WATCH}${STYLESHEETS}
  <style>${CSS} ${SCROLLERS[scroller]}</style>
  <div id="root" data-coordinator>
    <header id="bar" data-layout-behavior="app-bar">
      <div id="cover" data-scroll-flags="scroll exitUntilCollapsed" data-content-scrim="navy">
        <div data-collapse-mode="parallax"></div>
        <div data-collapse-mode="pin" style="height: 56px"><input id="bar-field"></div>
        <h1 data-collapse-mode="title">Title</h1>
      </div>
      <div id="strip" data-layout-behavior="tabs" ${scroller === 'pager' ? 'data-pager="pages"' : ''}>
        <button>One</button><button>Two</button><button>Three</button>
      </div>
    </header>
    <main id="main" data-layout-behavior="scrolling-view">${scroller === 'pager' ? PAGER : LIST}</main>
    ${FLOATS}
  </div>
  <script type="module">
    import * as app from '/e2e/pages/monkey/app.js';
    import * as checks from '/e2e/pages/monkey/checks.js';
    Object.assign(window, { app, checks });
    app.actions.start();
  </script>`;
