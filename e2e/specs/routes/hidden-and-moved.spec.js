import { CSS, lines, listScreen, pagerScreen } from '../../pages/routes.js';
import { openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const layout = (screen) => `<div id="around"><div id="page" data-coordinator>${screen}</div></div>`;

/** What frameworks do to a screen that they keep. Each takes a selector, and is over when its promise is. */
const ABSENCES = {
  hidden: async (selector) => {
    const element = $(selector);
    element.style.setProperty('display', 'none', 'important');
    await pause();
    element.style.removeProperty('display');
  },
  'taken out and put back later': async (selector) => {
    const element = $(selector);
    const { parentNode, nextSibling } = element;
    document.createElement('div').append(element);
    await pause();
    parentNode.insertBefore(element, nextSibling);
  },
  moved: async (selector) => $(selector).parentNode.insertBefore($(selector), $(selector).nextSibling),
};

async function open(driver, setup) {
  const scene = await openScene(driver, { css: CSS, ...setup });
  await driver.evaluate(() => {
    window.pause = async () => {
      for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
    };
  });
  return scene;
}

for (const [name, absence] of Object.entries(ABSENCES)) {
  for (const selector of ['#around', '#view']) {
    test(`${selector} ${name}: the tab, each page's row and the bar are as they were left`, async ({ driver }) => {
      const scene = await open(driver, { body: layout(pagerScreen()) });
      await scene.change(() => $('#page-0').scrollTo(0, 644));
      await scene.change(() => sw.tabs($('#tabs')).select(1, { animate: false }));
      await scene.change(() => $('#page-1').scrollTo(0, 944));
      const look = () =>
        driver.evaluate(() => [
          sw.tabs($('#tabs')).selectedIndex,
          ...[rect('#page-1').left, rect('#bar').bottom, rect('#page-0 p').top, rect('#page-1 p').top].map(Math.round),
        ]);
      const before = await look();
      await scene.change(absence, selector);
      await expect.poll(look).toEqual(before);
      expect([before.slice(0, 3), await scene.errors()]).toEqual([[1, 0, 104], []]);
    });
  }

  for (const scroller of ['document', 'root', 'list']) {
    test(`a layout ${name} keeps the position of the ${scroller}, and the bar`, async ({ driver }) => {
      const scene = await open(driver, { body: layout(listScreen()), scroller });
      await scene.scrollTo(700);
      const look = () => driver.evaluate(() => [rect('#bar').bottom, rect('#list p').top].map(Math.round));
      const before = await look();
      await scene.change(absence, '#around');
      await expect.poll(look).toEqual(before);
      expect([before[0], await scene.errors()]).toEqual([56, []]);
    });
  }

  test(`a list ${name} keeps its dismissed row away, and its rows with actions shut`, async ({ driver }) => {
    const rows = `<p id="gone" class="line" data-layout-behavior="swipe-dismiss">Gone</p>
      <div data-layout-behavior="swipe-actions"><p id="mail" class="line">Mail</p>
        <div data-swipe-actions="start"><button>Archive</button></div></div>`;
    const scene = await open(driver, { body: layout(listScreen(rows + lines(5))) });
    await scene.change(() => void sw.swipeDismiss($('#gone')).dismiss());
    await driver.waitFor(() => $('#gone').dataset.state === 'dismissed');
    await scene.change(absence, '#around');
    await driver.evaluate(() => pause());
    const look = () => driver.evaluate(() => [$('#gone').dataset.state, Math.round(rect('#mail').left)]);
    await expect.poll(look).toEqual(['dismissed', 0]);
  });
}

test("a hidden route's bar does not count for the route that shows", async ({ driver }) => {
  const second = `<header id="other-bar" data-layout-behavior="app-bar" style="height: 56px"></header>
    <main id="other-view" data-layout-behavior="scrolling-view">${lines(60)}</main>`;
  const scene = await open(driver, { body: layout(pagerScreen()) });
  await scene.change((second) => {
    for (const child of $('#page').children) child.style.setProperty('display', 'none', 'important');
    $('#page').insertAdjacentHTML('beforeend', second);
  }, second);
  await scene.scrollTo(300);
  const tops = await driver.evaluate(() => [rect('#other-bar').top, rect('#other-view p').top].map(Math.round));
  expect([tops, await scene.errors()]).toEqual([[0, -244], []]);
});

test('removing a route with tabs logs nothing', async ({ driver }) => {
  const scene = await open(driver, { body: layout(pagerScreen()) });
  await scene.change(() => sw.tabs($('#tabs')).select(1, { animate: false }));
  await driver.evaluate(() => {
    $('#around').remove();
    return pause();
  });
  expect(await scene.errors()).toEqual([]);
});

test('a new pager never shows a page other than its selected one', async ({ driver }) => {
  await open(driver, { body: layout(listScreen()) });
  const lefts = await driver.evaluate(async (screen) => {
    const seen = new Set();
    $('#page').innerHTML = screen;
    for (let frame = 0; frame < 20; frame++) {
      await new Promise(requestAnimationFrame);
      seen.add(Math.round(rect('#page-2').left));
    }
    return [...seen];
  }, pagerScreen('data-selected-index="2"'));
  expect(lefts).toEqual([0]);
});

test('a snackbar stands in the same place after the route has changed', async ({ driver }) => {
  const scene = await open(driver, { body: layout(listScreen()) });
  const show = async () => {
    await scene.change(() => {
      window.shown = sw.snackbar($('#page'), { text: 'Saved', duration: 'indefinite' });
      window.gone = shown.show();
    });
    await driver.waitFor(() => $('[data-layout-behavior="snackbar"]')?.dataset.state === 'shown');
    const { bottom } = await scene.rect('[data-layout-behavior="snackbar"]');
    await driver.evaluate(() => {
      shown.dismiss();
      return gone;
    });
    return Math.round(bottom);
  };
  const first = await show();
  await scene.change((screen) => {
    $('#bar').remove();
    $('#view').remove();
    $('#page').insertAdjacentHTML('beforeend', screen);
  }, listScreen());
  expect(await show()).toBe(first);
});
