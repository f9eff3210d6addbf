import { opacityOf, openWith } from '../../pages/own-behaviors.js';
import { collapsingRow, html, openScene, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const FAB = '<button id="fab" data-layout-behavior="fab" data-anchor="bar" data-anchor-gravity="bottom end">+</button>';

test.beforeEach(({ driver }) => test.skip(driver.engine !== 'chromium', 'Only Chromium has TimelineTrigger.'));

/** Runs in the page. What waits for its trigger, as "id property". */
const armed = () =>
  document
    .getAnimations()
    .filter(({ playState, currentTime }) => playState === 'paused' && currentTime === 0)
    .map(({ effect }) => {
      const property = ['opacity', 'scale', 'translate'].find((name) => name in effect.getKeyframes()[0]);
      return `${effect.target.id} ${property}`;
    })
    .sort();

const expectArmed = (driver, names) => expect.poll(() => driver.evaluate(armed)).toEqual(names);

/** Runs in the page. The engine hears nothing more until `release()`, as if the page were frozen. */
function gag() {
  const { postMessage } = MessagePort.prototype;
  const held = [];
  MessagePort.prototype.postMessage = function (...all) {
    held.push([this, all]);
  };
  window.release = () => {
    MessagePort.prototype.postMessage = postMessage;
    for (const [port, all] of held) port.postMessage(...all);
  };
}

for (const scroller of Object.keys(SCROLLERS)) {
  test(`a scrim and a FAB start by themselves, and do not start again (${scroller})`, async ({ driver }) => {
    const scene = await openScene(driver, { scroller, rows: collapsingRow('data-content-scrim="navy"'), floats: FAB });
    await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
    await scene.scrollTo(86);
    await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
    await driver.evaluate(gag);
    const seen = await driver.evaluate(async () => {
      const read = () => [getComputedStyle($('#fab')).opacity, getComputedStyle($('#row'), '::before').opacity].join();
      scroller().scrollTo(0, 90);
      while (read() !== '0,1') await new Promise(requestAnimationFrame);
      const before = $('#fab').dataset.state;
      release();
      const later = new Set();
      let isSettled = false;
      page.settled().then(() => (isSettled = true));
      while (!isSettled) {
        await new Promise(requestAnimationFrame);
        later.add(read());
      }
      return [before, ...later];
    });
    expect(seen).toEqual(['shown', '0,1']);

    // Their way back is armed in turn.
    await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
    await scene.scrollTo(0);
    expect(await opacityOf(driver, '#fab')).toBe(1);
    await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
    await driver.evaluate(() => page.destroy());
    expect(await driver.evaluate(() => document.getAnimations().length)).toBe(0);
  });
}

test('what is armed stays so while other things move', async ({ driver }) => {
  const scene = await openScene(driver, { rows: collapsingRow('data-content-scrim="navy"'), floats: FAB });
  await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
  await driver.evaluate(() => {
    window.made = 0;
    window.TimelineTrigger = new Proxy(TimelineTrigger, { construct: (Real, args) => ++made && new Real(...args) });
  });
  for (const top of [13, 31]) await scene.scrollTo(top);
  await scene.change(() => void sw.snackbar($('#page'), { text: 'Saved', duration: 'indefinite' }).show());
  await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
  expect(await driver.evaluate(() => made)).toBe(0);
});

test("a user's behavior gets a trigger with nothing to write, unless it goes by direction", async ({ driver }) => {
  const late = `{
    name: 'late', defaults: { gravity: 'top' }, state: { far: false },
    onNestedScroll(child) {
      const far = child.parent.listScroll > 1000;
      if (far !== child.state.far) child.animate({ x: far ? 100 : 0 }, { duration: 100 });
      child.state.far = far;
    },
  }`;
  const floats =
    '<b id="late" data-layout-behavior="late">Up</b><nav id="nav" data-layout-behavior="hide-on-scroll">Nav</nav>';
  const scene = await openWith(driver, late, { rows: '', floats });
  await scene.scrollTo(900);
  await scene.scrollTo(800);
  await expectArmed(driver, ['late translate']);
  await driver.evaluate(gag);
  await driver.evaluate(() => scrollTo(0, 1002));
  await driver.waitFor(() => rect('#late').x === 100);
});

test('what was set off by a scroll that the engine never hears of is taken back', async ({ driver }) => {
  const scene = await openScene(driver, { floats: FAB });
  await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
  await driver.evaluate(async () => {
    const deafen = (event) => event.stopPropagation();
    for (const type of ['scroll', 'scrollend']) addEventListener(type, deafen, true);
    scrollTo(0, 400);
    while (getComputedStyle($('#fab')).opacity === '1') await new Promise(requestAnimationFrame);
    scrollTo(0, 0);
  });
  await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
  expect([await opacityOf(driver, '#fab'), await scene.attribute('#fab', 'data-state')]).toEqual([1, 'shown']);
});

test('a waiting trigger traps no fixed menu', async ({ driver }) => {
  const floats = FAB.replace('+', '<i id="menu" style="position: fixed; top: 400px; left: 0">Menu</i>');
  const scene = await openScene(driver, { floats });
  await expectArmed(driver, ['fab opacity', 'row opacity']);
  expect((await scene.rect('#menu')).top).toBe(400);

  await openScene(driver, { floats: FAB });
  await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
  await driver.click('#fab');
  await driver.evaluate(() =>
    $('#fab').insertAdjacentHTML('beforeend', '<i id="menu" style="position: fixed; top: 400px">Menu</i>'),
  );
  expect((await scene.rect('#menu')).top).toBe(400);
});

test('a page that is hidden and shown again, in a frame or as a whole, does not crash', async ({ driver }) => {
  const url = driver.serve('/framed.html', `<!doctype html>${html({ floats: FAB })}`);
  await driver.open(`<iframe src="${url}" style="height: 500px"></iframe>`);
  const flicker = async (selector) => {
    const element = document.querySelector(selector);
    await (element.contentWindow ?? window).loaded;
    for (let frames = 0; frames < 12; frames++) {
      element.style.display = frames % 2 ? '' : 'none';
      for (let frame = 0; frame <= frames / 2; frame++) await new Promise(requestAnimationFrame);
    }
    return (element.contentWindow ?? window).page.settled().then(() => true);
  };
  expect(await driver.evaluate(flicker, 'iframe')).toBe(true);
  await openScene(driver, { floats: FAB });
  expect(await driver.evaluate(flicker, 'html')).toBe(true);
  await expectArmed(driver, ['fab opacity', 'fab scale', 'row opacity']);
});
