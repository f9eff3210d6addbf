import { rows } from '../../pages/heavy.js';
import { expect, test } from '../../support/test.js';
import { openHelper } from './page.js';

const SIZED =
  '<div style="transform: translate(10px, 20px)"><main id="content" style="height: 400px"><button>In</button></main></div>';

test('a cross-fade shows both views in one place, and then only the new one', async ({ driver }) => {
  await openHelper(driver, SIZED);
  const midway = await driver.evaluate(() => {
    helper.showEmptyView({}, crossFade);
    for (const animation of document.getAnimations()) animation.currentTime = 50;
    $('button').focus();
    const views = [content, part('empty')];
    return [
      ...views.map(box),
      ...views.map((view) => getComputedStyle(view).opacity),
      document.activeElement.localName,
    ];
  });
  expect(midway).toEqual([[10, 20, 500, 400], [10, 20, 500, 400], '0.75', '0.25', 'body']);
  await driver.waitFor(() => !isShown(content) && document.getAnimations().length === 0);
});

test('an interrupted cross-fade turns back from where it was', async ({ driver }) => {
  await openHelper(driver, SIZED);
  const opacities = await driver.evaluate(() => {
    helper.showEmptyView({}, crossFade);
    for (const animation of document.getAnimations()) animation.currentTime = 50;
    helper.showContentView(undefined, crossFade);
    return [content, part('empty')].map((view) => getComputedStyle(view).opacity);
  });
  expect(opacities).toEqual(['0.75', '0.25']);
  await driver.waitFor(() => !isShown(part('empty')) && document.getAnimations().length === 0);
  expect(await driver.evaluate(() => [isShown(content), problems])).toEqual([true, []]);
});

test("the user's animation is told of an interruption, and its late end hides nothing", async ({ driver }) => {
  await openHelper(driver);
  const seen = await driver.evaluate(async () => {
    let swap;
    let finish;
    helper.showErrorView('', (given) => new Promise((resolve) => ([swap, finish] = [given, resolve])));
    const during = isShown(content);
    helper.showContentView();
    finish();
    await new Promise(requestAnimationFrame);
    return [swap.fromType, swap.toType, during, swap.signal.aborted, isShown(content), isShown(part('error'))];
  });
  expect(seen).toEqual(['content', 'error', true, true, true, false]);
});

test('an animation that throws is reported, and the swap completes', async ({ driver }) => {
  await openHelper(driver);
  await driver.evaluate(() => helper.showErrorView('', () => JSON.parse('{')));
  await driver.waitFor(() => !isShown(content));
  expect(await driver.evaluate(() => [isShown(part('error')), problems.length])).toEqual([true, 1]);
});

test('under reduced motion nothing is animated', async ({ driverWith }) => {
  const driver = await driverWith({ reducedMotion: true, dark: true });
  await openHelper(driver);
  const running = await driver.evaluate(() =>
    ['skeleton', 'loading'].map((type) => {
      helper.showView(type, undefined, crossFade);
      return document.getAnimations().length;
    }),
  );
  expect(running).toEqual([0, 0]);
});

/** Large content, held for ever on its way out to the error view. */
async function openLeaving(driver) {
  await openHelper(driver, `<main id="content" style="height: 400px; overflow: auto">${rows(100)}</main>`);
  await driver.mouse.move(250, 600);
  await driver.evaluate(() => {
    window.heard = [];
    for (const type of ['pointerdown', 'click', 'keydown']) content.addEventListener(type, () => heard.push(type));
    helper.setOnReloadListener(() => heard.push('retry')).showErrorView('', () => new Promise(() => {}));
  });
}

test('a click goes through large content that is leaving, to the new view', async ({ driver }) => {
  await openLeaving(driver);
  await driver.click('.scrollwork-loading-error button');
  expect(await driver.evaluate(() => [isShown(content), heard])).toEqual([true, ['retry']]);
});

test('large content that is leaving cannot be read or keep the focus, and can again once back', async ({ driver }) => {
  await openLeaving(driver);
  expect(await driver.evaluate(() => Boolean(content.closest('[aria-hidden=true]')))).toBe(true);
  await driver.evaluate(() => $('a').focus());
  await driver.waitFor(() => !content.contains(document.activeElement));
  await driver.evaluate(() => helper.showContentView());
  await driver.click('a');
  expect(await driver.evaluate(() => [content.closest('[aria-hidden], [inert]'), heard])).toEqual([
    null,
    ['pointerdown', 'click'],
  ]);
});
