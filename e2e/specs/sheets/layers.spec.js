// One stack of layers: what lies on top, who gets Escape, Back and a tap outside, and where the focus goes afterwards.
import { focused, THEME } from '../../pages/scene.js';
import { openSheet, TOUCH_SCREEN } from '../../pages/sheet-scene.js';
import { expect, test } from '../../support/test.js';

const KINDS = { dialog: { tag: 'dialog', attributes: '' }, 'data-modal': { tag: 'div', attributes: 'data-modal' } };
const NOTE = '<div style="height: 40px"></div><input id="note" aria-label="Note">';
const SCRIM = { x: 250, y: 150 };

/** A modal sheet whose dismissals are counted in `asked`, and whose `open()`s are answered in `answers`. */
async function modalScene(driver, { tag, attributes }, setup = {}) {
  const scene = await openSheet(driver, {
    tag,
    attributes: `${attributes} data-skip-collapsed`,
    inside: NOTE,
    panel: 'style="height: 300px"',
    ...setup,
  });
  await driver.evaluate(() => {
    Object.assign(window, { asked: 0, closes: 0, answers: [] });
    window.ask = () => void sheet.open().then((answer) => answers.push(answer ?? 'dismissed'));
    $('#sheet').addEventListener('cancel', () => asked++);
    $('#sheet').addEventListener('close', () => closes++);
  });
  return { ...scene, open: () => scene.change(() => ask()) };
}

const another = (id, { tag = 'div', attributes = '' }, behavior = 'bottom-sheet') =>
  `<${tag} id="${id}" data-layout-behavior="${behavior}" ${attributes} aria-label="${id}">
    <section style="min-height: 300px; padding-top: 40px"><button id="in-${id}">OK</button></section></${tag}>`;
const onTop = (driver) =>
  driver.evaluate(() =>
    page.settled().then(() => document.elementFromPoint(400, 650).closest('[data-layout-behavior]').id),
  );

/** Back is a close request with no key event, so here it is an Escape whose `keydown` no script hears. */
const DEAF_TO_KEYS = "<script>addEventListener('keydown', (event) => event.stopImmediatePropagation(), true)</script>";
async function needCloseWatchers(driver) {
  test.skip(!(await driver.evaluate(() => 'CloseWatcher' in window)), 'This engine has no close requests but Escape.');
}

for (const [kind, setup] of Object.entries(KINDS)) {
  test(`a ${kind} sheet whose scrim is pressed twice on a busy page reports one dismissal`, async ({ driver }) => {
    const scene = await modalScene(driver, setup);
    await scene.open();
    // No frame runs between the two presses, so the engine has heard of neither.
    await driver.evaluate(() => {
      const frame = requestAnimationFrame;
      const held = [];
      window.requestAnimationFrame = (callback) => held.push(callback);
      window.thaw = () => Object.assign(window, { requestAnimationFrame: frame }) && held.map((each) => frame(each));
    });
    for (const _ of [1, 2]) {
      await driver.mouse.down(SCRIM.x, SCRIM.y);
      await driver.mouse.up();
    }
    await scene.change(() => void thaw());
    expect(await driver.evaluate(() => [asked, answers, sheet.state])).toEqual([1, ['dismissed'], 'hidden']);
  });

  test(`the double click that opens a ${kind} sheet does not close it, and the next click does (simulated)`, async ({
    driver,
  }) => {
    const scene = await modalScene(driver, setup);
    // Made by script, since only then is the time between the presses ours to choose.
    const click = (timeStamp) =>
      scene.change((timeStamp) => {
        const target = document.elementFromPoint(10, 10);
        for (const type of ['pointerdown', 'pointerup', 'click']) {
          const event = new PointerEvent(type, { bubbles: true, composed: true, clientX: 10, clientY: 10, detail: 1 });
          target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
        }
      }, timeStamp);
    await driver.evaluate(() => $('#up').addEventListener('click', ask));
    const states = [];
    for (const time of [1000, 1200, 1400]) {
      await click(time);
      states.push((await scene.at())[0]);
    }
    expect(states).toEqual(['expanded', 'expanded', 'hidden']);
  });

  test(`a ${kind} sheet that refuses stays open at every Back (simulated)`, async ({ driver }) => {
    const scene = await modalScene(driver, setup, { head: DEAF_TO_KEYS });
    await needCloseWatchers(driver);
    await scene.open();
    await driver.click('#note');
    await driver.evaluate(() => $('#sheet').addEventListener('cancel', (event) => asked < 4 && event.preventDefault()));
    // Nothing is evaluated in between, since a browser may count that as something that the user has done.
    for (const _ of [1, 2, 3]) await driver.key('Escape');
    expect([await scene.at(), await focused(driver), await onTop(driver)]).toEqual([
      ['expanded', 400],
      'note',
      'sheet',
    ]);
    expect(await driver.evaluate(() => [asked, closes, answers])).toEqual([3, 0, []]);
    await driver.click(SCRIM);
    expect(await driver.waitFor(() => answers[0])).toBe('dismissed');
  });

  test(`a ${kind} sheet hears a Back that follows a press before any timer has run (simulated)`, async ({ driver }) => {
    const scene = await modalScene(driver, setup, { head: DEAF_TO_KEYS });
    await needCloseWatchers(driver);
    await scene.open();
    await driver.evaluate(() => {
      const timer = setTimeout;
      window.setTimeout = (callback, delay) => delay && timer(callback, delay);
    });
    await driver.click('#note');
    await driver.key('Escape');
    expect(await driver.waitFor(() => answers[0])).toBe('dismissed');
  });

  test(`a press outside a ${kind} sheet with closedby="any" asks it once`, async ({ driver }) => {
    const scene = await modalScene(driver, { ...setup, attributes: `${setup.attributes} closedby="any"` });
    await scene.open();
    await driver.evaluate(() => $('#sheet').addEventListener('cancel', (event) => event.preventDefault()));
    await driver.click(SCRIM);
    await driver.waitFor(() => asked);
    expect([await scene.at(), await driver.evaluate(() => asked)]).toEqual([['expanded', 400], 1]);
  });

  test(`over a ${kind} sheet, a script's popup gets Escape, a press outside and Back first`, async ({ driver }) => {
    const inside = `${NOTE}<input id="city" role="combobox" aria-controls="cities" aria-expanded="false" aria-label="City">
      <div id="cities" role="listbox" hidden style="position: absolute; top: 0">Oslo</div>
      <input role="combobox" aria-controls="always" aria-expanded="true" aria-label="Find"><div id="always" role="listbox">Inline</div>`;
    const head = `<script>addEventListener('keydown', (event) => window.isBack && event.isTrusted && event.stopImmediatePropagation(), true)</script>`;
    const scene = await modalScene(driver, setup, { inside, head });
    await scene.open();
    await driver.evaluate(() => {
      window.list = (isOpen) => {
        $('#cities').hidden = !isOpen;
        $('#city').setAttribute('aria-expanded', isOpen);
      };
      // Like many, it neither prevents nor stops anything.
      document.addEventListener('keydown', ({ key }) => key === 'Escape' && list(false));
      document.addEventListener('pointerdown', () => list(false));
    });
    const back = () => driver.evaluate(() => (window.isBack = true)).then(() => driver.key('Escape'));
    const hasBack = await driver.evaluate(() => 'CloseWatcher' in window);
    for (const way of [() => driver.key('Escape'), () => driver.click(SCRIM), ...(hasBack ? [back] : [])]) {
      await driver.click('#city');
      await driver.evaluate(() => list(true));
      await way();
      expect([await scene.at(), await driver.evaluate(() => [$('#cities').hidden, asked])]).toEqual([
        ['expanded', 400],
        [true, 0],
      ]);
    }
    // The list that is always there is no popup.
    await driver.click(SCRIM);
    expect((await scene.at())[0]).toBe('hidden');
  });

  test(`the Escape that ends an IME's word leaves a ${kind} sheet open (simulated)`, async ({ driver }) => {
    const head = `<script>addEventListener('keydown', (event) => window.ime && Object.defineProperty(event, ...ime), true)</script>`;
    const scene = await modalScene(driver, setup, { head });
    await scene.open();
    const states = [];
    for (const ime of [['isComposing', { value: true }], ['keyCode', { value: 229 }], null]) {
      await driver.evaluate((ime) => void Object.assign(window, { ime }), ime);
      await driver.key('Escape');
      states.push((await scene.at())[0]);
    }
    expect(states).toEqual(['expanded', 'expanded', 'hidden']);
  });

  test(`when the opener of a ${kind} sheet has gone, the focus returns to what took its place`, async ({ driver }) => {
    const scene = await modalScene(driver, setup);
    const places = [];
    for (const remove of [() => $('#item-3').remove(), () => $('#up').replaceWith($('#up').cloneNode(true))]) {
      await driver.evaluate((first) => $(first ? '#item-3 a' : '#up').focus(), places.length === 0);
      await scene.open();
      await scene.change(remove);
      await scene.change(() => sheet.close());
      places.push(await driver.evaluate(() => document.activeElement.closest('[id]')?.id));
    }
    expect(places).toEqual(['item-4', 'up']);
  });

  test(`Tab goes round a ${kind} sheet that ends in a closed <details>`, async ({ driver }) => {
    const inside = `<button id="first">First</button><details><summary id="more">More</summary><button>Hidden</button></details>`;
    const scene = await modalScene(
      driver,
      { ...setup, attributes: `${setup.attributes} data-draggable="false"` },
      { inside },
    );
    await scene.open();
    const visited = [];
    for (const key of ['Shift+Tab', 'Tab', 'Tab', 'Tab']) {
      await driver.key(key);
      visited.push(await focused(driver));
    }
    expect(visited).toEqual(['more', 'first', 'more', 'first']);
  });

  for (const [upperKind, upper] of Object.entries({ ...KINDS, 'side sheet': {} })) {
    test(`a ${upperKind} opened over a ${kind} sheet lies on top, and they close one at a time`, async ({ driver }) => {
      const behavior = upper.tag ? 'bottom-sheet' : 'side-sheet';
      const scene = await modalScene(driver, setup, { more: another('upper', upper, behavior) });
      // Earlier in the markup, so that only the order of opening can put it on top.
      await scene.change(() => $('#sheet').before($('#upper')));
      await driver.evaluate(() => $('#up').focus());
      await scene.open();
      await driver.type('kept');
      await scene.change(() => void sw.sheet($('#upper')).open());
      expect([await onTop(driver), await focused(driver)]).toEqual(['upper', 'in-upper']);
      await driver.key('Escape');
      expect([await onTop(driver), await focused(driver), await scene.at()]).toEqual([
        'sheet',
        'note',
        ['expanded', 400],
      ]);
      await driver.evaluate(() => $('#up').focus());
      expect(await driver.evaluate(() => [document.activeElement.value, asked, closes])).toEqual(['kept', 0, 0]);
      await driver.key('Escape');
      expect([await onTop(driver), await focused(driver), await scene.errors()]).toEqual(['view', 'up', []]);
    });
  }
}

test('sheets that are not modal lie in the order in which they opened, each under its anchored button', async ({
  driver,
}) => {
  const more = `${another('side', {}, 'side-sheet')}${another('other', {}, 'side-sheet')}
    <button id="fab" data-layout-behavior="fab" data-anchor="sheet" data-anchor-gravity="top end">+</button>`;
  const scene = await openSheet(driver, {
    attributes: 'data-peek-height="200"',
    panel: 'style="height: 300px"',
    inside: '',
    more,
  });
  const seen = [];
  for (const id of ['other', 'side', 'sheet']) {
    await scene.change((id) => void sw.sheet($(`#${id}`)).open(), id);
    seen.push(await onTop(driver));
  }
  expect(seen).toEqual(['other', 'side', 'sheet']);
  expect(await driver.evaluate(() => document.elementFromPoint(rect('#fab').x + 28, rect('#fab').bottom - 8).id)).toBe(
    'fab',
  );
});

test('a portal root with only white space and comments in it is not made inert', async ({ driver }) => {
  const scene = await modalScene(driver, KINDS['data-modal']);
  await driver.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<div id="portals">\n  <!-- here -->\n</div><div id="ad">Text</div>'),
  );
  await scene.open();
  expect(await driver.evaluate(() => [$('#portals').inert, $('#ad').inert])).toEqual([false, true]);
});

for (const [kind, overlay, show] of [
  ['popover', '<div id="over" popover tabindex="-1">Menu</div>', () => $('#over').showPopover()],
  ['menu', '<div id="over" role="menu" tabindex="-1" style="position: absolute; top: 40px">Menu</div>', () => {}],
  ['dialog', '<dialog id="over" tabindex="-1">Terms</dialog>', () => $('#over').showModal()],
]) {
  test(`keys in a ${kind} do not move the sheet that it is in`, async ({ driver }) => {
    const inside = `<header data-sheet-handle style="height: 60px">${overlay}</header><div style="height: 2000px"></div>`;
    const scene = await openSheet(driver, { inside, attributes: 'data-peek-height="300" data-hideable' });
    await scene.change(show);
    await driver.evaluate(() => $('#over').focus({ preventScroll: true }));
    for (const key of ['ArrowDown', 'PageDown', 'End', 'ArrowUp', 'Enter']) await driver.key(key);
    await driver.frames(10);
    expect([await scene.at(), await scene.heard()]).toEqual([['collapsed', 400], []]);
  });
}

for (const [kind, setup] of Object.entries(KINDS)) {
  test(`a snackbar that is shown as a ${kind} sheet leaves enters once, from its own place`, async ({ driver }) => {
    const scene = await modalScene(driver, setup);
    await scene.open();
    const homes = await driver.evaluate(async () => {
      const homes = new Set();
      const note = () =>
        $('.scrollwork-snackbar') && homes.add($('.scrollwork-snackbar').parentElement.dataset.layoutBehavior);
      new MutationObserver(note).observe($('#page'), { childList: true, subtree: true });
      sheet.close();
      sw.snackbar($('#page'), { text: 'Added', duration: 'indefinite' }).show();
      await page.settled();
      return [...homes];
    });
    expect(homes).toEqual(['snackbar']);
  });
}

for (const [behavior, attributes, beside, edge] of [
  ['bottom-sheet', 'data-peek-height="200"', { x: 250, y: 497 }, { x: 250, y: 482 }],
  ['side-sheet', 'data-initial-state="expanded"', { x: 177, y: 420 }, { x: 162, y: 420 }],
  ['drawer', 'data-initial-state="expanded"', { x: 323, y: 420 }, { x: 338, y: 420 }],
]) {
  test(`on a touch screen (simulated), the page takes taps right beside a ${behavior}, whose shadow is whole`, async ({
    driver,
  }) => {
    const css = 'body { background: #fff } #panel { box-shadow: 0 0 0 30px rgb(0 0 255) }';
    const scene = await openSheet(driver, { behavior, attributes, css, head: THEME + TOUCH_SCREEN });
    await scene.scrollTo(300);
    await driver.waitFor(() => $('.scrollwork-sheet-shadow') !== null);
    await scene.settled();
    const hit = await driver.evaluate(
      ({ x, y }) => document.elementFromPoint(x, y).closest('#view, #sheet').id,
      beside,
    );
    expect([hit, await driver.colours([beside, edge])]).toEqual(['view', ['0,0,255', '0,0,255']]);
    await scene.change(() => sw.configure($('#sheet'), { hideable: true }));
    await scene.set('hidden');
    expect(await driver.colours([edge])).not.toEqual(['0,0,255']);
  });
}

for (const [behavior, from, to] of [
  ['drawer', { x: 380, y: 350 }, { x: 110, y: 350 }],
  ['bottom-sheet', { x: 250, y: 200 }, { x: 250, y: 520 }],
]) {
  test(`a drag across a dialog whose markup is in a ${behavior} leaves that where it is`, async ({ driver }) => {
    const inside = '<dialog id="terms" style="width: 300px; height: 380px"><button>OK</button></dialog>';
    const scene = await modalScene(driver, KINDS.dialog, { behavior, inside, attributes: '' });
    await scene.set('expanded');
    await scene.change(() => $('#terms').showModal());
    await scene.heard();
    for (const pointer of driver.can.touchPan ? ['mouse', 'touch'] : ['mouse'])
      await driver.drag(from, to, { pointer });
    expect([(await scene.at())[0], await scene.heard()]).toEqual(['expanded', []]);
  });
}
