// Which specs run when, and where.

const inSpecs = (...paths) => paths.map((path) => `**/specs/${path}${path.endsWith('/') ? '*' : ''}.spec.js`);

/** Real fingers run these, and nothing else does. */
export const ON_TOUCH_SCREEN = '**/*.touch.spec.js';

/** Those of them that run once more in Firefox, with its scroll timelines on. These features ask whether there are any. */
export const WITH_FIREFOX_TIMELINES = inSpecs('app-bar/*.touch', 'sheets/*.touch', 'sticky/*.touch');

/** What `npm test` runs in Chromium. It has every feature, and has to stay within about two minutes. */
export const QUICK = inSpecs(
  'app-bar/collapsing',
  'app-bar/dragging',
  'app-bar/scrollers',
  'behaviors/examples',
  'bottom-bar/',
  'docs/readme',
  'fab/',
  'layout/',
  'loading/decor',
  'loading/load',
  'loading/views',
  'pull-to-refresh/pull-to-refresh',
  'react/react',
  'routes/hidden-and-moved',
  'runtime/threads',
  'sheets/bottom-sheet',
  'sheets/modal-and-side',
  'sheets/presentation',
  'sheets/snap-points',
  'snackbar/',
  'sticky/',
  'swipe/actions',
  'swipe/swipe',
  'tabs/sections',
  'tabs/tabs',
  'vue/',
);

/** These run in Chromium alone. To say so of a single test, give it `{ tag: '@once' }`. */
export const RUN_ONCE = inSpecs(
  // They test logic, messages or tools, which are the same in every engine.
  'docs/markup',
  'gallery/',
  'hosts/node',
  'loading/gallery',
  'loading/load',
  'loading/views',
  'packages/',
  'react/controlled',
  'react/hidden',
  'react/routes',
  'runtime/absurd-values',
  'runtime/bad-input',
  'runtime/diagnostics',
  'runtime/inspector',
  'vue/',
  // Only Chromium has what they count or use.
  'behaviors/thresholds',
  'heavy/',
  'inbox/soak',
  'loading/heavy',
  'monkey/',
);
