import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, settled, test } from '../gallery/gallery.js';

const serveWorker = (driver, code) =>
  driver.serve('/own.js', `import * as core from '/packages/core/dist/browser.js'; ${code}`);

test("the gallery's rating is a slider that keys and clicks move", async ({ driver, gallery }) => {
  await driver.goto(`${gallery.origin}/demos/rating`);
  const look = async () => {
    await settled(driver);
    return driver.evaluate(() => {
      const rating = document.querySelector('#rating');
      const lit = [...rating.children].filter((star) => getComputedStyle(star).opacity === '1');
      return [rating.getAttribute('role'), rating.getAttribute('aria-valuetext'), lit.length];
    });
  };
  expect(await look()).toEqual(['slider', '3 of 5', 3]);
  await driver.click('#rating > :first-child');
  await driver.key('ArrowRight');
  expect(await look()).toEqual(['slider', '2 of 5', 2]);
  await driver.key('End');
  expect(await look()).toEqual(['slider', '5 of 5', 5]);
  expect(await driver.evaluate(() => scrollY)).toBe(0);
});

test('a page side serves extensions, and its marks come off with the behavior', async ({ driver }) => {
  serveWorker(driver, "export default core.serve([core.fab.extend({ name: 'my-fab' })]);");
  const floats = '<button id="fab" data-layout-behavior="my-fab" title="Mine">+</button>';
  const scene = await openScene(driver, { floats, start: false });
  await scene.change(() => {
    window.log = [];
    const fab = (element, page) => {
      log.push(`start ${page.has(element, 'fab')} ${page.has(element, 'app-bar')}`);
      page.render((marks) => {
        if (element.textContent === '+') marks.set(element, { title: `${marks.original(element, 'title')}!` });
      });
      page.on('visibility', ({ shown }) => log.push(`shown ${shown}`), { private: true });
      page.signal.addEventListener('abort', () => log.push('end'));
    };
    addEventListener('scrollwork:visibility', () => log.push('leaked'));
    return start({ worker: '/own.js', pageSides: { fab: { load: async () => fab } } });
  });
  const titleAfter = async (change) => {
    await scene.change(change);
    return scene.attribute('#fab', 'title');
  };
  expect(await titleAfter(() => sw.fab($('#fab')).hide())).toBe('Mine!');
  expect(await titleAfter(() => void $('#fab').replaceChildren('-'))).toBe('Mine');
  expect(await titleAfter(() => void $('#fab').replaceChildren('+'))).toBe('Mine!');
  expect(await titleAfter(() => sw.configure($('#fab'), { layoutBehavior: null }))).toBe('Mine');
  expect(await driver.evaluate(() => log)).toEqual(['start true false', 'shown false', 'end']);
});

test('a page side that throws is named once and stops nothing else, and a wrong one is refused', async ({ driver }) => {
  const scene = await openScene(driver, {
    options: `{ pageSides: { 'app-bar': (_, page) => page.render(() => missing()) } }`,
  });
  await scene.change(() => void $('#row').style.setProperty('height', '300px'));
  await scene.scrollTo(100);
  expect((await scene.rect('#bar')).bottom).toBeCloseTo(200, 0);
  expect(await scene.errors()).toEqual([expect.stringContaining('The page side of "app-bar" on <header#bar> failed')]);
  await expect(driver.evaluate(() => page.destroy() ?? start({ pageSides: { fab: 1 } }))).rejects.toThrow(
    'The page side "fab" for <div#page> must be a function, or { load }.',
  );
});

test("a sleeping row has its behavior's style whatever its name, until the page says otherwise", async ({ driver }) => {
  serveWorker(driver, "export default core.serve([core.swipeDismiss.extend({ name: 'archive' })]);");
  const row = (id) => `<div id="${id}" data-layout-behavior="archive" style="height: 50px">Row</div>`;
  const css = '#still { touch-action: none }';
  const scene = await openScene(driver, { rows: QUICK_RETURN, content: '', css, options: `{ worker: '/own.js' }` });
  await scene.change((rows) => void $('#content').insertAdjacentHTML('beforeend', rows), row('first') + row('still'));
  const actions = () => ['#first', '#still'].map((id) => getComputedStyle($(id)).touchAction);
  expect(await driver.evaluate(actions)).toEqual(['pan-y pinch-zoom', 'none']);
  await driver.drag({ x: 20, y: 80 }, { x: 420, y: 80 }, { pointer: 'touch' });
  await scene.settled();
  expect(await scene.attribute('#first', 'data-state')).toBe('dismissed');
  await driver.evaluate(() => page.destroy());
  expect(await driver.evaluate(actions)).toEqual(['auto', 'none']);
});

test('a worker that serves only an app bar has no stock file fetched, and says what it lacks', async ({ driver }) => {
  serveWorker(driver, 'export default core.serveOnly([core.appBar, core.scrollingView]);');
  const floats = '<button id="fab" data-layout-behavior="fab">+</button>';
  const scene = await openScene(driver, { floats, options: `{ worker: '/own.js' }` });
  await scene.scrollTo(100);
  expect((await scene.rect('#bar')).bottom).toBeCloseTo(100, 0);
  expect(await scene.errors()).toEqual([expect.stringContaining('Use one of app-bar, scrolling-view,')]);
  const fetched = await driver.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const texts = await Promise.all(
    fetched.filter((url) => /dom\/dist\/.*\.js$/.test(url)).map(async (url) => (await fetch(url)).text()),
  );
  expect(texts).not.toEqual([]);
  // Only the engine has these words in it.
  expect(texts.filter((text) => text.includes('cannot take this command'))).toHaveLength(0);
});
