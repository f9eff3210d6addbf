import { startServer } from '../../support/server.js';
import { expect, test } from '../../support/test.js';
import { CONTENT, openHelper, openPage } from './page.js';

const INNER = `<link rel="stylesheet" href="/packages/loading/dist/style.css">${CONTENT}`;

const HOSTS = {
  'a shadow root': async (markup) => {
    window.scope = document.body.appendChild(make('div')).attachShadow({ mode: 'open' });
    scope.innerHTML = markup;
    await new Promise((resolve) => scope.firstChild.addEventListener('load', resolve));
  },
  'an iframe': async (markup) => {
    const iframe = document.body.appendChild(make('iframe', { srcdoc: markup, width: 400, height: 500 }));
    await new Promise((resolve) => iframe.addEventListener('load', resolve));
    window.scope = iframe.contentDocument;
  },
};

for (const [name, mount] of Object.entries(HOSTS)) {
  test(`in ${name}, the worker draws and nothing is lost`, async ({ driver }) => {
    await openPage(driver, '');
    await driver.evaluate(mount, INNER);
    await driver.evaluate(() => {
      scope.querySelector('#note').focus();
      scope.querySelector('#list').scrollTop = 90;
      window.helper = setToolbar(scope.querySelector('#content'), 'Title');
      helper.showLoadingView();
    });
    await driver.waitFor(() => scope.querySelector('[data-renderer=worker]') !== null);
    await driver.evaluate(() => helper.addChildDecorAdapter(frame()).showContentView());
    await driver.type('here');
    const kept = await driver.evaluate(() => [
      scope.querySelector('#note').value,
      scope.querySelector('#list').scrollTop,
    ]);
    expect(kept).toEqual(['here', 90]);
  });
}

test('slotted content stays in its slot', async ({ driver }) => {
  await openHelper(
    driver,
    '<div><template shadowrootmode="open"><slot name="body"></slot></template><p id="content" slot="body">Text</p></div>',
  );
  expect(await driver.evaluate(() => isShown(content))).toBe(true);
});

test('helpers nest without disturbing each other', async ({ driver }) => {
  await openHelper(driver);
  const shown = await driver.evaluate(() => {
    new LoadingHelper(list).showEmptyView();
    helper.showErrorView();
    const during = isShown(part('empty'));
    helper.showContentView();
    return [during, isShown(part('empty')), isShown(note), isShown(list)];
  });
  expect(shown).toEqual([false, true, true, false]);
});

test('loaded from another origin, it still draws in the worker', async ({ driver }) => {
  const other = await startServer();
  try {
    await openHelper(driver, CONTENT, { entry: `${other.origin}/packages/loading/dist/browser.js` });
    await driver.evaluate(() => helper.showLoadingView());
    expect(await driver.waitFor(() => $('[data-renderer=worker]')?.role)).toBe('progressbar');
  } finally {
    other.close();
  }
});

function swapManyTimes(count) {
  const types = ['loading', 'error', 'content', 'skeleton', 'empty'];
  for (let i = 0; i < count; i++) {
    helper.showView(types[i % types.length], undefined, crossFade);
    if (i % 2) helper.setDecorAdapter(frame()).addChildDecorHeader(bar('a'));
    else setToolbar(content, 'Title', { back: true }).setDecorFooter(bar('z'));
  }
}

test('1,000 state and decor swaps leave no more nodes or animations than 10', { tag: '@once' }, async ({ driver }) => {
  test.slow();
  const count = () => [document.querySelectorAll('*').length, document.getAnimations().length];
  await openHelper(driver);
  await driver.evaluate(swapManyTimes, 10);
  const before = await driver.evaluate(count);
  await driver.evaluate(swapManyTimes, 1000);
  expect(await driver.evaluate(count)).toEqual(before);
});

test('1,000 swaps and 200 helpers retain no nodes or listeners', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only Chromium counts what is retained.');
  test.slow();
  const cdp = await driver.cdp();
  const retainedAfter = async (swaps, helpers) => {
    await driver.evaluate(swapManyTimes, swaps);
    await driver.evaluate((count) => {
      for (let i = 0; i < count; i++) {
        const inner = setToolbar(list, 'Inner');
        inner.load(() => new Promise(() => {}), { delay: 0 });
        inner.destroy();
      }
    }, helpers);
    await driver.frames();
    // Twice, because what the first pass frees in the script heap holds nodes until the next.
    await cdp.send('HeapProfiler.collectGarbage');
    await cdp.send('HeapProfiler.collectGarbage');
    return cdp.send('Memory.getDOMCounters');
  };
  await openHelper(driver);
  const before = await retainedAfter(10, 1);
  const after = await retainedAfter(1000, 200);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
});
