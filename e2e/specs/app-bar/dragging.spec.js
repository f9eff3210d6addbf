import { collapsingRow, openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const point = (y, x = 400) => ({ x, y });

test.describe('a bar outside its scroller', () => {
  const bottom = async (scene) => scene.settled().then(async () => Math.round((await scene.rect('#bar')).bottom));

  for (const pointer of ['touch', 'mouse']) {
    test(`can be dragged by ${pointer}, but not on into the list or while that is scrolled`, async ({ driver }) => {
      const scene = await openScene(driver, { scroller: 'list' });
      await driver.drag(point(190), point(130), { pointer });
      expect(await bottom(scene)).toBe(140);
      await driver.drag(point(135), point(5), { pointer });
      expect([await bottom(scene), await scene.position()]).toEqual([56, 144]);
      await scene.scrollTo(500);
      await driver.drag(point(5, 300), point(50, 300), { pointer });
      expect([await bottom(scene), await scene.position()]).toEqual([56, 500]);
    });
  }

  test('can be flung', async ({ driver }) => {
    const scene = await openScene(driver, { scroller: 'list' });
    // The events are real. Their timestamps are evened out, since a slow machine would make any flick a slow one.
    await driver.evaluate(() => {
      let time = 0;
      for (const type of ['pointerdown', 'pointermove', 'pointerup']) {
        addEventListener(
          type,
          (event) =>
            Object.defineProperties(event, {
              timeStamp: { value: 5 * ++time },
              getCoalescedEvents: { value: () => [] },
            }),
          true,
        );
      }
    });
    await driver.drag(point(190), point(150), { pointer: 'mouse', steps: 4, fling: true });
    expect([await bottom(scene), await scene.position()]).toEqual([56, 144]);
  });

  test('takes the wheel, and snaps after it', async ({ driver }) => {
    const scene = await openScene(driver, {
      scroller: 'list',
      rows: collapsingRow().replace('exitUntilCollapsed', 'exitUntilCollapsed snap'),
    });
    await driver.wheel(400, 100, 0, 100);
    await driver.waitFor(() => scroller().scrollTop > 0);
    expect(await bottom(scene)).toBe(56);
  });
});
