import { openScene } from '../../pages/scene.js';
import { test } from '../../support/test.js';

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
