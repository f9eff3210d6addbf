// A heavy React page whose one button brings a magenta sheet or toast up from the bottom.
import { ROW_CSS } from '../pages/heavy/rows.js';

/** Each library's script in pages/taps/. */
const SCRIPTS = { Scrollwork: 'scrollwork', vaul: 'vaul', 'Base UI': 'base-ui', sonner: 'sonner' };

export const BUTTON = { x: 250, y: 28 };

const OUR_STYLESHEETS = ['style', 'theme']
  .map((file) => `<link rel="stylesheet" href="/packages/dom/dist/${file}.css">`)
  .join('');

/** `thing` is `sheet` or `snackbar`. */
export const tapPage = (library, thing, elements) => `<!doctype html>
  <meta name="viewport" content="width=device-width">${library === 'Scrollwork' ? OUR_STYLESHEETS : ''}
  <style>${ROW_CSS}
    * { scrollbar-width: none } body { margin: 0 } main { position: relative }
    .sticky { position: sticky; top: 0; z-index: 1; background: #eee }
    #tap { display: block; width: 100%; height: 56px }
    .scrim { position: fixed; inset: 0; z-index: 2; background: rgb(0 0 0 / 0.32) }
    .panel { box-sizing: border-box; height: 300px } .panel, .scrollwork-snackbar { background: #f0f }
  </style>
  <div id="app"></div>
  <script type="module">
    import { ${thing} as start } from '/apps/bench/pages/taps/${SCRIPTS[library]}.js';
    window.started = Promise.resolve(start(${elements}));
    // An event's time is when the input reached the browser, however long the page then took to hear of it.
    addEventListener('pointerup', ({ timeStamp }) => (window.liftedAt = Date.now() - (performance.now() - timeStamp)), true);
  </script>`;
