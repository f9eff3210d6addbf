import { markup, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { SPIES } from '../../pages/spies.js';
import { expect, test } from '../../support/test.js';

const thread = (driver) => driver.evaluate(() => [page.thread, warnings.length]);

test('at rest there are no frames, timers or messages, and while scrolling one report a frame at most', async ({
  driver,
}) => {
  const scene = await openScene(driver, { head: SPIES, rows: QUICK_RETURN.replace('enterAlways', 'enterAlways snap') });
  await scene.wheel(300);
  const { scrolling, resting } = await driver.evaluate(async () => {
    const during = async (frames, each) => {
      const before = { ...counts };
      for (let frame = 0; frame < frames; frame++) await new Promise(untouched.requestAnimationFrame).then(each);
      return {
        frames: counts.frames - before.frames,
        timers: counts.timers - before.timers,
        sent: counts.sent - before.sent,
      };
    };
    const scrolling = await during(20, () => [1, 2, 3].map(() => scrollBy(0, -2)));
    await page.settled();
    return { scrolling, resting: await during(60) };
  });
  expect(scrolling.sent).toBeGreaterThan(0);
  expect(scrolling.sent).toBeLessThanOrEqual(20);
  expect(resting).toEqual({ frames: 0, timers: 0, sent: 0 });
});

test('one worker serves every coordinator, and ends with the last', async ({ driver }) => {
  await openScene(driver, {
    head: SPIES,
    scroller: 'root',
    body: markup() + markup().replace('id="page"', 'id="second"'),
  });
  const seen = await driver.evaluate(async () => {
    const second = sw.coordinate($('#second'));
    await second.ready;
    const seen = [second.thread, counts.workers];
    for (const each of [page, second]) {
      each.destroy();
      seen.push(counts.ended);
    }
    return seen;
  });
  expect(seen).toEqual(['worker', 1, 0, 1]);
});

for (const [name, options, expected, headers] of [
  ['a hosted worker file', `{ worker: '/packages/dom/dist/worker.js' }`, ['worker', 0]],
  ['a worker that the page made', `{ worker: new Worker('/packages/dom/dist/worker.js') }`, ['worker', 0]],
  ['worker: false', '{ worker: false }', ['main', 0]],
  ['a worker file that is missing', `{ worker: '/missing.js' }`, ['main', 1]],
  ['a policy that refuses blobs', '{}', ['main', 1], { 'content-security-policy': "worker-src 'self'" }],
  ['a worker that never answers', `{ worker: () => new Worker('/silent.js') }`, ['main', 1]],
]) {
  test(`with ${name}, the bar works on the ${expected[0]} thread`, async ({ driver }) => {
    driver.serve('/silent.js', '');
    const scene = await openScene(driver, { head: SPIES, options }, { headers });
    await scene.scrollTo(100);
    // WebKit gives rectangles as 32-bit floats.
    expect([(await scene.rect('#bar')).bottom, (await scene.rect('#toolbar')).top]).toEqual([
      100,
      expect.closeTo(0, 3),
    ]);
    expect(await thread(driver)).toEqual(expected);
  });
}

test('when the worker dies mid-gesture, the page carries on from where it was', async ({ driver }) => {
  const floats = '<button id="fab" data-layout-behavior="fab">+</button>';
  const scene = await openScene(driver, { head: SPIES, rows: QUICK_RETURN, floats });
  await scene.change(() => sw.fab($('#fab')).hide());
  await scene.scrollTo(900);
  await scene.scrollTo(870);
  await driver.evaluate(() => worker.terminate());
  await scene.scrollTo(860);
  expect(await thread(driver)).toEqual(['main', 1]);
  expect((await scene.rect('#bar')).bottom).toBeCloseTo(40, 0);
  expect(await scene.attribute('#fab', 'data-state')).toBe('hidden');
  await scene.scrollTo(880);
  expect((await scene.rect('#bar')).bottom).toBeCloseTo(20, 0);
  expect(await scene.errors()).toEqual([]);
});

test('without ScrollTimeline and scrollend, tracks are sampled and a snap still ends (both removed)', async ({
  driver,
}) => {
  const head = '<script>delete window.ScrollTimeline; delete HTMLElement.prototype.onscrollend</script>';
  const scene = await openScene(driver, { head, rows: QUICK_RETURN.replace('enterAlways', 'enterAlways snap') });
  await scene.scrollTo(900);
  await scene.scrollTo(860);
  expect([(await scene.rect('#bar')).bottom, await scene.position()]).toEqual([56, 844]);
  expect(
    await driver.evaluate(() =>
      $('#bar')
        .getAnimations()
        .map(({ playState }) => playState),
    ),
  ).toEqual(['paused']);
});

test('children that are added, changed and removed are followed', async ({ driver }) => {
  const scene = await openScene(driver);
  await scene.scrollTo(100);
  await scene.change(() =>
    $('#page').insertAdjacentHTML(
      'beforeend',
      '<i id="dot" data-anchor="bar" data-anchor-gravity="bottom" style="width: 10px; height: 10px"></i>',
    ),
  );
  expect((await scene.rect('#dot')).top).toBeCloseTo(95, 0);
  await scene.change(() => sw.configure($('#dot'), { anchor: null, anchorGravity: null }));
  expect(await driver.evaluate(() => $('#dot').getAttributeNames())).toEqual(['id', 'style']);
  await scene.change(() => {
    window.bar = $('#bar');
    bar.remove();
  });
  expect(await driver.evaluate(() => [bar.getAttributeNames(), document.getAnimations().length])).toEqual([
    ['id', 'data-layout-behavior'],
    0,
  ]);
  expect(await scene.errors()).toEqual([]);
});
