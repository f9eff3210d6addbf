// Runs in the page. All that an app does to the monkey's page: commands, and changes to the DOM.
import * as sw from '/packages/dom/dist/browser.js';
import { crossFade, LoadingHelper } from '/packages/loading/dist/browser.js';

const byId = (top) => Object.fromEntries([top, ...top.querySelectorAll('[id]')].map((each) => [each.id, each]));

/** The page's elements by id, including those that have been removed. */
export const live = byId(document.querySelector('#root'));
/** A copy that gets the same changes but is never coordinated. After `destroy`, the page has to equal it. */
export const twin = byId(live.root.cloneNode(true));

/** Promises of the library's that have not settled, each as `{ name, sheet }`. */
export const pending = new Set();

/** What runs on the page, or null between `destroy` and `start`. */
export let running = null;

let puller;
let lastSnackbar;

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const scroller = () =>
  [live.list, live.root].find((each) => /auto|scroll/.test(getComputedStyle(each).overflowY)) ??
  document.scrollingElement;

function watch(promise, name, sheet) {
  const entry = { name, sheet };
  pending.add(entry);
  promise.finally(() => pending.delete(entry));
}

const inBoth = (change) => [live, twin].forEach(change);

export const actions = {
  start() {
    if (running) return;
    const page = sw.coordinate(live.root);
    watch(page.ready, 'ready');
    puller = sw.pullToRefresh(live.root, () => sleep(150));
    running = { page, helper: new LoadingHelper(live.loaded, { animation: crossFade }) };
  },
  destroy() {
    running?.page.destroy();
    running?.helper.destroy();
    running = null;
  },
  restart() {
    actions.destroy();
    actions.start();
  },

  open: (id) => watch(sw.sheet(live[id]).open(), `open() of #${id}`, live[id]),
  close: (id) => sw.sheet(live[id]).close(),
  requestClose: (id) => sw.sheet(live[id]).requestClose(),
  setState: (id, state, animate) => sw.sheet(live[id]).setState(state, { animate }),
  showSnackbar(duration) {
    lastSnackbar = sw.snackbar(live.root, { text: 'Saved', duration, action: { label: 'Undo' } });
    watch(lastSnackbar.show(), 'show()');
  },
  dismissSnackbar: () => lastSnackbar?.dismiss(),
  refresh: () => watch(puller.refresh(), 'refresh()'),
  load(ms, fails) {
    const request = () => sleep(ms).then(() => fails && Promise.reject(new Error('Offline')));
    if (running) watch(running.helper.load(request, { delay: 20, minDuration: 50 }), 'load()');
  },
  setExpanded: (expanded, animate) => sw.appBar(live.bar).setExpanded(expanded, { animate }),
  fab: (command) => sw.fab(live.fab)[command](),
  selectTab: (index, animate) => sw.tabs(live.strip).select(index, { animate }),
  dismissRow: (id, animate) => sw.swipeDismiss(live[id]).dismiss({ animate }),
  undoRow: (id, animate) => sw.swipeDismiss(live[id]).undo({ animate }),
  openRow: (id, animate) => sw.swipeActions(live[id]).open('end', { animate }),
  closeRow: (id, animate) => sw.swipeActions(live[id]).close({ animate }),

  scroll: (top, behavior) => scroller().scrollTo({ top, behavior }),
  focus: (id) => live[id].focus(),
  block(ms) {
    for (const end = performance.now() + ms; performance.now() < end; );
  },

  setAttribute: (id, name, value) =>
    inBoth((all) => (value === null ? all[id].removeAttribute(name) : all[id].setAttribute(name, value))),
  insertRow: (where) =>
    inBoth(({ rows }) =>
      rows.insertAdjacentHTML(where, '<div class="row" data-layout-behavior="swipe-dismiss"></div>'),
    ),
  remove: (id) => inBoth((all) => all[id].remove()),
  /** To the end of its parent, which also brings back one that was removed. */
  move: (id) => inBoth((all) => (/-\d$/.test(id) ? all.rows : all.root).append(all[id])),
  hide: (id) => inBoth((all) => all[id].classList.add('gone')),
  unhide(id) {
    if (live[id].classList.contains('gone')) inBoth((all) => all[id].classList.remove('gone'));
  },
  reattach() {
    const next = live.root.nextSibling;
    live.root.remove();
    next.before(live.root);
  },
};
