// What the compositor plays needs no report and answer in each frame.
import { openWith } from '../../pages/own-behaviors.js';
import { openScene, QUICK_RETURN } from '../../pages/scene.js';
import { openSheet } from '../../pages/sheet-scene.js';
import { SPIES } from '../../pages/spies.js';
import { expect, test } from '../../support/test.js';

/** For `head`. It keeps the types of each report's inputs in `reports`. */
const REPORTS = `<script>
  window.reports = [];
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message, ...rest) {
    if (message.inputs) reports.push(message.inputs.map(({ type }) => type));
    postMessage.call(this, message, ...rest);
  };
</script>`;

const countOf = (driver, type) =>
  driver.evaluate((type) => reports.flat().filter((each) => each === type).length, type);

test('a sheet tells of its slide, and wakes the engine only at its end', async ({ driver }) => {
  const scene = await openSheet(driver, { head: REPORTS });
  await scene.change(() => {
    reports.length = 0;
    sheet.setState('expanded');
  });
  const [slides, alarms] = await driver.evaluate(() => [slides, reports.filter((inputs) => inputs.length === 0)]);
  // An answer that comes late sets the alarm once more.
  expect(alarms.length).toBeLessThanOrEqual(3);
  expect([slides, slides.at(-1)]).toEqual([slides.toSorted((a, b) => a - b), 1]);
});

test("a user's animation has its events without reports or frames, and none after destroy()", async ({ driver }) => {
  const behavior = `{
    name: 'slow',
    onMessage: (child) => child.animate({ x: 600 }, { duration: 600_000, easing: 'linear' }),
    onAnimationUpdate: (child) => child.emit('at', child.x),
  }`;
  const floats = '<div id="slow" data-layout-behavior="slow" style="width: 40px; height: 40px"></div>';
  await openWith(driver, behavior, { head: SPIES, floats });
  await driver.evaluate(() => {
    window.heard = [];
    $('#slow').addEventListener('scrollwork:at', ({ detail }) => heard.push([detail, counts.sent + counts.frames]));
    sw.send($('#slow'), 'go');
  });
  // Five events in a row, with no report or frame between them.
  await driver.waitFor(() => heard.some(([, work], index) => work === heard[index + 4]?.[1]));
  const places = await driver.evaluate(() => {
    page.destroy();
    return heard.splice(0).map(([x]) => x);
  });
  expect(places).toEqual([...new Set(places)].toSorted((a, b) => a - b));
  await driver.frames(5);
  expect(await driver.evaluate(() => heard)).toEqual([]);
});

test('a pager on its way to a selected tab reports no positions', async ({ driver }) => {
  test.skip(driver.engine !== 'chromium', 'Without ScrollTimeline the page has to move the indicator in each frame.');
  const pages = '<section><div style="height: 2000px"></div></section>'.repeat(2);
  const body = `<div id="page" data-coordinator>
    <header data-layout-behavior="app-bar">${QUICK_RETURN}
      <div id="tabs" data-layout-behavior="tabs" data-pager="pager" aria-label="Pages"><button>A</button><button>B</button></div>
    </header>
    <main data-layout-behavior="scrolling-view"><div id="pager" data-layout-behavior="pager">${pages}</div></main></div>`;
  const scene = await openScene(driver, { head: REPORTS, body, css: '#pager { scroll-snap-type: none !important }' });
  const silentFrames = await driver.evaluate(async () => {
    // A smooth scroll can be over in two frames of a slow machine. This one goes a pixel a frame until it has been silent.
    const pager = $('#pager');
    pager.addEventListener('scrollend', (event) => pager.scrollLeft < 500 && event.stopImmediatePropagation(), true);
    await new Promise((resolve) => {
      pager.scrollTo = resolve;
      sw.tabs($('#tabs')).select(1);
    });
    delete pager.scrollTo;
    let silent = 0;
    while (silent < 10 && pager.scrollLeft < 490) {
      const before = reports.length;
      pager.scrollBy({ left: 1, behavior: 'instant' });
      await new Promise(requestAnimationFrame);
      silent = reports.length === before ? silent + 1 : 0;
    }
    pager.scrollTo({ left: 500, behavior: 'instant' });
    return silent;
  });
  expect(silentFrames).toBe(10);
  await scene.settled();
  expect(await driver.evaluate(() => [$('#pager').scrollLeft, sw.tabs($('#tabs')).selectedIndex])).toEqual([500, 1]);
});

test('a snackbar is not measured for leaving, nor for another message of its size', async ({ driver }) => {
  const scene = await openScene(driver, { head: REPORTS, scroller: 'root' });
  const showAndDismiss = async (text) => {
    await scene.change((text) => {
      window.message = sw.snackbar($('#page'), { text, duration: 'indefinite' });
      message.show();
    }, text);
    const { bottom, height } = await scene.rect('.scrollwork-snackbar');
    await scene.change(() => message.dismiss());
    return { bottom, height };
  };
  const range = await driver.evaluate(() => scroller().scrollHeight);
  const first = await showAndDismiss('Saved');
  await driver.evaluate(() => reports.splice(0));
  expect([await showAndDismiss('Deleted'), await countOf(driver, 'measure')]).toEqual([first, 0]);

  const tall = await showAndDismiss('A message of several lines. '.repeat(6));
  expect([tall.bottom, tall.height > first.height]).toEqual([first.bottom, true]);
  await scene.scrollTo(range);
  expect(await driver.evaluate(() => scroller().scrollHeight)).toBe(range);
});
