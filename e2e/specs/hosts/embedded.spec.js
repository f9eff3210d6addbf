import { expect, test } from '../../support/test.js';
import { expectUsualBehavior, framedScene, LIBRARY, SCROLLERS, start } from './host.js';

const NO_MARGIN = '<style>body { margin: 0 }</style>';

const transformed = (transform) => (driver, scene) =>
  driver.open(`<div style="width: 380px; transform: ${transform}; transform-origin: 0 0">${scene}</div>`);

async function openIframe(driver, scene) {
  driver.serve('/framed.html', `<!doctype html><script>window.load = (url) => import(url)</script>${scene}`);
  await driver.open('<iframe src="/framed.html" style="width: 400px; height: 560px; margin: 30px"></iframe>');
  await driver.evaluate(() => {
    window.scope = frames[0].document;
  });
}

const HOSTS = {
  async 'a shadow root'(driver, scene) {
    await driver.open(`${NO_MARGIN}<div id="host"><template shadowrootmode="open">${scene}</template></div>`);
    await driver.waitFor(() => {
      window.scope = host.shadowRoot;
      return scope.querySelector('link').sheet !== null;
    });
  },
  async 'an iframe that loads the library'(driver, scene) {
    await openIframe(driver, scene);
    await driver.evaluate(() => {
      window.realm = frames[0];
    });
  },
  'an iframe whose parent loads the library': openIframe,
  'a shrunken ancestor': transformed('scale(0.5)'),
  'an enlarged ancestor': transformed('scale(1.25)'),
  'a translated ancestor': transformed('translateX(40px)'),
};

for (const [name, open] of Object.entries(HOSTS)) {
  for (const scroller of Object.keys(SCROLLERS)) {
    test(`inside ${name}, with the ${scroller} scrolling, the behavior is the same`, async ({ driver }) => {
      await open(driver, framedScene(scroller));
      await driver.evaluate(start, { library: LIBRARY });
      await expectUsualBehavior(driver, scroller);
    });
  }
}

test('under an ancestor that is shifted down, the bar stays at the top of the screen', async ({ driver }) => {
  await transformed('translateY(40px)')(driver, framedScene('document'));
  await driver.evaluate(start, { library: LIBRARY });
  const bottomAt = (top) =>
    driver.evaluate(async (top) => {
      scrollTo(0, top);
      await page.settled();
      return Math.round(document.querySelector('#bar').getBoundingClientRect().bottom);
    }, top);
  expect([await bottomAt(20), await bottomAt(100), await bottomAt(600)]).toEqual([220, 140, 56]);
});

test('started in the middle of a page transition, it is right once that has ended', async ({ driver }) => {
  await driver.open(framedScene('document'));
  await driver.evaluate(() => {
    window.transition = document
      .querySelector('#frame')
      .animate({ scale: [0.8, 1], transformOrigin: ['0 0', '0 0'] }, 300);
    transition.pause();
  });
  await driver.evaluate(start, { library: LIBRARY });
  await driver.evaluate(() => transition.finish());
  await expectUsualBehavior(driver);
});

for (const scroller of ['ancestor', 'root', 'list']) {
  test(`inside another coordinator, with the ${scroller} scrolling, each keeps to its own`, async ({ driver }) => {
    await driver.open(`
      <div id="outer" data-coordinator>
        <header id="outer-bar" data-layout-behavior="app-bar">
          <div data-scroll-flags="scroll exitUntilCollapsed" style="height: 120px; min-height: 40px"></div>
        </header>
        <main data-layout-behavior="scrolling-view">${framedScene(scroller)}<div style="height: 900px"></div></main>
      </div>`);
    await driver.evaluate(start, { library: LIBRARY });
    const outerBarAt = (top) =>
      driver.evaluate(async (top) => {
        window.outerPage ??= sw.coordinate(document.querySelector('#outer'));
        await outerPage.ready;
        if (top !== null) scrollTo(0, top);
        await outerPage.settled();
        return document.querySelector('#outer-bar').getBoundingClientRect().bottom;
      }, top);

    expect(await outerBarAt(30)).toBe(90);
    await expectUsualBehavior(driver, scroller);
    expect(await outerBarAt(null)).toBe(90);
    expect(await outerBarAt(200)).toBe(40);

    // Measuring the outer one must not disturb the inner, and nor must its end.
    await driver.setViewport(480, 700);
    await expectUsualBehavior(driver, scroller);
    await driver.evaluate(() => outerPage.destroy());
    await expectUsualBehavior(driver, scroller);
  });
}
