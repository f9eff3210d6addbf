import { focused } from '../../pages/scene.js';
import { openSheet } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

test('a side sheet that is not modal takes the focus when opened, and gives it back', async ({ driver }) => {
  await openSheet(driver, { behavior: 'drawer', inside: '<button id="first">First</button>' });
  await driver.evaluate(() => {
    $('#up').focus();
    void sheet.open();
  });
  expect(await focused(driver)).toBe('first');
  await driver.key('Escape');
  expect([await focused(driver), await driver.evaluate(() => sheet.state)]).toEqual(['up', 'hidden']);
});
