// What a swipe does can be had by one press, and by the keyboard.
import { focused, openScene, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const actionsRow = (content, attributes = '') => `
  <div id="it" data-layout-behavior="swipe-actions" ${attributes}><div style="height: 60px">${content}</div>
    <div data-swipe-actions="start"><button id="pin" aria-label="Pin">*</button></div>
    <div data-swipe-actions="end"><button disabled>Flag</button><form onsubmit="return false"><button id="delete">Delete</button></form></div></div>`;
const dismissRow = (id, attributes = '') =>
  `<div id="${id}" data-layout-behavior="swipe-dismiss" style="height: 60px" ${attributes}>Row</div>`;

async function open(driver, content) {
  const scene = await openScene(driver, { rows: QUICK_RETURN, content });
  await driver.evaluate(() => {
    window.heard = [];
    for (const type of ['click', 'scrollwork:beforeswipe', 'scrollwork:dismiss'])
      addEventListener(type, ({ target }) => heard.push(`${type} ${target.id}`));
    window.menu = () => [...document.querySelectorAll('[role=menu] > *')].map((item) => item.textContent);
  });
  return {
    ...scene,
    hears: (events) => expect.poll(() => driver.evaluate(() => heard)).toEqual(events),
    lists: (labels) => expect.poll(() => driver.evaluate(() => menu())).toEqual(labels),
    /** Simulated, since the driver has only the main button. Returns whether the browser's own menu would open. */
    rightClick: (selector) =>
      driver.evaluate((selector) => {
        const at = { clientX: 490, clientY: 80, bubbles: true, cancelable: true };
        const press = { ...at, view: window, button: 2, pointerType: 'mouse' };
        $(selector).dispatchEvent(new PointerEvent('pointerdown', press));
        return $(selector).dispatchEvent(new MouseEvent('contextmenu', at));
      }, selector),
  };
}

test("a right click lists a row's actions, for the mouse or the keys", async ({ driver }) => {
  const scene = await open(driver, actionsRow('<button id="read">Read</button>'));
  expect(await scene.rightClick('#read')).toBe(false);
  await scene.lists(['Pin', 'Flag', 'Delete']);
  expect((await scene.rect('[role=menu]')).right).toBeLessThanOrEqual(490);
  await driver.click('[role=menuitem][aria-disabled=true]');
  await driver.click('[role=menuitem]:last-child');
  await scene.hears(['click delete']);
  await scene.lists([]);

  await driver.evaluate(() => $('#read').focus());
  for (const keys of [['Escape'], ['End', 'ArrowDown', 'Enter']]) {
    await scene.rightClick('#read');
    for (const key of keys) await driver.key(key);
    await scene.lists([]);
    expect(await focused(driver)).toBe('read');
  }
  await scene.hears(['click delete', 'click pin']);
  expect(await scene.errors()).toEqual([]);
});

test("a link keeps the browser's menu, and there a mouse that is held down gets ours", async ({ driver }) => {
  const scene = await open(
    driver,
    actionsRow('<a id="link" href="#away" style="display: block; height: 60px">Read</a>'),
  );
  expect(await scene.rightClick('#link')).toBe(true);
  await driver.mouse.down(200, 80);
  await scene.lists(['Pin', 'Flag', 'Delete']);
  await driver.mouse.up();
  await driver.click('[role=menuitem]');
  await scene.hears(['click pin']);
  expect(await driver.evaluate(() => location.hash)).toBe('');
});

test("selected text keeps the browser's menu, so that it can be copied", async ({ driver }) => {
  const scene = await open(driver, dismissRow('first') + dismissRow('second') + dismissRow('third'));
  await driver.evaluate(() => {
    Object.assign($('#first').style, { userSelect: 'text', webkitUserSelect: 'text' });
    getSelection().setBaseAndExtent($('#first').firstChild, 0, $('#first').firstChild, 2);
  });
  expect([await scene.rightClick('#first'), await scene.rightClick('#third')]).toEqual([true, false]);
  await scene.lists(['Dismiss']);
});

test('the page can have its own menu, or none', { tag: '@once' }, async ({ driver }) => {
  const content = dismissRow('own', 'oncontextmenu="return false"') + dismissRow('none', 'data-swipe-menu="false"');
  const scene = await open(driver, content);
  expect([await scene.rightClick('#own'), await scene.rightClick('#none')]).toEqual([false, true]);
  await scene.lists([]);
});

test('a row with nothing to focus is dismissed from its menu, or by Tab and Delete, and the app is asked', async ({
  driver,
}) => {
  const scene = await open(driver, dismissRow('a', 'data-dismiss-label="Archive"') + dismissRow('b') + dismissRow('c'));
  await scene.rightClick('#a');
  await scene.lists(['Archive']);
  await driver.click('[role=menuitem]');
  await scene.hears(['scrollwork:beforeswipe a', 'scrollwork:dismiss a']);
  await driver.evaluate(() => $('#up').focus());
  await driver.key('Tab');
  await expect.poll(() => focused(driver)).toBe('b');
  await driver.key('Delete');
  await expect.poll(() => focused(driver)).toBe('c');
  expect([await scene.attribute('#b', 'data-state'), await scene.errors()]).toEqual(['dismissed', []]);
});
