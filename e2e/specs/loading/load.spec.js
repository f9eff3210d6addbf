import { expect, test } from '../../support/test.js';
import { openHelper } from './page.js';

const NEVER = 3_600_000;
const showing = (driver, type) => driver.waitFor((type) => helper.currentViewType === type, type);

test('a request runs through loading, error, retry, empty and content', async ({ driver }) => {
  const waiting = [];
  driver.serve('/items.json', (_request, response) => waiting.push(response));
  const answer = async (status, body) => {
    await expect.poll(() => waiting.length).toBe(1);
    Object.assign(waiting.pop(), { statusCode: status }).end(body);
  };
  await openHelper(driver, '<main id="content"></main>');
  await driver.evaluate(() => {
    const request = async (signal) => {
      const response = await fetch('/items.json', { signal });
      if (!response.ok) throw new Error(`Status ${response.status}`);
      return response.json();
    };
    helper.load(request, {
      isEmpty: (items) => items.length === 0,
      render: (items) => content.append(...items),
      minDuration: 0,
    });
  });

  await showing(driver, 'loading');
  await answer(503, '');
  await showing(driver, 'error');
  expect(await driver.evaluate(() => part('error').textContent)).toContain('Status 503');

  await driver.click('.scrollwork-loading-error button');
  await answer(200, '[]');
  await showing(driver, 'empty');

  await driver.evaluate(() => helper.reload());
  await answer(200, '["a", "b"]');
  await showing(driver, 'content');
  expect(await driver.evaluate(() => [content.textContent, part('stage').ariaBusy, problems])).toEqual([
    'ab',
    'false',
    [],
  ]);
});

test('an answer within the delay is busy but never shows the loading view', async ({ driver }) => {
  await openHelper(driver);
  const seen = await driver.evaluate(async (delay) => {
    const loading = helper.load(() => new Promise(requestAnimationFrame).then(() => 7), { delay });
    return [helper.currentViewType, part('stage').ariaBusy, await loading, isShown(part('progress'))];
  }, NEVER);
  expect(seen).toEqual(['content', 'true', { status: 'content', value: 7 }, false]);
});

for (const ending of ['resolve', 'reject']) {
  test(`an older request is aborted, and changes nothing when it goes on to ${ending}`, async ({ driver }) => {
    await openHelper(driver);
    const seen = await driver.evaluate(async (ending) => {
      const rendered = [];
      const options = { render: (value) => rendered.push(value), delay: 0, minDuration: 0 };
      const old = {};
      const first = helper.load(
        (signal) => new Promise((resolve, reject) => Object.assign(old, { signal, resolve, reject })),
        options,
      );
      await helper.load(() => 'new', options);
      const result = await first;
      old[ending]('old');
      await new Promise(requestAnimationFrame);
      return [old.signal.aborted, result.status, rendered, helper.currentViewType, problems];
    }, ending);
    expect(seen).toEqual([true, 'aborted', ['new'], 'content', []]);
  });
}

test('showing a result by hand or destroying aborts a load, but reporting progress does not', async ({ driver }) => {
  await openHelper(driver);
  const aborted = await driver.evaluate(() =>
    [() => helper.showLoadingView({ progress: 0.5 }), () => helper.showEmptyView(), () => helper.destroy()].map(
      (action) => {
        let signal;
        helper.load((given) => new Promise(() => (signal = given)));
        action();
        return signal.aborted;
      },
    ),
  );
  expect(aborted).toEqual([false, true, true]);
});

test('a skeleton can stand in for the loading view, and a content adapter gets the answer', async ({ driver }) => {
  await openHelper(driver);
  const seen = await driver.evaluate(async () => {
    helper.register('content', { onBindView: (view, text) => view.replaceChildren(text) });
    const loading = helper.load(async () => 'Bound', { view: 'skeleton', delay: 0, minDuration: 0 });
    const during = helper.currentViewType;
    await loading;
    return [during, content.textContent];
  });
  expect(seen).toEqual(['skeleton', 'Bound']);
});

test('the retry button dims while a load is pending', async ({ driver }) => {
  await openHelper(driver);
  const opacities = await driver.evaluate(async () => {
    const opacity = () => getComputedStyle(part('button')).opacity;
    helper.showErrorView();
    const before = opacity();
    const loaded = helper.load(() => Promise.reject(new Error('Offline')));
    const during = opacity();
    await loaded;
    return [before, during, opacity()];
  });
  expect(opacities).toEqual(['1', '0.5', '1']);
});

test('a load is not aborted by its own loading view when the clock stands at 0 (simulated)', async ({ driver }) => {
  await openHelper(driver, '<main id="content"></main>');
  await driver.evaluate(() => {
    performance.now = () => 0;
    helper.load((signal) => new Promise(() => Object.assign(window, { signal })), { delay: 0 });
  });
  await showing(driver, 'loading');
  await driver.evaluate(() => void helper.showLoadingView());
  expect(await driver.evaluate(() => signal.aborted)).toBe(false);
});
