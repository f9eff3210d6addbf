// What leaves the screen hands the keyboard's focus on.
import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { openSheet } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const focused = (driver) => driver.evaluate(() => page.settled().then(() => document.activeElement.id));

test('the focus turns with the page, unless it is outside the pager', async ({ driver }) => {
  const body = `<div id="page" data-coordinator><header id="bar" data-layout-behavior="app-bar">${QUICK_RETURN}</header>
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">
    <section id="one">One</section><section id="two">Two</section></div></main></div>`;
  const scene = await openScene(driver, { body });
  await driver.evaluate(() => $('#one').focus());
  await scene.change(() => sw.pager($('#pager')).select(1));
  expect(await focused(driver)).toBe('two');
  await driver.evaluate(() => $('#up').focus());
  await scene.change(() => sw.pager($('#pager')).select(0));
  expect(await focused(driver)).toBe('up');
});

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
