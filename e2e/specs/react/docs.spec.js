// What the guides promise: types that refuse mistakes, and a Vue recipe that runs from its own text.
import { readFileSync, writeFileSync } from 'node:fs';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../../../scripts/workspace.mjs';
import { bundle } from '../../support/bundle.js';
import { WATCH } from '../../support/complaints.js';
import { expect, test } from '../../support/test.js';
import { run } from '../packages/project.js';

const examplesIn = (file, language) =>
  [...readFileSync(root + file, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(
    ([, code]) => code,
  );

const MISUSE = `
  import { LoadingLayout, layoutProps, Sheet } from '@scrollwork/react';
  // @ts-expect-error
  layoutProps({ scrollFlags: 'scrol' });
  // @ts-expect-error
  <Sheet state="dragging" onStateChange={() => {}} />;
  // @ts-expect-error
  <LoadingLayout view="empty" data={{ progress: 1 }} />;
  // @ts-expect-error
  <Sheet open state="expanded" onOpenChange={() => {}} />;
  <LoadingLayout view="offline" views={{ offline: <p />, skeleton: <p /> }} />;
  // @ts-expect-error
  <LoadingLayout view="ofline" views={{ offline: <p /> }} />;
  // @ts-expect-error
  <LoadingLayout view="offline" />;`;

test('misuse of the React package does not type-check', async ({ installed }, info) => {
  test.skip(installed.engine !== 'chromium', 'No browser takes part.');
  const file = info.outputPath('misuse.tsx');
  writeFileSync(file, MISUSE);
  const options = '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --jsx react-jsx'.split(' ');
  expect(await run(root, process.execPath, 'node_modules/typescript/bin/tsc', ...options, file)).toBe('');
});

const singleFileComponents = {
  name: 'single-file-components',
  transform: (code, id) =>
    id.endsWith('.vue') ? compileScript(parse(code).descriptor, { id, inlineTemplate: true }).content : null,
};

test('the Vue recipe collapses a bar, binds a sheet both ways, shows a snackbar and cleans up', async ({
  driver,
}, info) => {
  const files = {
    'use-coordinator.js': examplesIn('docs/vue.md', 'js').at(-1),
    'Page.vue': examplesIn('docs/vue.md', 'vue').at(-1),
    'main.js': `import { createApp } from 'vue'; import Page from './Page.vue'; window.vue = createApp(Page); vue.mount('#app');`,
  };
  for (const [name, code] of Object.entries(files)) writeFileSync(info.outputPath(name), code);
  const { script, css } = await bundle(info.outputPath('main.js'), [singleFileComponents]);
  await driver.open(
    `${WATCH}<style>${css} body { margin: 0 }</style><div id="app"></div><script src="${driver.serve('/vue.js', script)}"></script>`,
  );
  const sheetIs = (state) =>
    driver.waitFor(
      (state) => $('[data-peek-height]').dataset.state === state && $('section p').textContent.includes(state),
      state,
    );

  await sheetIs('collapsed');
  await driver.wheel(250, 400, 0, 400);
  await driver.waitFor(() => rect('header').bottom === 56);
  await driver.click('section button');
  await sheetIs('expanded');
  await driver.drag({ x: 400, y: 420 }, { x: 400, y: 620 });
  await sheetIs('collapsed');
  await driver.click('[data-layout-behavior=fab]');
  expect(await driver.waitFor(() => $('.scrollwork-snackbar')?.textContent)).toBe('Added row 51');
  const after = await driver.evaluate(() => {
    const page = $('[data-coordinator]');
    const rows = page.querySelectorAll('main p').length;
    vue.unmount();
    return [rows, page.outerHTML.includes('scrollwork'), complaints];
  });
  expect(after).toEqual([51, false, []]);
});
