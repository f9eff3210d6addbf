import { createHarness } from '../dist/testing.js';
import { near, withoutErrors } from './compare.mjs';

export function barOf(children) {
  const rows = children.map(({ height, minHeight, flags = ['scroll'] }) => ({
    height,
    minHeight,
    options: { scrollFlags: flags.join(' ') },
  }));
  return { id: 'bar', behavior: 'app-bar', parts: { rows } };
}

function open(children, listRange) {
  return withoutErrors(createHarness({ listRange, children: [barOf(children), { behavior: 'scrolling-view' }] }));
}

/** Android keeps this as a figure of its own. Here it is what it describes: how far the bar comes back down. */
function downScrollRange(children) {
  const page = open(children, 0);
  page.scroll(1e6);
  const collapsed = page.child('bar').y;
  page.scroll(-1e6);
  return page.child('bar').y - collapsed;
}

export default {
  cases(vector) {
    const page = open(vector.children, vector.contentRange);
    const bar = page.child('bar');
    near('totalScrollRange', bar.state.range, vector.totalScrollRange);
    near('downPreScrollRange', bar.state.quickReturnRange, vector.downPreScrollRange);
    near('downScrollRange', downScrollRange(vector.children), vector.downScrollRange);

    vector.steps.forEach((step, index) => {
      const snaps = page.requestedScrolls.length;
      if (step.stop) page.stop();
      else page.scroll(step.scroll);
      near(`step ${index}: offset`, bar.y, step.offset);
      near(`step ${index}: contentScroll`, page.listScroll, step.contentScroll);
      near(`step ${index}: snapMs`, page.requestedScrolls[snaps]?.duration ?? 0, step.snapMs ?? 0, 1);
    });
    withoutErrors(page);
  },
};
