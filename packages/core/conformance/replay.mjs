import anchor from './anchor.mjs';
import appBar from './app-bar.mjs';
import bottomSheet from './bottom-sheet.mjs';
import collapsing from './collapsing.mjs';
import fling from './fling.mjs';
import swipeDismiss from './swipe-dismiss.mjs';

/** For each kind of file, a check for each of its arrays. A check throws at the first difference. */
export const SUITES = {
  'app-bar': appBar,
  collapsing,
  anchor,
  'bottom-sheet': bottomSheet,
  'swipe-dismiss': swipeDismiss,
  fling,
};

export function replay(name, recording) {
  let passed = 0;
  const failures = [];
  for (const [group, check] of Object.entries(SUITES[name])) {
    for (const vector of recording[group] ?? []) {
      try {
        check(vector);
        passed++;
      } catch (error) {
        failures.push(`${vector.name}: ${error.message}`);
      }
    }
  }
  return { passed, failures };
}
