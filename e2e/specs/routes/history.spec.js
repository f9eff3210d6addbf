import { lines, listScreen, pagerScreen, routerPage } from '../../pages/routes.js';
import { expect, test } from '../../support/test.js';

const SCREENS = { home: listScreen(), other: listScreen(lines(60, 'Other')) };

async function open(driver, setup) {
  await driver.open(routerPage({ screens: SCREENS, ...setup }));
  const settled = () => driver.evaluate(() => page.ready.then(() => page.settled()));
  const change = async (action, argument) => {
    await driver.evaluate(action, argument);
    await driver.frames();
    await settled();
  };
  const travel = async (steps, name) => {
    await driver.evaluate((steps) => history.go(steps), steps);
    await driver.waitFor((name) => shown === name, name);
    await settled();
  };
  await settled();
  return {
    change,
    travel,
    go: (name, hash) => change(([name, hash]) => go(name, hash ?? ''), [name, hash]),
    scrollTo: (top) => change((top) => scroller().scrollTo(0, top), top),
    look: () => driver.evaluate(() => [scroller().scrollTop, rect('#bar').bottom].map(Math.round)),
    /** `method` is one of `location`'s. */
    async reload(method = 'reload') {
      await driver.evaluate((method) => {
        window.isOld = true;
        setTimeout(() => (method === 'reload' ? location.reload() : location[method](location.href)));
      }, method);
      // The page cannot be asked while it is on its way.
      await expect.poll(() => driver.evaluate(() => !window.isOld && !!window.page).catch(() => false)).toBe(true);
      await settled();
    },
  };
}

for (const shell of [false, true]) {
  const kind = shell ? 'in one layout' : 'with a layout for each route';

  for (const scroller of ['document', 'root', 'list']) {
    test(`${kind}, a new visit starts at the top, and Back, Forward and reload bring the ${scroller} back`, async ({
      driver,
    }) => {
      const app = await open(driver, { scroller, shell });
      await app.scrollTo(700);
      await driver.click({ x: 400, y: 400 });
      await app.go('other');
      await expect.poll(app.look).toEqual([0, 200]);
      await app.scrollTo(60);
      await app.travel(-1, 'home');
      await expect.poll(app.look).toEqual([700, 56]);
      await app.travel(1, 'other');
      await expect.poll(app.look).toEqual([60, 140]);
      await app.reload();
      await expect.poll(app.look).toEqual([60, 140]);
      await driver.click({ x: 400, y: 400 });
      await app.go('home');
      await expect.poll(app.look).toEqual([0, 200]);
      expect(await driver.evaluate(() => errors)).toEqual([]);
    });
  }

  test(`${kind}, Back brings the tab, each page's row and the bar back, and shows no other page first`, async ({
    driver,
  }) => {
    const app = await open(driver, { screens: { ...SCREENS, home: pagerScreen() }, shell });
    await app.change(() => $('#page-0').scrollTo(0, 644));
    await app.change(() => sw.tabs($('#tabs')).select(1, { animate: false }));
    await app.change(() => $('#page-1').scrollTo(0, 944));
    const look = () =>
      driver.evaluate(() => [
        sw.tabs($('#tabs')).selectedIndex,
        ...[rect('#page-1').left, rect('#bar').bottom, rect('#page-0 p').top, rect('#page-1 p').top].map(Math.round),
      ]);
    const before = await look();
    await app.go('other');
    await driver.evaluate(() => {
      window.lefts = new Set();
      // After the frame's own callbacks, which is what gets painted.
      const note = () => {
        const observer = new ResizeObserver(() => {
          observer.disconnect();
          if ($('#page-1')) lefts.add(Math.round(rect('#page-1').left));
        });
        observer.observe(document.body);
        requestAnimationFrame(note);
      };
      requestAnimationFrame(note);
    });
    await app.travel(-1, 'home');
    await expect.poll(look).toEqual(before);
    expect(await driver.evaluate(() => [...lefts])).toEqual([0]);
    await app.reload();
    await expect.poll(look).toEqual(before);
    expect([before.slice(0, 3), await driver.evaluate(() => errors)]).toEqual([[1, 0, 104], []]);
  });
}

/** Comes Back to a list that was left at 700 px, and has none of its rows yet. */
async function comeBackEarly(driver, scroller) {
  const app = await open(driver, { scroller });
  await app.scrollTo(700);
  await app.go('other');
  await driver.evaluate(() => {
    window.afterRender = () => {
      window.late = [...$('#list').children].slice(20);
      for (const row of late) row.remove();
    };
  });
  await app.travel(-1, 'home');
  return { ...app, addRows: () => app.change(() => $('#list').append(...late)) };
}

for (const scroller of ['document', 'root', 'list']) {
  test(`the ${scroller} is put back as soon as late rows have arrived`, async ({ driver }) => {
    const app = await comeBackEarly(driver, scroller);
    await app.addRows();
    await expect.poll(app.look).toEqual([700, 56]);
  });
}

test("the user's own scroll wins over late rows", async ({ driver }) => {
  const app = await comeBackEarly(driver, 'list');
  await driver.wheel(250, 400, 0, -2000);
  await driver.waitFor(() => scroller().scrollTop === 0);
  await app.addRows();
  await driver.frames(6);
  expect(await app.look()).toEqual([0, 200]);
});

test("the app's own restoring wins", async ({ driver }) => {
  const app = await open(driver, { scroller: 'list' });
  await app.scrollTo(700);
  await app.go('other');
  await driver.evaluate(() => {
    window.afterRender = () => scroller().scrollTo(0, 1200);
  });
  await app.travel(-1, 'home');
  await driver.frames(6);
  expect((await app.look())[0]).toBe(1200);
});

test("an app that puts a page's position back itself, once settled, gets that on a pager too", async ({ driver }) => {
  const app = await open(driver, { screens: { ...SCREENS, home: pagerScreen() } });
  await app.change(() => sw.tabs($('#tabs')).select(1, { animate: false }));
  await app.change(() => $('#page-1').scrollTo(0, 944));
  await driver.evaluate(() => history.replaceState({ top: $('#page-1').scrollTop }, ''));
  await app.go('other');
  await driver.evaluate(() => {
    window.afterRender = async () => {
      await page.settled();
      $('#page-1').scrollTo({ top: history.state.top, behavior: 'instant' });
      window.isPutBack = true;
    };
  });
  await app.travel(-1, 'home');
  await driver.waitFor(() => window.isPutBack);
  const look = () => [rect('#page-1').left, rect('#bar').bottom, $('#page-1').scrollTop].map(Math.round);
  await expect.poll(() => driver.evaluate(look)).toEqual([0, 104, 944]);
});

test('a router that has turned scrollRestoration off keeps the document to itself', { tag: '@once' }, async ({
  driver,
}) => {
  const app = await open(driver, { shell: true });
  await driver.evaluate(() => (history.scrollRestoration = 'manual'));
  await app.scrollTo(700);
  await app.go('other');
  await app.scrollTo(60);
  await app.travel(-1, 'home');
  await driver.frames(6);
  expect(await app.look()).toEqual([60, 140]);
});

test('Back works where the storage is refused', { tag: '@once' }, async ({ driver }) => {
  const app = await open(driver, { scroller: 'list' });
  await driver.evaluate(() => {
    const refuse = () => {
      throw new DOMException('Refused', 'SecurityError');
    };
    Object.assign(Storage.prototype, { getItem: refuse, setItem: refuse });
  });
  await app.scrollTo(700);
  await app.go('other');
  await app.travel(-1, 'home');
  await expect.poll(app.look).toEqual([700, 56]);
  expect(await driver.evaluate(() => errors)).toEqual([]);
});

test("a user's page side gets back what it kept, and hears that it was moved", { tag: '@once' }, async ({ driver }) => {
  const pageSide = (_element, context) => {
    window.heard = [];
    window.remember = context.keep((value) => heard.push(value));
    context.onReturn(() => heard.push('returned'));
  };
  const app = await open(driver, { scroller: 'list', options: `{ pageSides: { 'app-bar': ${pageSide} } }` });
  await driver.evaluate(() => remember({ query: 'lakes' }));
  await app.go('other');
  expect(await driver.evaluate(() => heard)).toEqual([]);
  await app.travel(-1, 'home');
  await app.change(() => $('#page').prepend($('#bar')));
  await expect.poll(() => driver.evaluate(() => heard)).toEqual([{ query: 'lakes' }, 'returned']);
});

test('a link to the present address is a new visit', { tag: '@once' }, async ({ driver }) => {
  const app = await open(driver, { scroller: 'list' });
  await app.scrollTo(700);
  await app.reload('assign');
  expect(await app.look()).toEqual([0, 200]);
});

test('a hash wins over the top', async ({ driver }) => {
  const screens = { ...SCREENS, other: listScreen(`${lines(30)}<p id="target" class="line">Target</p>${lines(30)}`) };
  const app = await open(driver, { screens, scroller: 'root', shell: true });
  await app.scrollTo(700);
  await driver.click({ x: 400, y: 400 });
  await driver.evaluate(() => {
    window.afterRender = () => $(location.hash).scrollIntoView({ block: 'center' });
  });
  await app.go('other', '#target');
  await driver.frames(6);
  const top = await driver.evaluate(() => rect('#target').top);
  expect(top > 56 && top < 650, `the target is at ${top}`).toBe(true);
});

for (const scroller of ['document', 'root'])
  test(`a new entry that leaves the list on screen leaves the ${scroller} too`, async ({ driver }) => {
    const app = await open(driver, { scroller, shell: true });
    await app.scrollTo(700);
    await driver.click({ x: 400, y: 400 });
    await app.change(() => {
      history.pushState(null, '', '?detail=3');
      $('#page').insertAdjacentHTML('beforeend', '<aside data-layout-gravity="end">Detail</aside>');
    });
    expect(await app.look()).toEqual([700, 56]);
  });

test('a key that the app names brings the screen back on any visit', async ({ driver }) => {
  const options = `{ restore: () => new URLSearchParams(location.search).get('at') ?? 'home' }`;
  const app = await open(driver, { scroller: 'list', options });
  await app.scrollTo(700);
  await app.go('other');
  await expect.poll(app.look).toEqual([0, 200]);
  await app.go('home');
  await expect.poll(app.look).toEqual([700, 56]);
});

test('with restore: false, nothing is stored or put back', async ({ driver }) => {
  const app = await open(driver, { scroller: 'list', options: '{ restore: false }' });
  await driver.evaluate(() => sessionStorage.clear());
  await app.scrollTo(700);
  await app.go('other');
  await app.travel(-1, 'home');
  expect([await app.look(), await driver.evaluate(() => sessionStorage.length)]).toEqual([[0, 200], 0]);
});

for (const stored of [
  '{not json',
  '{"version":2,"entries":7}',
  '{"version":1,"entries":[["named list",{"a":null}],3]}',
]) {
  test(`what cannot be read is ignored: ${stored}`, { tag: '@once' }, async ({ driver }) => {
    const app = await open(driver, { scroller: 'list', options: `{ restore: 'list' }` });
    await driver.evaluate((stored) => {
      page.destroy();
      sessionStorage.setItem('scrollwork:screens', stored);
    }, stored);
    await app.go('other');
    expect(await app.look()).toEqual([0, 200]);
    await app.scrollTo(700);
    await app.go('home');
    await expect.poll(app.look).toEqual([700, 56]);
    expect(await driver.evaluate(() => errors)).toEqual([]);
  });
}
