import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transform } from 'lightningcss';
import { compile } from 'tailwindcss';
import { markup, QUICK_RETURN } from '../../pages/scene.js';
import { expect, test } from '../../support/test.js';

const read = (id) => readFileSync(createRequire(import.meta.url).resolve(id), 'utf8');
const OURS = read('@scrollwork/dom/style.css') + read('@scrollwork/dom/theme.css');

const page = (barClass = '', fabClass = '') =>
  markup({
    rows: QUICK_RETURN,
    bar: `class="${barClass}"`,
    floats: `<button id="fab" data-layout-behavior="fab">+</button>
      <button id="styled" data-layout-behavior="fab" class="${fabClass}">+</button>`,
  });

const open = (driver, sheets, body) => driver.open(sheets.map((css) => `<style>${css}</style>`).join('') + body);
const styles = (driver, selector, ...names) =>
  driver.evaluate(
    ([selector, names]) => names.map((name) => getComputedStyle(document.querySelector(selector))[name]),
    [selector, names],
  );
const expectThemedFab = async (driver) =>
  expect(await styles(driver, '#fab', 'marginRight', 'borderTopLeftRadius', 'backgroundColor', 'fontSize')).toEqual([
    '16px',
    '16px',
    'rgb(224, 224, 255)',
    '24px',
  ]);

test("Tailwind's utilities win and its preflight does not, whichever stylesheet is first", async ({ driver }) => {
  const classes = ['bg-black z-50', 'size-20 m-8 bg-black hidden'];
  const tailwind = (await compile(read('tailwindcss/index.css'))).build(classes.join(' ').split(' '));
  for (const sheets of [
    [OURS, tailwind],
    [tailwind, OURS],
  ]) {
    await open(driver, sheets, page(...classes));
    await expectThemedFab(driver);
    expect(await styles(driver, '#bar', 'backgroundColor', 'zIndex')).toEqual(['rgb(0, 0, 0)', '50']);
    expect(await styles(driver, '#styled', 'width', 'marginTop', 'backgroundColor', 'display')).toEqual([
      '80px',
      '32px',
      'rgb(0, 0, 0)',
      'none',
    ]);
  }
});

test("Bootstrap's reboot does not win either, and a class or a tag of the page's does", async ({ driver }) => {
  const own = '.square { border-radius: 0 } header { background: red }';
  await open(driver, [own, OURS, read('bootstrap/dist/css/bootstrap.css')], page('', 'square m-0'));
  await expectThemedFab(driver);
  expect(await styles(driver, '#styled', 'marginRight', 'borderTopLeftRadius')).toEqual(['0px', '0px']);
  expect(await styles(driver, '#bar', 'backgroundColor')).toEqual(['rgb(255, 0, 0)']);
});

test('the theme keeps its colours through Lightning CSS, and where light-dark() is unknown (simulated)', async ({
  driver,
}) => {
  const targets = { chrome: 111 << 16, safari: (16 << 16) | (4 << 8) };
  const built = String(transform({ filename: 'app.css', code: Buffer.from(OURS), minify: true, targets }).code);
  for (const css of [built, OURS.replaceAll('light-dark(', 'unknown(')]) {
    await open(driver, [css], page());
    await expectThemedFab(driver);
  }
  await open(driver, [built, 'html { color-scheme: dark }'], page());
  expect(await styles(driver, '#fab', 'backgroundColor')).toEqual(['rgb(50, 56, 159)']);
});
