// Coordinates the markup in the manual, from its own text.
import { modulesOf, pageAt, pages } from '../../../test/docs/read-pages.js';
import { expect, test } from '../../support/test.js';
import { DOM, RECORD_ERRORS } from './page.js';

const GUIDE = 'docs/writing-behaviors.md';

for (const { path, blocks } of pages) {
  const markup = blocks.filter(
    ({ language, code, unchecked }) => language === 'html' && !unchecked && code.includes('data-layout-behavior'),
  );
  for (const { code, line } of markup) {
    test(`the markup at ${path}:${line} is coordinated without an error`, async ({ driver }) => {
      for (const each of modulesOf(pageAt(GUIDE), () => '/packages/core/dist/browser.js'))
        driver.serve(`/${each.file}`, each.code);
      const body = code.includes('data-coordinator') ? code : `<div data-coordinator>${code}</div>`;
      await driver.open(`<link rel="stylesheet" href="${DOM}/style.css">${RECORD_ERRORS}${body}`);

      const outcome = await driver.evaluate(
        async ({ library, options }) => {
          const { coordinate } = await import(library);
          const page = coordinate(document.querySelector('[data-coordinator]'), options);
          await page.settled();
          // A dialog's options are not read until it is displayed.
          for (const dialog of document.querySelectorAll('dialog')) dialog.showModal();
          await page.settled();
          return { errors, thread: page.thread };
        },
        { library: `${DOM}/browser.js`, options: path === GUIDE ? { worker: '/behaviors.js' } : {} },
      );
      expect(outcome).toEqual({ errors: [], thread: 'worker' });
    });
  }
}
