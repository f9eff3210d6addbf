// Two heavy pages. Each has one markup, which is laid out either by Scrollwork or by plain CSS.
import { ROW_CSS, rowsOf } from '../pages/heavy/rows.js';

const SHARE_IN_THE_SHEET = 0.2;

const STYLESHEETS = ['dom/dist/style', 'dom/dist/theme', 'loading/dist/style', 'loading/dist/scrolling']
  .map((file) => `<link rel="stylesheet" href="/packages/${file}.css">`)
  .join('');

const SHARED_CSS = `${ROW_CSS}
  * { scrollbar-width: none } body { margin: 0 }
  #count { display: inline-block; width: 40px } #card, #waiting { height: 120px } #bottom { height: 64px }`;

const BY_HAND_CSS = `
  #page, main { position: relative }
  #bar { position: sticky; top: -144px; z-index: 10; background: #eee } #bar h1 { margin: 0 }
  #pinned { position: sticky; top: 0 }
  #fab { position: absolute; top: 172px; right: 16px; z-index: 23; width: 56px; height: 56px }
  #bottom, .toast { position: fixed; inset: auto 0 0; z-index: 22; background: #eee }
  .toast { padding: 14px 16px 78px }
  #sheet { position: fixed; inset: 0; z-index: 30; overflow: auto; background: #eee; transform: translateY(calc(100% - 80px)) }
  #modal { inset: auto 0 0; width: auto; max-width: none; margin: 0; padding: 0; border: 0 }
  #refresh { position: fixed; top: 224px; left: calc(50% - 20px); z-index: 9 }
  .spinner { box-sizing: border-box; width: 40px; height: 40px; border: 4px solid; border-top-color: transparent;
    border-radius: 50%; animation: spin 1s linear infinite }
  @keyframes spin { to { transform: rotate(1turn) } }
  #tabs { position: relative; display: flex; height: 48px } #tabs > button { flex: 1 }
  #indicator { position: absolute; bottom: 0; width: 50%; height: 3px; background: #333 }
  #pager { display: flex; height: calc(100vh - 104px); overflow: auto hidden; scroll-snap-type: x mandatory }
  #pager > section { flex: 0 0 100%; overflow: hidden auto; scroll-snap-align: start }`;

const barFabAndSheet = (elements, card = '') => `
  <header id="bar" data-layout-behavior="app-bar">
    <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 200px; min-height: 56px">
      <div id="pinned" data-collapse-mode="pin" style="height: 56px"><span id="count">0</span></div>
      <h1 data-collapse-mode="title">Mail</h1>
    </div>
  </header>
  <main data-layout-behavior="scrolling-view">${card}
    <div id="list">${rowsOf(elements * (1 - SHARE_IN_THE_SHEET), 'data-layout-behavior="swipe-dismiss"')}</div>
  </main>
  <button id="fab" data-layout-behavior="fab" data-anchor="bar" data-anchor-gravity="bottom end">+</button>
  <div id="sheet" data-layout-behavior="bottom-sheet" data-peek-height="80">
    <section aria-label="Drafts">${rowsOf(elements * SHARE_IN_THE_SHEET)}</section>
  </div>`;

const BODIES = {
  barFabAndSheet: (elements) => barFabAndSheet(elements),

  list: (elements) => `${barFabAndSheet(elements, '<div id="card">Today</div>')}
    <nav id="bottom" data-layout-behavior="hide-on-scroll"></nav>
    <dialog id="modal" data-layout-behavior="bottom-sheet" data-skip-collapsed aria-label="Share">
      <section style="height: 300px"><button>Copy link</button></section>
    </dialog>`,

  pager: (elements, withUs) => `
    <header id="bar" data-layout-behavior="app-bar">
      <div data-scroll-flags="scroll enterAlways" style="height: 56px">Mail</div>
      <div id="tabs" data-layout-behavior="tabs" data-pager="pager" aria-label="Folders">
        <button>Inbox</button><button>Sent</button>${withUs ? '' : '<i id="indicator"></i>'}
      </div>
    </header>
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">
      <section>${rowsOf(elements / 2)}</section><section ${withUs ? '' : 'inert'}>${rowsOf(elements / 2)}</section>
    </div></main>`,
};

/** The page loads its side's script as `window.side`, and the ways to drive it as `window.perform`. It calls neither. */
export const heavyPage = (name, elements, withUs) => `<!doctype html>
  <meta name="viewport" content="width=device-width">${withUs ? STYLESHEETS : ''}
  <style>${SHARED_CSS}${withUs ? '' : BY_HAND_CSS}</style>
  <div id="page" data-coordinator>${BODIES[name](elements, withUs)}</div>
  <script type="module">
    import { performer } from '/apps/bench/pages/heavy/perform.js';
    import * as side from '/apps/bench/pages/heavy/${withUs ? 'with-us' : 'by-hand'}.js';
    Object.assign(window, { side, perform: performer(side), started: true });
  </script>`;
