import { collapsingRow, markup, openScene } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const dot = (id, anchor, inside = '') =>
  `<div id="${id}" data-anchor="${anchor}" style="width: 9px; height: 9px">${inside}</div>`;

for (const [name, setup, message] of [
  [
    'an unknown behavior',
    { body: markup().replace('scrolling-view', 'scroling-view') },
    '<main#view> has data-layout-behavior="scroling-view". Use one of app-bar, scrolling-view',
  ],
  [
    'an unknown flag',
    { rows: collapsingRow().replace('scroll exit', 'scrol exit') },
    '<div#row> has data-scroll-flags="scrol exitUntilCollapsed". Use any of scroll,',
  ],
  ['NaN', { view: 'data-overlap-top="NaN"' }, '<main#view> has data-overlap-top="NaN". Use a length of 0 or more'],
  [
    'a negative size',
    { rows: collapsingRow('data-scrim-visible-height-trigger="-5"') },
    '<div#row> has data-scrim-visible-height-trigger="-5". Use a length of 0 or more',
  ],
  ['a cycle', { floats: dot('a', 'b') + dot('b', '#a') }, 'cycle: <div#a> → <div#b> → <div#a>. Remove one anchor'],
  [
    'a missing anchor',
    { floats: dot('a', 'nobody') },
    '<div#a> has data-anchor="nobody", but nothing inside <div#page> has that id',
  ],
  [
    'an anchor inside its own child',
    { floats: dot('a', 'b', '<i id="b"></i>') },
    '<div#a> has data-anchor="b", but <i#b> is inside it',
  ],
]) {
  test(`${name} gets one error with the element and the fix, and the page still scrolls`, async ({ driver }) => {
    const scene = await openScene(driver, setup);
    expect(await scene.wheel(300)).toBeGreaterThan(0);
    expect((await scene.rect('#item-0')).top).toBeLessThan(150);
    expect(await scene.errors()).toEqual([expect.stringContaining(message)]);
  });
}

test('misuse from code throws at once and leaves the running coordinator alone', async ({ driver }) => {
  const scene = await openScene(driver);
  const messages = await driver.evaluate(() => {
    const crowd = Object.assign(document.createElement('div'), {
      id: 'crowd',
      innerHTML: '<i data-gravity="top"></i>'.repeat(5001),
    });
    const attempts = [
      () => sw.coordinate($('#page')),
      () => sw.coordinate($('#typo')),
      () => sw.coordinate(crowd),
      () => sw.appBar(document.body).setExpanded(true),
      () => sw.send($('#bar'), () => {}),
    ];
    sw.appBar($('#view')).setExpanded(true);
    return attempts.map((attempt) => {
      try {
        return attempt();
      } catch (error) {
        return error.message;
      }
    });
  });
  expect(messages).toEqual(
    [
      '<div#page> is already coordinated',
      'needs an element, but got null',
      '<div#crowd> has 5001 coordinated children',
      '<body> is not inside a coordinator',
      'message for <header#bar> cannot be copied',
    ].map((part) => expect.stringContaining(part)),
  );
  await scene.scrollTo(500);
  expect((await scene.rect('#bar')).bottom).toBe(56);
  expect(await scene.errors()).toEqual([
    '<main#view> cannot take this command. It needs data-layout-behavior="app-bar".',
  ]);
});

test("a sheet's command on another element names a behavior that markup can have", async ({ driver }) => {
  const scene = await openScene(driver);
  await scene.change(() => sw.sheet($('#view')).setState('expanded'));
  expect(await scene.errors()).toEqual([
    '<main#view> cannot take this command. It needs data-layout-behavior="bottom-sheet".',
  ]);
});

test('too many floats that come later are refused unread, and the others carry on', async ({ driver }) => {
  const scene = await openScene(driver);
  await scene.change(() => {
    const { getBoundingClientRect } = Element.prototype;
    window.reads = 0;
    Element.prototype.getBoundingClientRect = function () {
      if (this.localName === 'i') reads++;
      return getBoundingClientRect.call(this);
    };
    $('#page').insertAdjacentHTML('beforeend', '<i data-gravity="bottom end"></i>'.repeat(5001));
  });
  await scene.scrollTo(500);
  expect([(await scene.rect('#bar')).bottom, await driver.evaluate(() => reads)]).toEqual([56, 0]);
  await scene.change(() => {
    for (const float of [...document.querySelectorAll('i')].slice(1)) float.remove();
  });
  expect(await scene.attribute('i', 'data-scrollwork-role')).toBe('float');
  expect(await scene.errors()).toEqual([expect.stringContaining('<div#page> has 5003 coordinated children')]);
});
