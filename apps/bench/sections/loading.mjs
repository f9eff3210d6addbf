// The loading package: its indicator during a freeze, and its size.
import { measureIndicatorFreeze } from '../loading/freeze.mjs';
import { measureLoadingSize } from '../loading/size.mjs';
import { count, kB, ms, table } from '../report/cells.mjs';

const report = ({ indicator, files }) =>
  [
    table(
      ['indicator, during a 2 s freeze', 'pictures a second', 'longest still'],
      Object.entries(indicator).map(([name, seen]) => [name, count(seen.picturesPerSecond), ms(seen.longestStillMs)]),
    ),
    table(
      ['file', 'gzipped'],
      Object.entries(files).map(([file, bytes]) => [`\`${file}\``, kB(bytes)]),
    ),
  ].join('\n\n');

export const loading = {
  once: true,

  measure: async (lab) => ({ indicator: await measureIndicatorFreeze(lab), files: measureLoadingSize() }),

  report,
  manual: report,
};
