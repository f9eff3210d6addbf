import { expect, test } from '../../support/test.js';
import { CONTENT, openHelper } from './page.js';

for (const [scheme, settings] of Object.entries({ light: {}, dark: { reducedMotion: true, dark: true } })) {
  test(`axe finds nothing in any state in the ${scheme} scheme`, { tag: '@once' }, async ({ driverWith }) => {
    const driver = await driverWith(settings);
    await openHelper(driver, `<style>html, #count { background: Canvas; color: CanvasText }</style>${CONTENT}`);
    await driver.evaluate(
      () => void setToolbar(content, 'Title', { back: true, actions: [{ label: 'Edit', onClick() {} }] }),
    );
    for (const [type, data] of [
      ['content'],
      ['loading', { progress: 0.4 }],
      ['skeleton'],
      ['error', 'Why'],
      ['empty', {}],
    ]) {
      await driver.evaluate(([type, data]) => helper.showView(type, data), [type, data]);
      expect(await driver.axe(), type).toEqual([]);
    }
  });
}

test('each change is announced from outside the busy region', async ({ driver }) => {
  await openHelper(driver);
  const heard = await driver.evaluate(() =>
    [['loading'], ['skeleton'], ['error', 'Offline'], ['empty'], ['content']].map(([type, data]) => {
      helper.showView(type, data);
      const status = $('[role=status]');
      return status.closest('[aria-busy]') ? null : status.textContent.trim().replace(/\s+/g, ' ');
    }),
  );
  expect(heard).toEqual([
    'Loading…',
    'Loading…',
    'Something went wrong Offline Try again',
    'Nothing here yet',
    'Loaded',
  ]);
});

test('Tab skips hidden views, and carries on from the region when its view is replaced', async ({ driver }) => {
  const focused = () => driver.evaluate(() => document.activeElement.id || document.activeElement.textContent);
  await openHelper(driver, `<input id="before">${CONTENT}<input id="after">`);
  await driver.evaluate(() => helper.setOnReloadListener(() => helper.showContentView()).showErrorView());
  await driver.click('#before');
  await driver.key('Tab');
  expect(await focused()).toBe('Try again');
  await driver.key('Tab');
  expect(await focused()).toBe('after');
  await driver.key('Shift+Tab');
  await driver.key('Enter');
  await driver.key('Tab');
  expect(await focused()).toBe('note');
});
