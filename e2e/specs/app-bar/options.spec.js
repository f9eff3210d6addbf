import { collapsingRow, QUICK_RETURN, SCROLLERS } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';
import { BOTTOM_BAR, openPage, openReturned } from '../guest/page.js';

for (const scroller of Object.keys(SCROLLERS)) {
  test(`bars have a tolerance, and can be held (${scroller})`, async ({ driver }) => {
    const floats = BOTTOM_BAR.replace('<nav', '<nav data-tolerance="2rem"');
    const rows = QUICK_RETURN.replace('</button>', '</button><input id="search">');
    const scene = await openPage(driver, { scroller, rows, floats, bar: 'data-tolerance="2rem"' });
    const expectAt = async (position, bottom, state) => {
      await scene.scrollTo(position);
      expect([...(await scene.edge('bottom', '#bar')), await scene.attribute('#nav', 'data-state')]).toEqual([
        bottom,
        state,
      ]);
    };
    await expectAt(1000, 0, 'hidden');
    await expectAt(970, 0, 'hidden');
    await expectAt(958, 10, 'hidden');
    await expectAt(800, 56, 'shown');
    await expectAt(830, 56, 'shown');

    await driver.click('#search');
    // WebKit's window is never the active one here, so nothing matches :focus and the property is set by hand.
    if (driver.engine === 'webkit')
      await driver.evaluate(() => $('#bar').style.setProperty('--scrollwork-held', 'true'));
    await scene.settled();
    await expectAt(1500, 56, 'hidden');
    await expectAt(1200, 56, 'shown');
    await scene.change(() => {
      for (const bar of ['#bar', '#nav']) sw.configure($(bar), { held: true });
      $('#search').blur();
      $('#bar').style.removeProperty('--scrollwork-held');
    });
    await expectAt(1e6, 56, 'shown');
    expect(await scene.edge('bottom', '#content')).toEqual([700 - 64]);
    await expectAt(1000, 56, 'shown');
    await scene.change(() => ['#bar', '#nav'].forEach((bar) => void sw.configure($(bar), { held: null })));
    await expectAt(1000, 56, 'shown');
    await expectAt(1300, 0, 'hidden');
  });
}

test('a media query can change scroll flags, and a wrong one is named', async ({ driver }) => {
  const css = '@media (min-width: 600px) { #row { --scrollwork-scroll-flags: noScroll } }';
  const scene = await openReturned(driver, { css });
  for (const [width, position, bottom] of [
    [700, 1200, 56],
    [500, 1600, 0],
  ]) {
    await driver.setViewport(width, 700);
    await driver.frames();
    await scene.settled();
    await scene.scrollTo(position);
    expect(await scene.edge('bottom', '#bar')).toEqual([bottom]);
  }
  await scene.change(() => $('#row').style.setProperty('--scrollwork-scroll-flags', 'scrol'));
  expect(await scene.errors()).toEqual([
    expect.stringContaining('<div#row> has --scrollwork-scroll-flags: scrol. Use'),
  ]);
});

test('a length attribute takes any CSS length, and follows it', async ({ driver }) => {
  const scene = await openPage(driver, {
    rows: collapsingRow(),
    css: 'html { --lift: 5%; scrollbar-width: none } html.more { --lift: 3rem }',
    root: 'data-keylines="16dp calc(10% + 1rem)"',
    floats: '<i id="float" data-keyline="1">A</i>',
  });
  expect(await scene.edge('left', '#float')).toEqual([66]);
  for (const [length, pixels] of [
    ['2rem', 32],
    ['10%', 70],
    ['4DVH', 28],
    ['min(1em + 4px, calc(100% / 2))', 20],
    ['var(--lift)', 35],
  ]) {
    await scene.change((overlapTop) => sw.configure($('#view'), { overlapTop }), length);
    expect(await scene.edge('top', '#content'), length).toEqual([200 - pixels]);
  }
  await scene.change(() => document.documentElement.classList.add('more'));
  expect(await scene.edge('top', '#content')).toEqual([152]);
  for (const overlapTop of ['3furlongs', 'var(--unset)'])
    await scene.change((overlapTop) => sw.configure($('#view'), { overlapTop }), overlapTop);
  expect(await scene.errors()).toEqual([
    expect.stringContaining('"3furlongs"'),
    expect.stringContaining('"var(--unset)"'),
  ]);
});

test('each title takes its own font, weight and shadow', async ({ driver }) => {
  const css = `#title { font: 800 40px serif; text-shadow: 0 1px red }
    #row::after { font: italic 300 16px monospace; text-shadow: 0 2px blue }`;
  const scene = await openPage(driver, { rows: collapsingRow(), css });
  const { height } = await scene.rect('#title');
  await scene.scrollTo(144);
  const looks = await driver.evaluate(() =>
    [getComputedStyle($('#title')), getComputedStyle($('#row'), '::after')].map((style) =>
      [style.fontWeight, style.fontFamily, style.textShadow, style.opacity].join(),
    ),
  );
  expect(looks).toEqual(['800,serif,rgb(255, 0, 0) 0px 1px 0px,0', '300,monospace,rgb(0, 0, 255) 0px 2px 0px,1']);
  expect((await scene.rect('#title')).height).toBeCloseTo((height * 16) / 40, 0);
});
