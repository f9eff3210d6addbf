import { opacityOf, openExample, openWith } from '../../pages/own-behaviors.js';
import { collapsingRow, items, SCROLLERS } from '../../pages/scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const cards = (count, behavior) =>
  Array.from(
    { length: count },
    (_, index) => `<div id="card-${index}" data-layout-behavior="${behavior}" style="height: 200px">${index}</div>`,
  ).join('');

const TELLS = `{
  name: 'tells', role: 'inline', parts: { insides: { select: 'b' } },
  onMove(child) {
    child.setData('top', String(Math.round(child.bounds.top)));
    for (const part of child.parts.insides) part.setData('top', String(Math.round(part.bounds.top)));
  },
}`;

/** Runs in the page. For each selector, how far what its behavior said is from where it is drawn. */
const misses = (selectors) => selectors.map((each) => Math.abs($(each).dataset.top - Math.round(rect(each).top)));

for (const scroller of Object.keys(SCROLLERS)) {
  test(`bounds are where a thing is drawn, in the bar and in a list that changes (${scroller})`, async ({ driver }) => {
    const scene = await openWith(driver, TELLS, {
      scroller,
      rows: `<p id="in-bar" data-scroll-flags="scroll" style="height: 100px; margin: 0"><i data-layout-behavior="tells">Hi</i></p>`,
      content: cards(12, 'tells'),
    });
    const watched = ['#in-bar i', '#card-0', '#card-5'];
    for (const position of [0, 40, 900]) {
      await scene.scrollTo(position);
      expect(await driver.evaluate(misses, watched), `at ${position}`).toEqual([0, 0, 0]);
    }
    await scene.change(() => $('#card-4').insertAdjacentHTML('afterend', '<p>Not coordinated</p>'));
    await scene.scrollTo(700);
    expect(await driver.evaluate(misses, watched)).toEqual([0, 0, 0]);
    expect(await scene.errors()).toEqual([]);
  });

  test(`among many cards, each knows its place after others grow, move and go (${scroller})`, async ({ driver }) => {
    const scene = await openWith(driver, TELLS, { scroller, content: cards(200, 'tells') });
    await scene.scrollTo(20_000);
    const watched = [100, 101, 102, 103].map((index) => `#card-${index}`);
    for (const change of [
      () => $('#card-101').style.setProperty('height', '130px'),
      () => $('#card-101').before($('#card-102')),
      () => $('#card-100').insertAdjacentHTML('afterend', '<p>Not coordinated</p>'),
      () => $('#card-7').remove(),
      () => $('#card-103').insertAdjacentHTML('beforeend', '<p><b id="inside">New</b></p>'),
    ]) {
      await scene.change(change);
      await scene.scrollTo((await scene.position()) + 10);
      expect(await driver.evaluate(misses, watched), String(change)).toEqual([0, 0, 0, 0]);
    }
    expect(await driver.evaluate(() => 'top' in $('#inside').dataset)).toBe(true);
  });

  test(`a thousand cards reveal as they enter, and only those nearby have tracks (${scroller})`, async ({ driver }) => {
    const scene = await openExample(driver, { scroller, content: cards(1000, 'reveal') });
    for (const index of [700, 4]) {
      // The bar is 200 px high, so this card's top is 100 px above the screen's bottom.
      await scene.scrollTo(200 + index * 200 - 600);
      const opacities = [-1, 0, 1].map((step) => opacityOf(driver, `#card-${index + step}`));
      expect((await Promise.all(opacities)).map((each) => each.toFixed(1))).toEqual(['1.0', '0.5', '0.0']);
      expect((await scene.rect(`#card-${index}`)).top).toBeCloseTo(624, 0);
      const animated = await driver.evaluate(
        () =>
          new Set(
            $('#content')
              .getAnimations({ subtree: true })
              .map(({ effect }) => effect.target),
          ).size,
      );
      expect(animated).toBeLessThan(25);
    }
    expect(await scene.errors()).toEqual([]);
  });

  test(`a progress line follows the whole range, also as that grows (${scroller})`, async ({ driver }) => {
    const floats = '<div id="line" data-layout-behavior="reading-progress" style="height: 4px"></div>';
    const scene = await openExample(driver, { scroller, floats });
    const read = () =>
      driver.evaluate(() => {
        const { scrollTop, scrollHeight, clientHeight } = scroller();
        const { left, width } = rect('#line');
        return { left, width, due: ($('#line').offsetWidth * scrollTop) / (scrollHeight - clientHeight) };
      });
    for (const change of [
      () => scroller().scrollTo(0, 100),
      () => scroller().scrollTo(0, 1e6),
      () => $('#content').insertAdjacentHTML('beforeend', '<p style="height: 2000px">More</p>'),
    ]) {
      await scene.change(change);
      const { left, width, due } = await read();
      expect([Math.abs(left) < 0.5, Math.abs(width - due) < 0.5], JSON.stringify({ left, width, due })).toEqual([
        true,
        true,
      ]);
    }
    expect((await read()).due).toBeLessThan(300);
  });

  for (const dir of ['ltr', 'rtl']) {
    test(`a behavior consumes sideways while the content stands still (${scroller}, ${dir})`, async ({ driver }) => {
      const fades = `{
        name: 'fades', defaults: { gravity: 'top left' }, state: { held: 0 },
        scrollRange: (child, axis) => (axis === 'x' ? 100 : 0),
        onStartNestedScroll: (child, { axis }) => axis === 'x',
        onNestedPreScroll: (child, { delta }) => (delta > 0 ? hold(child, delta) : 0),
        onNestedScroll: (child, { unconsumed }) => hold(child, unconsumed),
      }`.replaceAll(
        'hold(',
        `((child, delta) => {
          const taken = clamp(delta, -child.state.held, 100 - child.state.held);
          child.opacity = 1 - (child.state.held += taken) / 100;
          return taken;
        })(`,
      );
      const scene = await openWith(driver, fades, {
        scroller,
        css: `html { direction: ${dir} }`,
        rows: '',
        content: '<div id="wide" style="width: 2000px; height: 300px"></div>',
        floats: '<p id="hint" data-layout-behavior="fades" style="margin: 0">Hint</p>',
      });
      const forward = dir === 'ltr' ? 1 : -1;
      const read = async () => {
        const [wide, hint] = [await scene.rect('#wide'), await scene.rect('#hint')];
        const moved = dir === 'ltr' ? -wide.left : wide.right - 500;
        return [moved, hint.left, 100 * (await opacityOf(driver, '#hint'))].map((each) => Math.round(each) + 0);
      };
      for (const [position, ...expected] of [
        [40, 0, 0, 60],
        [350, 250, 0, 0],
        [1e6, 1500, 0, 0],
        [25, 0, 0, 75],
      ]) {
        await scene.change((left) => scroller().scrollTo({ left, behavior: 'instant' }), position * forward);
        expect(await read(), `at ${position}`).toEqual(expected);
      }
      await driver.wheel(250, 150, 200 * forward, 0);
      await driver.waitFor(() => Math.abs(scroller().scrollLeft) > 100);
      await scene.settled();
      const position = await driver.evaluate(() => Math.abs(scroller().scrollLeft));
      expect(await read()).toEqual([Math.round(position - 100), 0, 0]);
      expect(await scene.errors()).toEqual([]);
    });
  }
}

test("a part's bounds leave the list's scroll to be taken off", async ({ driver }) => {
  const scene = await openWith(driver, TELLS, {
    rows: '',
    content: `${items(10)}<div data-layout-behavior="tells"><b style="display: block">Part</b></div>${items(40)}`,
  });
  await scene.scrollTo(300);
  expect([await scene.attribute('b', 'data-top'), (await scene.rect('b')).top]).toEqual(['500', 200]);
});

test('a view scales and rotates about its origin', async ({ driver }) => {
  const hinged = `{
    name: 'hinged', defaults: { gravity: 'center-vertical left' },
    onLayout: (child) => void Object.assign(child, { originX: 0, originY: 1, rotation: 90, scale: 2 }),
  }`;
  const floats =
    '<div id="door" data-layout-behavior="hinged" style="width: 100px; height: 40px; margin-left: 200px"></div>';
  const scene = await openWith(driver, hinged, { floats, content: '' });
  const { left, top, width, height } = await scene.rect('#door');
  // Its bottom left corner stays at 200, 370.
  expect([left, top, width, height].map(Math.round)).toEqual([200, 370, 80, 200]);
});

test('a plain child of the root can be a dependency, and is left untouched', async ({ driver }) => {
  const under = `{
    name: 'under', defaults: { gravity: 'top end' },
    dependsOn: (child, other) => other.elementId === 'total',
    onDependencyChanged(child, other) { child.y = Math.max(0, other.bounds.bottom); },
    onDependencyRemoved(child) { child.y = 0; },
  }`;
  const total = '<div id="total" style="height: 80px">Total</div>';
  const body = `<div id="page" data-coordinator>${total}<main id="content" data-layout-behavior="scrolling-view">${items(60)}</main>
    <b id="badge" data-layout-behavior="under">1</b></div>`;
  const scene = await openWith(driver, under, { body });
  const top = async () => Math.round((await scene.rect('#badge')).top);
  expect([await top(), await driver.evaluate(() => $('#total').outerHTML)]).toEqual([80, total]);
  await scene.change(() => $('#total').style.setProperty('height', '120px'));
  await scene.scrollTo(50);
  expect(await top()).toBe(70);
  await scene.change(() => $('#total').remove());
  expect([await top(), await scene.errors()]).toEqual([0, []]);
});

test('a position that was there before reaches the scroll hooks, and hides no stock bar', async ({ driver }) => {
  const sums = `{
    name: 'sums', defaults: { gravity: 'top' }, state: { sum: 0 },
    onNestedScroll(child, { consumed }) { child.state.sum += consumed; },
    onCommit: (child) => child.setData('sum', String(child.state.sum)),
  }`;
  const floats = `<b id="first" data-layout-behavior="sums"></b><nav data-layout-behavior="hide-on-scroll">Nav</nav>`;
  const scene = await openWith(driver, sums, { rows: collapsingRow(), floats, start: false });
  await driver.evaluate(async () => {
    scrollTo(0, 1144);
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    await start();
  });
  await scene.change(() => $('#page').insertAdjacentHTML('beforeend', '<b id="late" data-layout-behavior="sums"></b>'));
  expect(
    await driver.evaluate(() => [$('#first').dataset.sum, $('#late').dataset.sum, $('nav').dataset.state]),
  ).toEqual(['1000', '1000', 'shown']);
});

test('a picture stretches on a pull, and springs back', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  const body = `<div id="page" data-coordinator><main data-layout-behavior="stretch" style="overflow-x: clip">
    <img alt="" style="display: block; width: 100%; height: 200px"><div id="content">${items(60)}</div></main></div>`;
  const scene = await openExample(driver, { body, css: 'html { overscroll-behavior: none }' });
  const edges = () =>
    driver.evaluate(() =>
      [rect('img').top, rect('img').bottom, rect('#content').top].map((each) => Math.round(each) + 0),
    );
  await driver.drag({ x: 250, y: 300 }, { x: 250, y: 500 }, { pointer: 'touch', hold: true });
  await scene.settled();
  const [top, bottom, content] = await edges();
  expect([top, bottom]).toEqual([0, content]);
  expect(bottom).toBeGreaterThan(270);
  await driver.touch.up();
  await driver.waitFor(() => rect('#content').top === 200);
  await scene.settled();
  expect(await edges()).toEqual([0, 200, 200]);
});

test('a new card, or a class on the body, reads the styles of few of a thousand cards', async ({ driver }) => {
  const scene = await openExample(driver, { content: cards(1000, 'reveal') });
  await driver.evaluate(() => {
    const original = getComputedStyle;
    window.getComputedStyle = (element, pseudo) => read.add(element) && original(element, pseudo);
  });
  for (const change of [
    () => $('#content').append($('#card-999').cloneNode()),
    () => document.body.classList.add('a'),
  ]) {
    await driver.evaluate(() => void Object.assign(window, { read: new Set() }));
    await scene.change(change);
    const count = await driver.evaluate(() => [...read].filter(({ id }) => id.startsWith('card')).length);
    expect([count > 0, count < 80], `${count} cards after ${change}`).toEqual([true, true]);
  }
});

test('a float is placed whatever its options are called, unless it says that it places itself', async ({ driver }) => {
  const floats = ['a', 'b'].map((id) => `<p id="${id}" data-layout-behavior="${id}" data-modal>${id}</p>`).join('');
  const options = "options: { modal: { fallback: false, parse: () => true } }, defaults: { gravity: 'bottom right' }";
  const definitions = `{ name: 'a', ${options} }, { name: 'b', ${options}, onLayout(child) { child.selfPlaced = true } }`;
  const css = '#a, #b { top: 0; left: 0; width: 20px; margin: 0 }';
  const scene = await openWith(driver, definitions, { floats, css });
  expect([(await scene.rect('#a')).bottom, (await scene.rect('#b')).top]).toEqual([700, 0]);
});
