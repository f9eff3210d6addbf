import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

test('a bottom bar leaves and returns in step with the app bar', async ({ driver }) => {
  const floats = '<nav id="nav" data-layout-behavior="hide-with-app-bar" style="height: 80px">Home</nav>';
  const scene = await openScene(driver, { rows: QUICK_RETURN, floats });
  const look = async () => [(await scene.rect('#nav')).top, await scene.attribute('#nav', 'data-state')];
  await scene.scrollTo(500);
  expect(await look()).toEqual([700, 'hidden']);
  await scene.scrollTo(472);
  expect(await look()).toEqual([660, 'shown']);
});
