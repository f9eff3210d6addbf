import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { NO_PAN } from '../../support/test.js';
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

const CHIP = `export default core.serve([core.defineBehavior({
  name: 'chip',
  defaults: { gravity: 'top end' },
  options: { size: core.option.length(8), bold: core.option.boolean() },
  state: { heard: [] },
  onMessage: (chip, message) => void chip.state.heard.push(message),
  onCommit: (chip) => chip.setData('heard', chip.state.heard.join()),
})]);`;

/** Starts a page with `#chip`. Its page side gives the context to the test, as `chipPage`. */
async function openChip(driver, attributes = '') {
  serveWorker(driver, CHIP);
  return openScene(driver, {
    floats: `<b id="chip" data-layout-behavior="chip" ${attributes}>Chip</b>`,
    options: `{ worker: '/own.js', pageSides: { chip: (_, page) => void (window.chipPage = page) } }`,
  });
}

test('a page side has the options as the engine parsed them', { tag: '@once' }, async ({ driver }) => {
  const scene = await openChip(driver, 'data-size="2em" data-bold="bold"');
  await driver.evaluate(() =>
    chipPage.render((patches) => patches.set($('#chip'), { title: Object.values(chipPage.options).join() }))(),
  );
  expect(await scene.attribute('#chip', 'title')).toBe('32,true');
  await scene.change(() => sw.configure($('#chip'), { size: '1,5dp', bold: ' FALSE' }));
  expect(await scene.attribute('#chip', 'title')).toBe('1.5,false');
});

test('an introduction comes first whenever the engine starts on the element', { tag: '@once' }, async ({ driver }) => {
  const scene = await openChip(driver);
  await scene.change(() => sw.send($('#chip'), 'command') ?? chipPage.introduce('hello'));
  expect(await scene.attribute('#chip', 'data-heard')).toBe('hello,command');
  await scene.change(() => void $('#chip').toggleAttribute('hidden'));
  await scene.change(() => {
    $('#chip').hidden = false;
    sw.send($('#chip'), 'again');
  });
  expect([await scene.attribute('#chip', 'data-heard'), await scene.errors()]).toEqual([
    expect.stringMatching(/hello,again$/),
    [],
  ]);
});

test('a page side can ask to be measured after what it draws', { tag: '@once' }, async ({ driver }) => {
  const scene = await openChip(driver);
  await scene.change(() => {
    const chip = $('#chip');
    chipPage.render((patches) => {
      if (!chip.style.marginTop) chipPage.measure();
      patches.set(chip, {}, { 'margin-top': '40px' });
    });
    chipPage.measure();
  });
  expect((await scene.rect('#chip')).top).toBe(40);
});

test('a page side hears each gesture on a scroller start and end', async ({ driver }) => {
  const scene = await openChip(driver);
  await driver.evaluate(() => {
    window.heard = [];
    const note = ({ kind, phase, scrolled }) => heard.push(phase === 'end' ? `${kind} end ${scrolled}` : kind);
    window.expectScroll = chipPage.onGesture(chipPage.scroller, note);
  });
  const heard = () => driver.waitFor(() => heard.at(-1)?.includes('end') && heard.splice(0));
  await scene.scrollTo(50);
  expect(await heard()).toEqual(['script', 'script end true']);
  await driver.evaluate(() => expectScroll('key'));
  expect(await heard()).toEqual(['key', 'key end false']);
  await driver.wheel(250, 400, 0, 200);
  await driver.waitFor(() => scrollY > 100);
  expect(await heard()).toContain('wheel');
});

test('a gesture has no end while a second finger is still down', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  await openChip(driver);
  await driver.evaluate(() => {
    window.heard = [];
    chipPage.onGesture(chipPage.scroller, ({ phase }) => heard.push(phase));
  });
  await driver.touch.down(200, 500, 0);
  await driver.touch.down(300, 500, 1);
  await driver.touch.up(0);
  await driver.frames(30);
  expect(await driver.evaluate(() => heard)).toEqual(['start', 'lift', 'start']);
  await driver.touch.up(1);
  expect(await driver.waitFor(() => heard.at(-1) === 'end' && heard.slice(3))).toEqual(['lift', 'end']);
});
