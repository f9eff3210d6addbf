import { openScene, QUICK_RETURN } from '../../pages/scene.js';

export const BOTTOM_BAR = '<nav id="nav" data-layout-behavior="hide-on-scroll" style="height: 64px">Home</nav>';
export const FAB = '<button id="fab" data-layout-behavior="fab">+</button>';

/** A page with a quick-return bar. It adds `edge`, which gives one side of each element, rounded. */
export async function openPage(driver, setup = {}, options) {
  const scene = await openScene(driver, { rows: QUICK_RETURN, ...setup }, options);
  const edge = (side, ...selectors) =>
    driver.evaluate(
      ([side, selectors]) => selectors.map((each) => Math.round(rect(each)[side]) + 0),
      [side, selectors],
    );
  return { ...scene, edge };
}

/** The same in mid-list, after a turn that has brought the bars back. */
export async function openReturned(driver, setup) {
  const scene = await openPage(driver, setup);
  await scene.scrollTo(1000);
  await scene.scrollTo(800);
  return scene;
}
