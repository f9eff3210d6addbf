import { focused, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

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

test('Enter follows a tab that is a link', async ({ driver }) => {
  const rows = '<div data-layout-behavior="tabs"><a id="near" href="#near-by">Near</a><a href="#saved">Saved</a></div>';
  const scene = await openScene(driver, { rows });
  await driver.click('#near');
  for (const key of ['ArrowRight', 'Enter']) {
    await scene.settled();
    await driver.key(key);
  }
  await driver.waitFor(() => location.hash !== '#near-by');
  expect(await driver.evaluate(() => location.hash)).toBe('#saved');
});
