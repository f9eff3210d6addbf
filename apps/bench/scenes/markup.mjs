import { ROW_CSS, rowsOf } from '../pages/heavy/rows.js';

/** Each library's script in pages/. */
const SCRIPTS = {
  Scrollwork: 'scrollwork',
  listener: 'listener',
  GSAP: 'gsap',
  Motion: 'motion',
  vaul: 'vaul',
  'pure-web-bottom-sheet': 'pure-web-bottom-sheet',
};

export const SCROLL_LIBRARIES = ['Scrollwork', 'Motion', 'GSAP', 'listener'];

export const bar = (row) => `<header id="bar" data-layout-behavior="app-bar">${row}</header>`;

export const view = (inside = '', behavior = 'scrolling-view') =>
  `<main data-layout-behavior="${behavior}"><div id="list"><div id="content">${inside}</div></div></main>`;

/** A peer's bar, and the content under it. */
export const fixedBar = (height, inside = '') =>
  `<header id="bar" class="moved" style="inset: 0 0 auto; height: ${height}px; overflow: clip">${inside}</header>
   <main style="padding-top: ${height}px"><div id="content"></div></main>`;

export const marker = (style) => `<i style="position: absolute; background: #f0f; ${style}"></i>`;

const CONTENT = '<div id="content">';
const HEAVY_ELEMENTS = 10_000;

function withRows(body) {
  if (!body.includes(CONTENT)) throw new Error('The scene has no content to put rows in.');
  return body.replace(CONTENT, CONTENT + rowsOf(HEAVY_ELEMENTS));
}

/** The same scene on a heavy page, for the peers too. The rows are not positioned, so the ruler and markers cover them. */
export const madeHeavy = ({ body, peerBody, ...scene }) => ({
  ...scene,
  body: withRows(body),
  peerBody: peerBody && withRows(peerBody),
});

/**
 * Overscroll is off sideways, where Chromium would go Back. Vertically that would keep WebKitGTK from scrolling.
 *
 * A scene has Scrollwork's `body` and `css`. One that is compared also has the peers' `peerBody`, and names the
 * function of their scripts that starts it. `before` is a script that runs ahead of any library.
 */
export function pageOf({ body, css = '', peerBody = '', peerStart, worker, before = '' }, library) {
  const ours = library === 'Scrollwork';
  return `<!doctype html><meta name="viewport" content="width=device-width">
    ${ours ? '<link rel="stylesheet" href="/packages/dom/dist/style.css">' : ''}
    <style>
      * { scrollbar-width: none } html { overscroll-behavior-x: none } body { margin: 0 }
      #bar { background: #cde } #content { position: relative; min-height: 4000px } ${ROW_CSS}
      .moved { position: fixed; z-index: 1; will-change: transform } ${ours ? css : ''}
    </style>
    <script>${before}</script>
    ${ours ? `<div id="page" data-coordinator>${body}</div>` : peerBody}
    <script type="module">
      import { ${ours ? 'start' : `${peerStart} as start`} } from '/apps/bench/pages/${SCRIPTS[library]}.js';
      window.started = Promise.resolve(start(${ours ? JSON.stringify({ worker }) : ''}));
    </script>`;
}

/** The worker with the gallery's example behaviors. */
export const EXAMPLES = '/apps/gallery/behaviors/worker.js';
