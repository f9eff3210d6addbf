import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { utimesSync } from 'node:fs';
import { root } from '../../../scripts/workspace.mjs';
import { expect, test } from '../../support/test.js';

test('under the watch command, saving a demo reloads its page', async ({ driver }) => {
  const env = { ...process.env, PORT: '0' };
  const dev = spawn(process.execPath, ['scripts/dev.mjs'], { cwd: root, env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [origin] = /http:\S+/.exec(await once(dev.stdout, 'data'));
    await driver.goto(`${origin}demos/quick-return`);
    await driver.waitFor(() => 'live' in document.documentElement.dataset);
    const reloaded = driver.page.waitForEvent('load');
    utimesSync(`${root}apps/gallery/demos/quick-return.html`, new Date(), new Date());
    await reloaded;
    expect(await driver.evaluate(() => performance.getEntriesByType('navigation')[0].type)).toBe('reload');
  } finally {
    await driver.open('');
    dev.kill();
  }
});
