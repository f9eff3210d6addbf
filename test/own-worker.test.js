// A worker that lists only some behaviors must not carry the others.
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';

/** The built core has a folder for each feature. */
const FEATURES = {
  'app-bar': ['appBar', 'scrollingView'],
  'bottom-bar': ['hideOnScroll', 'hideWithAppBar'],
  fab: ['fab'],
  'pull-to-refresh': ['pullToRefresh'],
  sheets: ['bottomSheet', 'sideSheet', 'drawer'],
  snackbar: ['snackbar'],
  sticky: ['sticky'],
  swipe: ['swipeDismiss', 'swipeActions'],
  tabs: ['tabs', 'pager'],
};

/** A FAB works out a collapsed row's height as the bar does, and a snackbar swipes as a row does. */
const SHARES_CODE_WITH = { fab: 'app-bar', snackbar: 'swipe' };

test.each(Object.entries(FEATURES))(
  'a worker for %s has no feature that it does not run, and no diagnostics',
  (feature, behaviors) => {
    const contents = `import { serveOnly, ${behaviors} } from './index.js'; serveOnly([${behaviors}]);`;
    const folder = `${root}packages/core/dist`;
    const options = {
      stdin: { contents, resolveDir: folder },
      absWorkingDir: folder,
      define: { 'process.env.NODE_ENV': '"production"' },
    };
    const [{ inputs }] = Object.values(
      buildSync({ ...options, bundle: true, write: false, metafile: true }).metafile.outputs,
    );
    const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
    expect(files.filter((file) => file.includes('diagnostics/'))).toEqual([]);
    const carried = Object.keys(FEATURES).filter((name) => files.some((file) => file.includes(`features/${name}/`)));
    expect(carried.filter((name) => name !== SHARES_CODE_WITH[feature])).toEqual([feature]);
  },
);
