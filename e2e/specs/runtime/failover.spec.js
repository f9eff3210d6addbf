// What the main thread may run in place of a worker that has the page's own behaviors.
import { openScene } from '../../pages/scene.js';
import { SPIES } from '../../pages/spies.js';
import { expect, test } from '../../support/test.js';

/** `pause` stands in for a loop that never ends, or a breakpoint. It lasts until `/gate` answers, and notes where it ran. */
const BEHAVIORS = `
  import { defineBehavior, fab, option, serve } from '/packages/core/dist/browser.js';
  function pause() {
    if (globalThis.document) return void (globalThis.hasHungThePage = true);
    const request = new XMLHttpRequest();
    request.open('GET', '/gate', false);
    request.send();
  }
  export default serve([
    fab.extend({ name: 'cart' }),
    defineBehavior({
      name: 'counter',
      defaults: { gravity: 'top end' },
      options: { hangs: option.boolean() },
      state: { count: 0 },
      onLayout: (child) => void (child.options.hangs && pause()),
      onMessage(child, { add, hangs, loops }) {
        while (loops);
        if (hangs) pause();
        child.state.count += add;
      },
      onCommit: (child) => child.setData('count', String(child.state.count)),
    }),
  ]);`;

async function open(driver) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  driver.serve('/gate', (_, response) => released.then(() => response.end()));
  const worker = driver.serve('/behaviors.js', BEHAVIORS);
  const floats = `<b id="counter" data-layout-behavior="counter" style="width: 20px; height: 20px"></b>
    <button id="cart" data-layout-behavior="cart">+</button>`;
  const css = '* { scrollbar-width: none }';
  const scene = await openScene(driver, { head: SPIES, css, floats, options: `{ worker: '${worker}' }` });
  await scene.change(() => sw.send($('#counter'), { add: 1 }));
  return { ...scene, release, count: () => scene.attribute('#counter', 'data-count') };
}

test('a loop that never ends is not run again on the page, where the stock behaviors carry on', async ({ driver }) => {
  const scene = await open(driver);
  await scene.change(() => sw.send($('#counter'), { loops: true }));
  await scene.change(() => sw.fab($('#cart')).hide());
  await scene.scrollTo(100);
  expect([
    await driver.evaluate(() => page.thread),
    Math.round((await scene.rect('#bar')).bottom),
    Math.round((await scene.rect('#counter')).right),
    await scene.attribute('#cart', 'data-state'),
    await scene.count(),
  ]).toEqual(['main', 100, 500, 'hidden', '1']);
  expect(await driver.evaluate(() => page.destroy() ?? [warnings, errors])).toEqual([
    [expect.stringContaining('Your own behaviors are not run there')],
    [],
  ]);
});

for (const [cause, hang, count] of [
  ['a message', () => sw.send($('#counter'), { add: 10, hangs: true }), '111'],
  ['an option', () => void $('#counter').toggleAttribute('data-hangs'), '101'],
]) {
  test(`when ${cause} stops the worker for a while, messages wait for it`, { tag: '@once' }, async ({ driver }) => {
    const scene = await open(driver);
    await scene.change(hang);
    await scene.change(() => sw.send($('#counter'), { add: 100 }));
    expect([await driver.evaluate(() => page.thread), await scene.count()]).toEqual(['main', '1']);
    scene.release();
    await driver.waitFor(() => page.thread === 'worker');
    await scene.settled();
    expect([await scene.count(), await scene.errors()]).toEqual([count, []]);
    expect(await driver.evaluate(() => window.hasHungThePage)).toBe(undefined);
  });
}

test("after a worker that died at rest, the page's own behaviors carry on", async ({ driver }) => {
  const scene = await open(driver);
  await driver.evaluate(() => worker.terminate());
  await scene.change(() => sw.send($('#counter'), { add: 10 }));
  expect([await driver.evaluate(() => page.thread), await scene.count(), await scene.errors()]).toEqual([
    'main',
    '11',
    [],
  ]);
});

for (const [name, source] of [
  ['has no control port', "postMessage({ scrollwork: 'serving', manifest: {} })"],
  [
    'speaks another protocol',
    `import { expose } from '/packages/dom/node_modules/comlink/dist/esm/comlink.mjs';
    const { port1, port2 } = new MessageChannel();
    expose({ describe: () => ({ version: -1, manifest: {} }) }, port1);
    postMessage({ scrollwork: 'serving' }, [port2]);`,
  ],
]) {
  test(`a worker that ${name} gets a clear error, and the page works`, { tag: '@once' }, async ({ driver }) => {
    driver.serve('/other.js', source);
    const options = `{ worker: () => new Worker('/other.js', { type: 'module' }) }`;
    const scene = await openScene(driver, { head: SPIES, options });
    await scene.scrollTo(100);
    expect([
      (await scene.rect('#bar')).bottom,
      await driver.evaluate(() => [page.thread, counts.ended, errors]),
    ]).toEqual([
      100,
      ['main', 1, [expect.stringContaining('<div#page> has a worker from another version of Scrollwork')]],
    ]);
  });
}
