import { createHarness } from '../dist/testing.js';
import { barOf } from './app-bar.mjs';
import { sheetOf } from './bottom-sheet.mjs';
import { near, ROUNDING, same, withoutErrors } from './compare.mjs';

const fabOn = (anchor, more) => ({ id: 'fab', behavior: 'fab', width: 56, height: 56, options: { anchor }, ...more });

export default {
  cases({ parent, anchor, child, margins, gravity, anchorGravity, rtl, rect }) {
    const target = {
      x: anchor.left,
      y: anchor.top,
      width: anchor.right - anchor.left,
      height: anchor.bottom - anchor.top,
    };
    const options = { anchor: 'target', gravity: gravity.join(' '), anchorGravity: anchorGravity.join(' ') };
    const children = [
      { id: 'target', ...target },
      { id: 'child', ...child, margin: margins, options },
    ];
    const { bounds } = withoutErrors(createHarness({ ...parent, rtl, children })).child('child');
    for (const side of Object.keys(rect)) near(side, bounds[side], rect[side], ROUNDING);
  },

  fabOnAppBarCases({ appBarMinHeight, children, threshold, samples }) {
    const bar = { ...barOf(children), minHeight: appBarMinHeight };
    const page = withoutErrors(createHarness({ children: [bar, fabOn('bar')] }));
    const { height } = page.child('bar').box;
    const edge = [{ offset: threshold - height, visible: false }];
    if (threshold < height) edge.push({ offset: threshold + 1 - height, visible: true });
    for (const { offset, visible } of [...samples, ...edge]) {
      page.scroll(-offset - page.position);
      same(`at ${offset}: visible`, page.data('fab').state === 'shown', visible);
    }
  },

  fabOnSheetCases({ fabHeight, fabTopMargin, samples }) {
    const height = Math.max(...samples.map(({ sheetTop }) => sheetTop)) + 1;
    const children = [
      sheetOf(height, { peekHeight: 1 }),
      fabOn('sheet', { height: fabHeight, margin: { top: fabTopMargin } }),
    ];
    const page = withoutErrors(createHarness({ height, children }));
    for (const { sheetTop, visible } of samples) {
      page.scrollChild('sheet', height - 1 - sheetTop);
      same(`at ${sheetTop}: visible`, page.data('fab').state === 'shown', visible);
    }
  },
};
