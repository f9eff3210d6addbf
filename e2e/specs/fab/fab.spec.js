import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const fab = (attributes) => `<button id="fab" data-layout-behavior="fab" ${attributes}>+</button>`;
const look = (driver) =>
  driver.evaluate(() => {
    const { visibility, opacity } = getComputedStyle($('#fab'));
    return [visibility, opacity, $('#fab').inert];
  });
const SHOWN = ['visible', '1', false];
const AWAY = ['visible', '0', false];
const HIDDEN = ['hidden', '0', true];

test('an anchored FAB rides the bar, hides when that collapses, and stays hidden once the app has hidden it', async ({
  driver,
}) => {
  const scene = await openScene(driver, { floats: fab('data-anchor="bar" data-anchor-gravity="bottom end"') });
  await scene.scrollTo(87);
  expect(await scene.rect('#fab')).toMatchObject({ top: 85, height: 56, right: (await scene.rect('#bar')).right - 16 });
  await scene.scrollTo(88);
  expect(await look(driver)).toEqual(AWAY);
  await scene.scrollTo(0);
  expect(await look(driver)).toEqual(SHOWN);
  await scene.change(() => sw.fab($('#fab')).hide());
  await scene.scrollTo(300);
  await scene.scrollTo(0);
  expect(await look(driver)).toEqual(HIDDEN);
  await scene.change(() => sw.fab($('#fab')).show());
  expect(await look(driver)).toEqual(SHOWN);
});

test('a mini FAB sits in the corner, and scales away on scroll only if asked to', async ({ driver }) => {
  const scene = await openScene(driver, {
    rows: QUICK_RETURN,
    floats: fab('data-fab-size="Mini" data-hide-on-scroll="false"'),
  });
  await scene.wheel(300);
  expect(await scene.rect('#fab')).toMatchObject({ width: 40, bottom: 684 });
  await scene.change(() => sw.configure($('#fab'), { hideOnScroll: true }));
  await scene.wheel(300);
  expect(await look(driver)).toEqual(AWAY);
  expect((await scene.rect('#fab')).width).toBeCloseTo(16, 0);
  await scene.wheel(-200);
  expect(await look(driver)).toEqual(SHOWN);
});
