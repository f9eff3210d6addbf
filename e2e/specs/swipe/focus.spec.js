import { focused, openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

test('a row that the keyboard dismisses passes the focus to the next, or else to the one before', async ({
  driver,
}) => {
  const content = ['a', 'b', 'c']
    .map((id) => `<p id="${id}" tabindex="0" data-layout-behavior="swipe-dismiss">Row</p>`)
    .join('');
  await openScene(driver, { content });
  await driver.evaluate(() => $('#a').focus());
  await driver.key('Tab');
  for (const next of ['c', 'a']) {
    await driver.key('Delete');
    expect(await focused(driver)).toBe(next);
  }
});
