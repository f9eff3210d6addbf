import { createHarness } from '../dist/testing.js';
import { near, same, withoutErrors } from './compare.mjs';
import { finishAnimation, grab } from './finger.mjs';

function startSwipe({ width, direction, rtl, alphaStart, alphaEnd }) {
  const options = { swipeDirection: direction, startAlphaSwipeDistance: alphaStart, endAlphaSwipeDistance: alphaEnd };
  const page = withoutErrors(
    createHarness({ width, rtl, children: [{ id: 'row', behavior: 'swipe-dismiss', height: 48, options }] }),
  );
  const towardEnd = rtl ? -1 : 1;
  return { page, mouse: grab(page, 'row', 'x', /^end/i.test(direction) ? -towardEnd : towardEnd) };
}

export default {
  cases(vector) {
    const dragged = startSwipe(vector);
    for (const { dx, clampedDx, alpha } of vector.drags) {
      dragged.mouse.moveTo(dx, 0);
      near(`drag ${dx}: clampedDx`, dragged.page.view('row').x, clampedDx);
      near(`drag ${dx}: alpha`, dragged.page.view('row').opacity, alpha);
    }
    for (const { dx, vx, dismissed, finalDx, settleMs } of vector.releases) {
      const { page, mouse } = startSwipe(vector);
      const name = `release at ${dx} with ${vx}`;
      mouse.release(dx, 0, vx, 0);
      near(`${name}: settleMs`, finishAnimation(page, 'row'), settleMs, 1);
      near(`${name}: finalDx`, page.view('row').x, finalDx);
      same(
        `${name}: dismissed`,
        page.events.some(({ type }) => type === 'dismiss'),
        dismissed,
      );
    }
  },
};
