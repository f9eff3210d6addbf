import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

test('a bottom bar leaves in step with the app bar, and is out of the tab order once gone', async ({ driver }) => {
  const floats =
    '<nav id="nav" data-layout-behavior="hide-with-app-bar" style="height: 80px"><a id="home" href="#">Home</a></nav>';
  const scene = await openScene(driver, { rows: QUICK_RETURN, floats });
  const takesFocus = () =>
    driver.evaluate(() => $('#home').focus({ preventScroll: true }) ?? document.activeElement.id === 'home');
  await scene.scrollTo(500);
  expect([(await scene.rect('#nav')).top, await takesFocus(), await scene.attribute('#nav', 'aria-hidden')]).toEqual([
    700,
    false,
    'true',
  ]);
  await scene.scrollTo(472);
  expect([(await scene.rect('#nav')).top, await takesFocus(), await scene.attribute('#nav', 'aria-hidden')]).toEqual([
    660,
    true,
    null,
  ]);
});
