import { expect, test } from '../../support/test.js';
import { openHelper, openPage } from './page.js';

const MARKUP = '<img src=x onerror="window.ran = true">';

test('with nothing registered, each stock view shows alone', async ({ driver }) => {
  await openHelper(driver);
  const seen = await driver.evaluate(() =>
    ['loading', 'skeleton', 'error', 'empty', 'content'].map((type) => {
      helper.showView(type);
      const shown = [...document.querySelectorAll('.scrollwork-loading-pane > *')].filter(isShown);
      return [helper.currentViewType, shown.map((view) => view.className || view.id).join(), part('stage').ariaBusy];
    }),
  );
  expect(seen).toEqual([
    ['loading', 'scrollwork-loading-progress', 'true'],
    ['skeleton', 'scrollwork-loading-skeleton', 'true'],
    ['error', 'scrollwork-loading-error', 'false'],
    ['empty', 'scrollwork-loading-empty', 'false'],
    ['content', 'content', 'false'],
  ]);
});

test('a view is created once and bound whenever it is given data', async ({ driver }) => {
  await openHelper(driver);
  const calls = await driver.evaluate(() => {
    const calls = [];
    const quota = Symbol('quota');
    helper.register(quota, {
      onCreateView: () => calls.push('create') && make('p'),
      onBindView: (_view, data) => calls.push(data),
      onDestroyView: () => calls.push('destroy'),
    });
    helper.showView(quota, 1);
    helper.showContentView();
    helper.showView(quota);
    helper.updateView(quota, 0);
    helper.destroy();
    return calls;
  });
  expect(calls).toEqual(['create', 1, 0, 'destroy']);
});

test('the pool serves later helpers, and an instance overrides it even while its view shows', async ({ driver }) => {
  await openPage(driver, '<p id="a">a</p><p id="b">b</p><p id="c">c</p>');
  const texts = await driver.evaluate(() => {
    const saying = (textContent) => ({ onCreateView: () => make('p', { textContent }) });
    const early = new LoadingHelper(a);
    LoadingHelper.setDefaultAdapterPool((helper) => helper.register('empty', saying('pool')));
    const all = [early, new LoadingHelper(b), new LoadingHelper(c)];
    for (const helper of all) helper.showEmptyView();
    all[2].register('empty', saying('own'));
    return all.map(({ decorView }) => [...decorView.querySelectorAll('p')].find(isShown).textContent);
  });
  expect(texts).toEqual(['Nothing here yet', 'pool', 'own']);
});

test('words are replaced for all helpers or for one', async ({ driver }) => {
  await openPage(driver);
  const texts = await driver.evaluate(() => {
    LoadingHelper.setDefaultOptions({ words: { error: 'Fehler', retry: 'Nochmal' } });
    new LoadingHelper(content, { words: { retry: 'Erneut' } }).showErrorView();
    return [part('headline').textContent, part('button').textContent];
  });
  expect(texts).toEqual(['Fehler', 'Erneut']);
});

test('an old message does not come back with a later error', async ({ driver }) => {
  await openHelper(driver);
  const text = await driver.evaluate(() => {
    helper.showErrorView(new Error('first'));
    helper.showContentView();
    helper.showErrorView();
    return part('message').textContent;
  });
  expect(text).toBe('');
});

test('the retry button reaches a listener that was set after the view was made', async ({ driver }) => {
  await openHelper(driver);
  await driver.evaluate(() => {
    helper.showErrorView();
    helper.setOnReloadListener(() => helper.showEmptyView());
  });
  await driver.click('.scrollwork-loading-error button');
  expect(await driver.evaluate(() => helper.currentViewType)).toBe('empty');
});

test('titles, labels and messages stay text', async ({ driver }) => {
  await openHelper(driver);
  const found = await driver.evaluate((text) => {
    setToolbar(content, text, { actions: [{ label: text, onClick() {} }] });
    helper.showLoadingView({ message: text });
    helper.showEmptyView({ title: text, message: text });
    helper.showErrorView(new Error(text));
    const exact = [...document.querySelectorAll('h1, button, p')].filter((node) => node.textContent === text);
    return [document.images.length, exact.length];
  }, MARKUP);
  expect(found).toEqual([0, 6]);
});

test('destroy puts the DOM back from any state, and the element can be wrapped again', async ({ driver }) => {
  await openHelper(driver);
  const result = await driver.evaluate(() => {
    setToolbar(content, 'Title').setDecorFooter(bar('foot')).addChildDecorAdapter(frame());
    helper.showLoadingView({}, crossFade);
    helper.destroy();
    helper.destroy();
    const restored = document.body.innerHTML === original;
    new LoadingHelper(content).destroy();
    return [restored, document.getAnimations().length, thrown(() => helper.showErrorView())];
  });
  expect(result).toEqual([true, 0, expect.stringContaining('was destroyed')]);
});

test('content without a parent is mounted through decorView', async ({ driver }) => {
  await openPage(driver, '');
  const result = await driver.evaluate(() => {
    const helper = setToolbar(make('p', { textContent: 'Late' }), 'Title');
    helper.showEmptyView();
    document.body.append(helper.decorView);
    const shown = [isShown(part('title')), isShown(part('empty'))];
    helper.destroy();
    return [...shown, document.body.innerHTML];
  });
  expect(result).toEqual([true, true, '<p>Late</p>']);
});

const MISTAKES = {
  'an unregistered type': [() => helper.showView('offline'), '"offline" is not registered. Call register'],
  'an unregistered header': [() => helper.setDecorHeader('title', 'search'), '"search" is not registered'],
  'an adapter without onCreateView': [() => helper.register('empty', {}), 'needs onCreateView'],
  'an adapter that throws': [
    () => helper.register('empty', { onCreateView: () => JSON.parse('{') }).showEmptyView(),
    'onCreateView for "empty" threw SyntaxError',
  ],
  'a binding that throws': [
    () => helper.register('empty', { ...bar('x'), onBindView: () => JSON.parse('{') }).showEmptyView(),
    'onBindView for "empty" threw SyntaxError',
  ],
  'an adapter that returns markup': [
    () => helper.register('empty', { onCreateView: () => '<p>' }).showEmptyView(),
    'must return a new element',
  ],
  'an adapter that returns part of the page': [
    () => helper.setDecorFooter({ onCreateView: () => $('#note') }),
    'must return a new element',
  ],
  'a decor without a content area': [
    () => helper.setDecorAdapter({ ...frame(), getContentParent: () => null }),
    'the decor has no content area',
  ],
  'a content area outside its decor': [
    () => helper.addChildDecorAdapter({ ...frame(), getContentParent: () => document.body }),
    'the decor has no content area',
  ],
  'a decor that fails to attach': [
    () => helper.setDecorAdapter({ ...frame(), onAttach: () => JSON.parse('{') }),
    'onAttach threw SyntaxError',
  ],
  'one view in two places': [() => helper.addChildDecorHeader('title'), '"title" is already in use'],
  'a header shown as a state': [() => helper.showView('title'), '"title" is already in use'],
  'a title that is no string': [() => setToolbar(content, { title: 'x' }), 'a title must be a string'],
  'a second helper': [() => new LoadingHelper(content), 'already has a helper'],
  'a negative delay': [() => helper.load(() => 1, { delay: -1 }), 'must be 0 or more'],
};

for (const [name, [mistake, message]] of Object.entries(MISTAKES)) {
  test(`${name} is a clear error and leaves the current view up`, async ({ driver }) => {
    await openHelper(driver);
    await driver.evaluate(() => setToolbar(content, 'Title').showErrorView('Before'));
    const before = await driver.evaluate(() => document.body.innerHTML);
    const error = await driver.evaluate(`() => thrown(${mistake})`);
    expect(error).toContain('LoadingHelper(<main id="content">)');
    expect(error).toContain(message);
    expect(await driver.evaluate(() => [helper.currentViewType, document.body.innerHTML])).toEqual(['error', before]);
  });
}

test('what cannot be wrapped is refused', async ({ driver }) => {
  await openPage(driver);
  const errors = await driver.evaluate(() =>
    [null, '#content', document.body].map((x) => thrown(() => new LoadingHelper(x))),
  );
  expect(errors).toEqual(
    ['null', '#content', '<body>'].map((x) => `LoadingHelper(${x}): pass an element inside <body>.`),
  );
});
