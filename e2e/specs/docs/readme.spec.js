// Runs the README's example from its own text.
import { pageAt } from '../../../test/docs/read-pages.js';
import { expect, test } from '../../support/test.js';
import { DOM, RECORD_ERRORS } from './page.js';

/** Does a bundler's part: a module that adds the stylesheet. */
const stylesheetModule = (name) => `
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '${DOM}/${name}' });
  await new Promise((resolve) => { link.onload = resolve; document.head.append(link); });`;

test("the README's example collapses to a toolbar and hides its button", async ({ driver }) => {
  const block = (wanted) => pageAt('README.md').blocks.find(({ language }) => language === wanted).code;
  const imports = { '@scrollwork/dom': `${DOM}/browser.js` };
  for (const name of ['style.css', 'theme.css'])
    imports[`@scrollwork/dom/${name}`] = driver.serve(`/${name}.js`, stylesheetModule(name));
  await driver.open(`
    <script type="importmap">${JSON.stringify({ imports })}</script>
    ${RECORD_ERRORS} ${block('html')} <script type="module">${block('js')}</script>`);

  const reaches = (expected) =>
    driver.waitFor((expected) => {
      const [bar, button] = ['header', 'button'].map((selector) => document.querySelector(selector));
      const top = document.querySelector('#page').getBoundingClientRect().top;
      const showing = Math.round(bar.getBoundingClientRect().bottom - Math.max(0, top));
      return String([bar.dataset.state, showing, button.dataset.state]) === String(expected);
    }, expected);
  await reaches(['expanded', 200, 'shown']);
  await driver.wheel(250, 400, 0, 360);
  await reaches(['collapsed', 56, 'hidden']);
  expect(await driver.evaluate(() => errors)).toEqual([]);
});
