// How tabs are drawn, with the theme and before any script runs.
import { openScene, THEME } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const openTabs = (driver, tabs, setup) =>
  openScene(driver, { rows: `<div id="tabs" data-layout-behavior="tabs">${tabs}</div>`, head: THEME, ...setup });

test('tabs take the theme colours of the bar that they are in', async ({ driver }) => {
  const css = '#bar { --scrollwork-primary: rgb(1, 2, 3); --scrollwork-on-surface-muted: rgb(4, 5, 6) }';
  await openTabs(driver, '<button>One</button><button>Two</button>', { css });
  const colours = await driver.evaluate(() => [
    ...[...$('#tabs').children].map((tab) => getComputedStyle(tab).color),
    getComputedStyle($('#tabs'), '::after').backgroundColor,
  ]);
  expect(colours).toEqual(['rgb(1, 2, 3)', 'rgb(4, 5, 6)', 'rgb(1, 2, 3)']);
});

test('a tab is as tall as what shows in it', async ({ driver }) => {
  const css = '#tabs { line-height: 22px } #icon { width: 24px; height: 24px }';
  const scene = await openTabs(driver, '<button><i id="icon"></i>One</button>', { css });
  expect((await scene.rect('#tabs')).height).toBe(72);
  await scene.change(() => {
    $('#tabs button').innerHTML = '<i hidden></i><span>One</span>';
  });
  expect((await scene.rect('#tabs')).height).toBe(48);
});

test('before the script runs the first tab looks selected, and afterwards only the indicator marks it', async ({
  driver,
}) => {
  await openTabs(driver, '<button>One</button><button>Two</button>', { start: false });
  const look = () =>
    driver.evaluate(() =>
      [...$('#tabs').children].map((tab) => ({
        colour: getComputedStyle(tab).color,
        line: getComputedStyle(tab, '::after').height === '3px',
      })),
    );
  const before = await look();
  await driver.evaluate(() => start().then(() => page.settled()));
  const after = await look();
  expect(before.map(({ colour }) => colour)).toEqual(after.map(({ colour }) => colour));
  expect([...before, ...after].map(({ line }) => line)).toEqual([true, false, false, false]);
});

test('under forced colours the indicator still shows', async ({ driver }) => {
  test.skip(!driver.can.cdp, 'Only Chromium can be told to force colours.');
  const scene = await openTabs(driver, '<button>One</button><button>Two</button>');
  const { bottom } = await scene.rect('#tabs');
  await driver.page.emulateMedia({ forcedColors: 'active' });
  try {
    const [selected, other] = await driver.colours([100, 400].map((x) => ({ x, y: bottom - 2 })));
    expect(selected).not.toBe(other);
  } finally {
    await driver.page.emulateMedia({ forcedColors: null });
  }
});
