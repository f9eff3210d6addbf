import { ROW_STYLE } from '../../pages/heavy.js';
import { openScene, THEME } from '../../pages/scene.js';
import { expect } from '../../support/test.js';
import { workDuring } from '../../support/work.js';

/** Rows of nine elements. Even the smaller has more than the limit, so to restyle only the rows is over it too. */
export const SIZES = [400, 1600];
export const MOST_RESTYLED = 300;
export const MOST_FORCED = 3;

/** A page with a `:has()` of its own makes the browser apply what ours invalidate to its elements too. */
const PAGE_STYLE = 'body:has(.modal-open) { overflow: hidden }';

/** Opens a scene with the theme, and adds the verbs that count its work. */
export async function openHeavy(driver, { css = '', ...setup }) {
  const scene = await openScene(driver, { head: THEME, css: ROW_STYLE + PAGE_STYLE + css, ...setup });
  /** Frames come first, or `settled` would be what lays out the page's own change. */
  const work = (action) =>
    workDuring(driver, async () => {
      await action();
      await driver.frames(3);
      await driver.evaluate(() => window.page?.settled?.());
    });
  const inPage = (change) => () => driver.evaluate(change);
  const within = (name, { restyled, forced, forcedBy }, mostForced, own = 0) => {
    expect.soft(restyled - own, `elements restyled by: ${name}`).toBeLessThanOrEqual(MOST_RESTYLED);
    expect.soft(forced, `layouts forced by: ${name} (${forcedBy.join('; ')})`).toBeLessThanOrEqual(mostForced);
  };
  return {
    ...scene,
    work: (change) => work(inPage(change)),
    /** For a change that moves nothing of ours. It may take the browser one layout of its own. */
    async isFree(name, change, ownLayouts = 1) {
      const done = await work(inPage(change));
      within(name, done, 0);
      expect.soft(done.layouts, `layouts after: ${name}`).toBeLessThanOrEqual(ownLayouts);
    },
    /** `own` is how many elements the page would restyle without us. */
    isCheap: async (name, change, own) => within(name, await work(inPage(change)), MOST_FORCED, own),
    /** For real input, which can take several steps of ours. */
    inputIsCheap: async (name, action, steps = 1) => within(name, await work(action), steps * MOST_FORCED),
  };
}
