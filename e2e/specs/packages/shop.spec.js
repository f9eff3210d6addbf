// examples/shop, built for production: three routes on React Router, with no scroll code of their own.
import { readdirSync, readFileSync } from 'node:fs';
import { root } from '../../../scripts/workspace.mjs';
import { expect } from '../../support/test.js';
import { test as base, INSTALL_TIMEOUT, installExample, run } from './project.js';
import { serveFolder } from './servers.js';

/** Adds `shop`, the address at which it is served. */
const test = base.extend({
  shop: [
    async ({ home }, use) => {
      const folder = await installExample(home, 'shop');
      await run(folder, 'npm', 'run', 'build');
      const server = await serveFolder(`${folder}/dist`, { single: true });
      await use(server.url);
      server.close();
    },
    { scope: 'worker', timeout: INSTALL_TIMEOUT },
  ],
});

/** Runs `steps`, during which the page must log nothing and keep its engine in a worker. */
async function quietly(driver, steps) {
  const complaints = [];
  driver.page.on('pageerror', ({ message }) => complaints.push(message));
  driver.page.on('console', (message) => /warning|error/.test(message.type()) && complaints.push(message.text()));
  try {
    await steps();
    expect([complaints, driver.page.workers().length]).toEqual([[], 1]);
  } finally {
    await driver.open('');
  }
}

const ROUTES = {
  feed: { address: '/', link: 'a[href="/"]', heading: 'Kiln' },
  product: { address: '/products/moss-moon-jar', link: 'a[href^="/products/"]', heading: '.' },
  cart: { address: '/cart', link: 'a[href="/cart"]', heading: 'Your cart' },
};

const ordersOf = (names) =>
  names.length === 0
    ? [[]]
    : names.flatMap((name) => ordersOf(names.filter((other) => other !== name)).map((rest) => [name, ...rest]));

/** Runs in the page. All that the user could tell apart, or undefined until the route has been laid out. */
function readScreen() {
  const bar = document.querySelector('header[data-state]');
  const pages = [...document.querySelectorAll('#shelves > section')];
  return (
    bar && {
      heading: bar.querySelector('h1').textContent,
      title: document.title,
      bar: Math.round(bar.getBoundingClientRect().bottom),
      document: scrollY,
      tab: document.querySelector('[aria-selected=true]')?.textContent ?? null,
      pager: document.querySelector('#shelves')?.scrollLeft ?? null,
      // Where the first product of each page is on screen, or of the route if it has no pages.
      rows: (pages.length > 0 ? pages : [document]).map((each) =>
        Math.round(each.querySelector('a[href^="/products/"]').getBoundingClientRect().top),
      ),
    }
  );
}

/** The screen, once it has been the same for 20 frames. */
const screenAtRest = (driver) =>
  driver.evaluate(`async () => {
    const read = ${readScreen};
    for (let [last, count] = [undefined, 0]; ; await new Promise(requestAnimationFrame)) {
      const screen = read();
      count = screen && JSON.stringify(screen) === last ? count + 1 : 0;
      last = JSON.stringify(screen);
      if (count === 20) return screen;
    }
  }`);

/** A real click on the first match that is on screen and uncovered, with none of the scrolling that Playwright would add. */
async function press(driver, selector) {
  const point = await driver.waitFor((selector) => {
    for (const element of document.querySelectorAll(selector)) {
      const { left, top, width, height } = element.getBoundingClientRect();
      const [x, y] = [left + width / 2, top + height / 2];
      if (element.contains(document.elementFromPoint(x, y))) return { x, y };
    }
  }, selector);
  await driver.click(point);
}

async function scrollBy(driver, distance) {
  const before = await screenAtRest(driver);
  await driver.wheel(250, 500, 0, distance);
  await expect.poll(() => driver.evaluate(readScreen)).not.toEqual(before);
}

/** Checks that a route starts at its top, and leaves it somewhere else. Returns that screen. */
async function browse(driver, name, distance) {
  await driver.waitFor(
    (heading) => document.querySelector('header[data-state] h1')?.textContent.match(heading),
    ROUTES[name].heading,
  );
  const fresh = await screenAtRest(driver);
  expect(fresh, `a new visit to the ${name}`).toMatchObject(
    {
      feed: { bar: 128, tab: 'Vases', pager: 0, rows: [144, 144, 144] },
      product: { bar: 352, document: 0 },
      cart: { bar: 56, document: 0 },
    }[name],
  );
  if (name === 'feed') {
    await scrollBy(driver, 700);
    await press(driver, '[role=tab]:last-child');
    await driver.waitFor(() => document.title.startsWith('Bowls'));
  }
  await scrollBy(driver, distance);
  return screenAtRest(driver);
}

async function goThereAndBack(driver, url, order) {
  await driver.open('');
  await driver.goto(url + ROUTES[order[0]].address);
  const screens = [];
  for (const [step, name] of order.entries()) {
    if (step > 0) {
      await press(driver, ROUTES[name].link);
      await driver.waitFor((heading) => document.querySelector('h1').textContent !== heading, screens.at(-1).heading);
    }
    screens.push(await browse(driver, name, 330 + 50 * step));
  }

  let at = order.length - 1;
  for (const move of ['back', 'back', 'forward', 'reload', 'forward', 'reload', 'back', 'back', 'reload']) {
    if (move === 'reload') await driver.page.reload();
    else await driver.evaluate((move) => history[move](), move);
    at += { back: -1, forward: 1, reload: 0 }[move];
    const message = `${order.join(', ')}: the ${order[at]} after ${move}`;
    await expect.poll(() => driver.evaluate(readScreen), { message }).toEqual(screens[at]);
    expect(await screenAtRest(driver), message).toEqual(screens[at]);
  }
}

const cartLines = (driver) =>
  driver.evaluate(() =>
    [...document.querySelectorAll('#lines li')].map((line) =>
      [...line.querySelectorAll('p')].map((each) => each.textContent),
    ),
  );

async function buyAndUndo(driver, url) {
  const panelAtRest = async () => {
    await driver.waitFor(() => document.querySelector('[role=dialog]')?.dataset.state === 'expanded');
    return driver.evaluate(() => {
      const { left, right, top, bottom } = document.querySelector('[role=dialog] > section').getBoundingClientRect();
      return { sides: [left, innerWidth - right], above: Math.round(top), below: Math.round(innerHeight - bottom) };
    });
  };
  await driver.goto(url + ROUTES.product.address);
  await screenAtRest(driver);
  await press(driver, '[data-layout-behavior=fab]');
  expect(await panelAtRest()).toMatchObject({ sides: [0, 0], below: 0 });
  await press(driver, 'label:has([value=Large])');

  // The same sheet, with what was chosen in it, is a dialog in a wide window.
  await driver.setViewport(1200, 800);
  await expect
    .poll(async () => {
      const { sides, above, below } = await panelAtRest();
      return [sides, Math.abs(above - below) <= 1];
    })
    .toEqual([[320, 320], true]);
  await press(driver, '[type=submit]');
  await driver.setViewport(500, 700);
  await driver.waitFor(() => !document.querySelector('main').closest('[inert]'));
  await press(driver, ROUTES.cart.link);
  const bought = [['Moss moon jar', '1 × Large', '€25']];
  await expect.poll(() => cartLines(driver)).toEqual(bought);

  // Undo outlasts the route.
  await screenAtRest(driver);
  await driver.drag({ x: 400, y: 120 }, { x: 40, y: 120 });
  await expect.poll(() => cartLines(driver)).toEqual([]);
  await press(driver, ROUTES.feed.link);
  await driver.waitFor(
    () =>
      document.querySelector('#shelves') &&
      document.querySelector('[data-layout-behavior=snackbar][data-state=shown]')?.textContent.includes('Undo'),
  );
  await press(driver, '.scrollwork-snackbar-action');
  await driver.evaluate(() => history.back());
  await expect.poll(() => cartLines(driver)).toEqual(bought);
}

test('the shop has no scroll code of its own', () => {
  const folder = `${root}examples/shop/src`;
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.jsx?$/.test(file));
  const code = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').replace(/^\s*\/\/.*/gm, '')).join('');
  expect(code).toContain('<Pager');
  expect(code.match(/scroll(To|By|Left|IntoView|X|Y|Restoration)|onScroll|['"]scroll['"]/gi)).toBe(null);
});

test('the shop goes there and back in every order, by Back, Forward and reload', async ({ shop, driver }) => {
  test.setTimeout(240_000);
  await quietly(driver, async () => {
    for (const order of ordersOf(Object.keys(ROUTES))) await goThereAndBack(driver, shop, order);
  });
});

test("the shop's sheet is a dialog in a wide window, and its Undo outlasts the route", ({ shop, driver }) =>
  quietly(driver, () => buyAndUndo(driver, shop)));
