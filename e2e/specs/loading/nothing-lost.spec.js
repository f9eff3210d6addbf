import { expect, test } from '../../support/test.js';
import { CONTENT, openHelper, openPage } from './page.js';

const TALL = '<main id="content"><div style="height: 4000px">Tall</div></main>';

const SWAPS = {
  'state swaps': async () => {
    for (const type of ['loading', 'error', 'content']) {
      helper.showView(type);
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }
  },
  'animated swaps': async () => {
    for (const type of ['empty', 'content']) {
      helper.showView(type, undefined, crossFade);
      await Promise.all(document.getAnimations().map(({ finished }) => finished));
    }
  },
  'decor swaps': () => void helper.setDecorAdapter(frame()).addChildDecorHeader(bar('a')).setDecorHeader(bar('b')),
  'a decor swap while the content is hidden': async () => {
    helper.showLoadingView();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    helper.setDecorAdapter(frame()).showContentView();
  },
  destroy: () => {
    helper.setDecorAdapter(frame()).showErrorView();
    helper.destroy();
  },
};

for (const [name, swap] of Object.entries(SWAPS)) {
  test(`scroll, text, caret, focus and listeners survive wrapping and ${name}`, async ({ driver }) => {
    await openPage(driver);
    await driver.wheel(250, 100, 0, 120);
    await driver.waitFor(() => list.scrollTop === 120);
    await driver.click('#note');
    await driver.type('helo');
    await driver.key('ArrowLeft');
    await driver.evaluate(() => {
      window.helper = new LoadingHelper(content);
    });
    await driver.evaluate(swap);
    await driver.frames();
    await driver.type('l');
    await driver.click('#count');
    expect(await driver.evaluate(() => [list.scrollTop, note.value, count.dataset.clicks])).toEqual([
      120,
      'hello',
      '1',
    ]);
  });

  test(`the caret in editable text survives ${name}`, async ({ driver }) => {
    await openHelper(driver, '<main id="content"><p id="text" contenteditable>x</p></main>');
    await driver.click('#text');
    await driver.type('ac');
    await driver.key('ArrowLeft');
    await driver.evaluate(swap);
    await driver.type('b');
    expect(await driver.evaluate(() => text.textContent)).toBe('xabc');
  });

  test(`the document's scroll position survives ${name}`, async ({ driver }) => {
    await openHelper(driver, `<style>html { scroll-behavior: smooth; overflow-anchor: none }</style>${TALL}`);
    await driver.evaluate(() => scrollTo({ top: 1500, behavior: 'instant' }));
    await driver.evaluate(swap);
    await driver.frames();
    expect(await driver.evaluate(() => box(content)[1])).toBe(-1500);
  });

  test(`an iframe does not reload in ${name}`, async ({ driver }) => {
    await openPage(driver, '<main id="content"><iframe title="Inner" srcdoc="Inner"></iframe></main>');
    test.skip(!(await driver.evaluate(() => 'moveBefore' in document.body)), 'This engine has no moveBefore.');
    await driver.evaluate(() => {
      frames[0].token = 'kept';
      window.helper = new LoadingHelper(content);
    });
    await driver.evaluate(swap);
    expect(await driver.evaluate(() => frames[0].token)).toBe('kept');
  });
}

test('changing state, headers or footers reloads no iframe in any engine', async ({ driver }) => {
  await openHelper(driver, '<main id="content"><iframe title="Inner"></iframe></main>');
  const token = await driver.evaluate(() => {
    frames[0].token = 'kept';
    helper.showLoadingView();
    helper.setDecorHeader(bar('a')).setDecorFooter(bar('z')).setDecorHeader(bar('b')).showContentView();
    return frames[0].token;
  });
  expect(token).toBe('kept');
});

test('a user who scrolled while the content was away is not thrown back', async ({ driver }) => {
  await openHelper(driver, `<div style="height: 1000px"></div>${TALL}`);
  const clamped = await driver.evaluate(() => {
    scrollTo(0, 3000);
    helper.showErrorView();
    return scrollY;
  });
  await driver.frames();
  await driver.wheel(250, 100, 0, -120);
  await driver.waitFor((y) => scrollY === y, clamped - 120);
  await driver.evaluate(() => helper.showContentView());
  expect(await driver.evaluate(() => scrollY)).toBe(clamped - 120);
});

test("the position passes from one decor's scroller to the next", async ({ driver }) => {
  await openHelper(driver, TALL);
  const positions = await driver.evaluate(() => {
    scrollTo(0, 900);
    const scrolling = () => helper.setDecorAdapter(frame('height: 500px; overflow: auto')) && $('.frame').scrollTop;
    return [scrolling(), scrolling(), helper.setDecorAdapter(null) && scrollY];
  });
  expect(positions).toEqual([900, 900, 900]);
});

test('a header keeps its text and focus when it moves to another decor', async ({ driver }) => {
  await openHelper(driver);
  await driver.evaluate(() => {
    helper.register('search', { onCreateView: () => make('input', { id: 'search' }) }).addChildDecorHeader('search');
  });
  await driver.click('#search');
  await driver.type('ab');
  await driver.evaluate(() => helper.setDecorHeader(bar('a'), 'search').showLoadingView());
  await driver.type('c');
  expect(await driver.evaluate(() => search.value)).toBe('abc');
});

test('focus that the user has taken elsewhere stays there', async ({ driver }) => {
  await openHelper(driver, `<input id="outside">${CONTENT}`);
  await driver.click('#note');
  await driver.evaluate(() => helper.showLoadingView());
  await driver.click('#outside');
  await driver.evaluate(() => helper.showContentView());
  expect(await driver.evaluate(() => document.activeElement.id)).toBe('outside');
});

test('scroll and focus inside a web component survive', async ({ driver }) => {
  await openHelper(driver, '<main id="content"><div id="host"></div></main>');
  const kept = await driver.evaluate(() => {
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = '<div style="height: 50px; overflow: auto"><input><p style="height: 500px"></p></div>';
    root.querySelector('input').focus();
    root.firstChild.scrollTop = 70;
    helper.showErrorView();
    helper.setDecorAdapter(frame()).showContentView();
    return [root.firstChild.scrollTop, root.activeElement?.localName];
  });
  expect(kept).toEqual([70, 'input']);
});

test('selected text survives a decor swap', async ({ driver }) => {
  await openHelper(driver, '<main id="content">Some words</main>');
  const selected = await driver.evaluate(() => {
    getSelection().setBaseAndExtent(content.firstChild, 5, content.firstChild, 10);
    helper.setDecorAdapter(frame());
    return String(getSelection());
  });
  expect(selected).toBe('words');
});

test('scroll in a hidden view survives the moves of a helper around it', async ({ driver }) => {
  await openHelper(driver);
  const kept = await driver.evaluate(() => {
    const inner = new LoadingHelper(list);
    list.scrollTop = 90;
    inner.showErrorView();
    helper.showEmptyView();
    helper.setDecorAdapter(frame()).addChildDecorHeader(bar('a')).showContentView();
    const during = isShown(list);
    inner.showContentView();
    return [during, list.scrollTop];
  });
  expect(kept).toEqual([false, 90]);
});

test('a scroller that is sized by the content keeps its position through bars and swaps', async ({ driver }) => {
  await openHelper(
    driver,
    `<main id="content" style="height: 100vh; display: flex; flex-direction: column; overflow: hidden">
      <div id="list" style="overflow: auto"><p style="width: 2000px; height: 3000px">List</p></div></main>`,
  );
  const positions = await driver.evaluate(async () => {
    list.scrollTo(60, 900);
    const positions = [];
    for (const step of [
      () => helper.setDecorHeader(bar('a')),
      () => helper.showErrorView() ?? helper.setDecorFooter(bar('z')).showContentView(),
      () => helper.showErrorView('', crossFade) ?? helper.setDecorHeader().setDecorFooter().showContentView(),
    ]) {
      step();
      await new Promise(requestAnimationFrame);
      positions.push(box(list.firstChild).slice(0, 2));
    }
    return positions;
  });
  expect(positions).toEqual(Array(3).fill([-60, 16 - 900]));
});

test('a pager that is turned while one of its pages loads stays turned, and that page gets its place back', async ({
  driver,
}) => {
  const page = 'style="flex: none; width: 100%; height: 300px; overflow: auto"';
  await openHelper(
    driver,
    `<div id="pager" style="display: flex; width: 300px; overflow: auto">
      <div id="first" ${page}>${TALL}</div><div ${page}></div></div>`,
  );
  const seen = await driver.evaluate(() => {
    $('#first').scrollTop = 900;
    helper.showLoadingView();
    const meanwhile = $('#first').scrollTop;
    $('#pager').scrollLeft = 300;
    helper.showContentView();
    return [meanwhile, $('#first').scrollTop, $('#pager').scrollLeft];
  });
  expect(seen).toEqual([0, 900, 300]);
});
