// What the specs of each feature's gestures on the touch screen share.
import { expect } from '../support/test.js';

/** The options of `driver.drag` for the two ways to make each gesture. */
export const PACES = { slowly: { fling: false }, 'as a fling': { fling: true } };

/** A finger from one height to another, clear of what stands in the middle or a corner. */
export const dragUpOrDown = (driver, from, to, options) => driver.drag({ x: 150, y: from }, { x: 150, y: to }, options);

/** A finger along the height `y`. Its ends are mirrored if `dir` is "rtl". */
export function dragAcross(driver, from, to, { y, dir = 'ltr', ...options }) {
  const at = (x) => ({ x: dir === 'rtl' ? 500 - x : x, y });
  return driver.drag(at(from), at(to), options);
}

/** Like `expect`, for what `read` returns in the page once nothing moves. It polls, since fingers wait for nothing. */
export const expectAtRest = (driver, read, argument) =>
  expect.poll(
    async () => {
      await driver.still();
      await driver.evaluate(() => page.settled());
      return driver.evaluate(read, argument);
    },
    { intervals: [0] },
  );
