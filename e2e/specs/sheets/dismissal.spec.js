// Only a deliberate act dismisses a sheet, and the page can refuse each.
import { openSheet, rows, TOUCH_SCREEN } from '../../pages/sheet-scene.js';
import { expect, NO_PAN, test } from '../../support/test.js';

const NOTE = '<div style="height: 40px"></div><input id="note" aria-label="Note"><button id="inside">Inside</button>';
const KINDS = { dialog: { tag: 'dialog' }, 'data-modal': { attributes: 'data-modal' } };
const look = (driver) => driver.evaluate(() => page.settled().then(() => [sheet.state, document.activeElement.id]));

async function openModal(driver, { attributes = '', ...setup }) {
  const scene = await openSheet(driver, {
    inside: NOTE,
    panel: 'style="height: 300px"',
    attributes: `data-skip-collapsed ${attributes}`,
    ...setup,
  });
  await scene.change(() => {
    $('#up').focus();
    window.answers = [];
    window.ask = () => void sheet.open().then((answer) => answers.push(answer ?? 'dismissed'));
    ask();
  });
  return scene;
}

for (const [device, head] of [
  ['this device', ''],
  ['a touch screen (simulated)', TOUCH_SCREEN],
]) {
  test(`on ${device}, no wheel, key or script that scrolls dismisses a sheet, or moves the page behind`, async ({
    driver,
  }) => {
    const scene = await openModal(driver, { tag: 'dialog', head });
    await driver.evaluate(() => $('#inside').focus());
    for (const key of ['ArrowUp', 'PageUp', 'Home', 'End']) await driver.key(key);
    for (const delta of [-120, 240, -600]) await driver.wheel(400, 600, 0, delta);
    expect([await scene.at(), await scene.position()]).toEqual([['expanded', 400], 0]);
    await scene.change(() => $('#sheet').scrollTo(0, 0));
    await driver.waitFor(() => page.settled().then(() => sheet.state === 'expanded' && rect('#panel').top === 400));
    expect(await scene.heard()).not.toContain('hidden');
  });
}

test('a trackpad stroke that overshoots the top of the content leaves the sheet open', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only DevTools can play a trackpad.');
  const scene = await openModal(driver, { tag: 'dialog', inside: rows(30), panel: '' });
  await scene.change(() => $('#sheet').scrollBy(0, 300));
  const stroke = { x: 400, y: 660, yDistance: 1200, speed: 4000, gestureSourceType: 'mouse' };
  await (await driver.cdp()).send('Input.synthesizeScrollGesture', stroke);
  await driver.waitFor(() => page.settled().then(() => sheet.state === 'expanded' && rect('#panel').top === 0));
  expect(await scene.heard()).not.toContain('hidden');
});

test('a finger dismisses a sheet even if the browser ends its scroll short of the bottom (simulated)', async ({
  driver,
}) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  await openModal(driver, { tag: 'dialog', head: '<style>#sheet { scroll-snap-type: none !important }</style>' });
  await driver.drag({ x: 400, y: 430 }, { x: 400, y: 680 }, { pointer: 'touch' });
  expect(await driver.waitFor(() => answers[0])).toBe('dismissed');
});

for (const [kind, setup] of Object.entries(KINDS)) {
  test(`a listener added late refuses every way out of a ${kind} sheet, which keeps its focus and text`, async ({
    driver,
  }) => {
    const scene = await openModal(driver, setup);
    await driver.evaluate(() => {
      window.asked = 0;
      $('#sheet').addEventListener('cancel', (event) => ++asked && $('#note').value && event.preventDefault());
    });
    await driver.click('#note');
    await driver.type('unsaved');
    const drag = (pointer) => () => driver.drag({ x: 400, y: 430 }, { x: 400, y: 695 }, { pointer, steps: 4 });
    const ways = [
      () => driver.key('Escape'),
      () => driver.key('Escape'),
      () => driver.click({ x: 250, y: 100 }),
      () => driver.click('.scrollwork-sheet-handle'),
      drag('mouse'),
      () => driver.evaluate(() => sheet.requestClose()),
      ...(driver.can.touchPan ? [drag('touch')] : []),
    ];
    for (const [index, way] of ways.entries()) {
      await way();
      await driver.waitFor((index) => asked > index, index);
      expect([index, ...(await look(driver))]).toEqual([index, 'expanded', 'note']);
    }
    expect(await driver.evaluate(() => [asked, $('#note').value, answers])).toEqual([ways.length, 'unsaved', []]);
    expect(await scene.heard()).not.toContain('hidden');
    await driver.evaluate(() => void Object.assign($('#note'), { value: '' }));
    await driver.key('Escape');
    expect(await look(driver)).toEqual(['hidden', 'up']);
  });

  test(`a ${kind} sheet obeys closedby, closes a popover first, and gives each open() its own answer`, async ({
    driver,
  }) => {
    const inside = `${NOTE}<button id="sort" popovertarget="menu">Sort</button><div id="menu" popover>By name</div>`;
    const scene = await openModal(driver, { ...setup, inside });
    await driver.click('#sort');
    await driver.key('Escape');
    expect(await driver.evaluate(() => $('#menu').matches(':popover-open'))).toBe(false);
    await driver.evaluate(() => $('#sheet').setAttribute('closedby', 'closerequest'));
    await driver.click({ x: 250, y: 100 });
    await driver.evaluate(() => $('#sheet').setAttribute('closedby', 'none'));
    await driver.key('Escape');
    await driver.click('.scrollwork-sheet-handle');
    expect(await scene.at()).toEqual(['expanded', 400]);

    await driver.evaluate(async () => {
      sheet.close();
      await new Promise((resolve) => $('#sheet').addEventListener('scrollwork:state', resolve, { once: true }));
      ask();
    });
    expect(await scene.at()).toEqual(['expanded', 400]);
    await scene.change(() => ($('#sheet').requestClose ? $('#sheet') : sheet).requestClose('save'));
    expect(await driver.evaluate(() => answers)).toEqual(['dismissed', 'save']);
  });

  test(`when another sheet replaces a ${kind} one, the focus goes into it, round its shadow roots, and back to the page`, async ({
    driver,
  }) => {
    const { tag = 'div', attributes = '' } = setup;
    const more = `<${tag} id="next" data-layout-behavior="drawer" aria-label="Next" ${attributes}><nav><button id="home">Home</button>
      <span id="widget"><template shadowrootmode="open"><button>Leave</button></template></span></nav></${tag}>`;
    const scene = await openModal(driver, { ...setup, more });
    await scene.change(() => {
      sheet.close();
      sw.sheet($('#next')).open();
    });
    const visited = [(await look(driver))[1]];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Escape']) {
      await driver.key(key);
      visited.push((await look(driver))[1]);
    }
    expect(visited).toEqual(['home', 'widget', 'home', 'widget', 'home', 'up']);
  });
}

test('a side sheet that is not modal asks too, and leaves Escape to a popover in it', async ({ driver }) => {
  const inside = '<button id="sort" popovertarget="menu">Sort</button><div id="menu" popover>By name</div>';
  await openSheet(driver, { behavior: 'side-sheet', attributes: 'data-initial-state="expanded"', inside });
  await driver.evaluate(() =>
    $('#sheet').addEventListener('cancel', (event) => event.preventDefault(), { once: true }),
  );
  await driver.evaluate(() => [$('#sort').focus(), $('#sort').click()].length);
  const states = [];
  for (let press = 0; press < 3; press++) {
    await driver.key('Escape');
    states.push((await look(driver))[0]);
  }
  expect(states).toEqual(['expanded', 'expanded', 'hidden']);
});

test('a finger dismisses a sheet whose content keeps touches from bubbling', async ({ driver }) => {
  test.skip(!driver.can.touchPan, NO_PAN);
  await openModal(driver, { tag: 'dialog' });
  await driver.evaluate(() => $('#panel').addEventListener('touchstart', (event) => event.stopPropagation()));
  await driver.drag({ x: 400, y: 430 }, { x: 400, y: 690 }, { pointer: 'touch' });
  expect(await driver.waitFor(() => answers[0])).toBe('dismissed');
});
