import { collapsingRow, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const floats =
  '<button id="fab" data-layout-behavior="fab" data-anchor="bar" data-anchor-gravity="bottom" data-auto-hide="false" style="margin: 0">+</button><i id="&lt;b&gt;" data-gravity="bottom"></i>';

async function open(driver, setup) {
  const scene = await openScene(driver, { rows: QUICK_RETURN, floats, ...setup });
  const loaded = await driver.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .join(),
  );
  expect(loaded).not.toContain('inspector');
  await scene.change(async () => {
    window.inspector = (await import('/packages/dom/dist/inspector.js')).inspect($('#page'));
    window.panel = $('scrollwork-inspector').shadowRoot;
  });
  const rows = () =>
    driver.evaluate(() =>
      [...panel.querySelectorAll('li')].map((row) => [
        row.firstChild.textContent,
        row.querySelector('.consumed').textContent,
        row.dataset.lane,
      ]),
    );
  return { ...scene, rows };
}

test('the inspector shows the graph, what was consumed of the last delta, and each lane', async ({ driver }) => {
  const scene = await open(driver);
  await scene.scrollTo(80);
  expect(await scene.rows()).toEqual([
    ['<header#bar> app-bar', '56 px', 'compositor'],
    ['<main#view> scrolling-view', '', 'compositor'],
    ['<button#fab> fab', '', 'compositor'],
    ['<i#<b>> layout only', '', 'still'],
  ]);
  expect(
    await driver.evaluate(() => [
      panel.querySelector('p').textContent,
      panel.querySelector('path').getAttribute('d').match(/M/g).length,
    ]),
  ).toEqual(['Last delta 80 px (non-touch); the list took 24 px', 2]);
  await driver.evaluate(() => page.destroy() ?? inspector.closed);
  expect([await driver.evaluate(() => $('scrollwork-inspector')), await scene.errors()]).toEqual([null, []]);
});

for (const [browser, head, ofNav, ofBar] of [
  ['with ScrollTimeline', '', 'a scroll track', 'a scroll track'],
  [
    'without it',
    '<script>delete window.ScrollTimeline</script>',
    'position: sticky in a gear',
    'position: sticky in a gear; for the rest, no ScrollTimeline here',
  ],
]) {
  test(`it names each mechanism ${browser}, whatever the page itself animates`, async ({ driver }) => {
    const css = '@keyframes pulse { to { opacity: 0.5 } } #page > * { animation: pulse 1s paused }';
    await open(driver, {
      head,
      css,
      rows: collapsingRow(),
      floats: '<nav data-layout-behavior="hide-with-app-bar">Home</nav><i data-gravity="top"></i>',
    });
    const reasons = () => [...panel.querySelectorAll('li')].map(({ title }) => title.split('; depends')[0]);
    await expect
      .poll(() => driver.evaluate(reasons))
      .toEqual([ofBar, 'native scrolling', ofNav, 'no scroll would move it']);
  });
}

test('on the main thread it says so, and its timeline shows a long task', async ({ driver }) => {
  const scene = await open(driver, { options: '{ worker: false }' });
  expect((await scene.rows())[1][2]).toBe('main-thread fallback');
  // Again and again, since each leaves the chart after five seconds.
  const { x, y, width, height } = await driver.evaluate(() => {
    setInterval(() => {
      for (const until = performance.now() + 150; performance.now() < until; );
    }, 1000);
    return panel.querySelector('canvas').getBoundingClientRect().toJSON();
  });
  const lane = Array.from({ length: width }, (_, step) => ({ x: x + step, y: y + height * 0.87 }));
  await expect.poll(() => driver.colours(lane)).toContain('255,143,143');
});
