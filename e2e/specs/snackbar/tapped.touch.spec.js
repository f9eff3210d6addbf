import { openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

test('a snackbar that was tapped still times out', async ({ driver }) => {
  await openScene(driver);
  await driver.evaluate(() => {
    addEventListener('click', ({ target }) => (window.wasTapped = Boolean(target.closest('.scrollwork-snackbar'))));
    sw.snackbar($('#page'), { text: 'Saved', duration: 3000 })
      .show()
      .then((reason) => Object.assign(window, { reason }));
    return page.settled();
  });
  await driver.tap('.scrollwork-snackbar');
  await driver.waitFor(() => window.wasTapped);
  await driver.waitFor(() => window.reason === 'timeout');
});

test('the second tap of a double tap on Undo does not reach the page under it', async ({ driver }) => {
  const scene = await openScene(driver, { css: 'html { touch-action: manipulation }' });
  await scene.change(() => {
    window.log = [];
    window.clicks = 0;
    // All taps seem to come at one moment, however slow the machine is.
    Object.defineProperty(PointerEvent.prototype, 'timeStamp', { get: () => 0 });
    addEventListener('click', () => clicks++, true);
    $('#view').addEventListener('click', () => log.push('page'));
    const action = { label: 'Undo', onClick: () => log.push('undone') };
    sw.snackbar($('#page'), { text: 'Archived', action, duration: 'indefinite' }).show();
  });
  const { x, y } = await scene.rect('.scrollwork-snackbar-action');
  await driver.tap({ x: x + 10, y: y + 10 });
  await driver.waitFor(() => !$('.scrollwork-snackbar'));
  await driver.tap({ x: x + 14, y: y + 6 });
  await driver.waitFor(() => clicks === 2);
  expect(await driver.evaluate(() => log)).toEqual(['undone']);
});
