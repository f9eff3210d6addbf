// The gallery on another device: served on a chosen address, or as files on any host.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { hostIn, originsOf } from '../../../apps/gallery/server/hosts.mjs';
import { writeStatic } from '../../../apps/gallery/site/write-static.mjs';
import { root } from '../../../scripts/workspace.mjs';
import { expect, test } from '../../support/test.js';
import { withFolder } from '../packages/project.js';
import { serveFolder } from '../packages/servers.js';
import { settled } from './gallery.js';

test('--host chooses the address, and without it only this machine is served', async () => {
  expect([[], ['--host'], ['--host', '::1'], ['--host=::1']].map(hostIn)).toEqual([
    '127.0.0.1',
    '0.0.0.0',
    '::1',
    '::1',
  ]);
  expect(() => hostIn(['--hots'])).toThrow('Use --host, --host ADDRESS, or nothing.');
  const interfaces = () => ({
    lo: [{ family: 'IPv4', internal: true, address: '127.0.0.1' }],
    wifi: [{ family: 'IPv4', internal: false, address: '192.0.2.7' }],
  });
  expect(originsOf('0.0.0.0', 80, interfaces)).toEqual(['http://127.0.0.1:80', 'http://192.0.2.7:80']);

  const server = fork(`${root}apps/gallery/serve.mjs`, ['--host', 'localhost'], {
    env: { ...process.env, PORT: '0' },
    silent: true,
  });
  try {
    const [origin] = await once(server, 'message');
    expect([new URL(origin).hostname, (await fetch(origin)).status]).toEqual(['localhost', 200]);
  } finally {
    server.kill();
  }
});

test('the static build works in a subfolder of a plain file server', ({ driver }) =>
  withFolder(async (folder) => {
    await writeStatic(`${folder}/a/b`);
    const server = await serveFolder(folder);
    const site = `${server.url}/a/b/`;
    try {
      await driver.goto(`${site}index.html`);
      const links = await driver.evaluate(() => [...document.links].map(({ href }) => href));
      expect(links.length).toBeGreaterThan(60);
      for (const link of links)
        expect([link.startsWith(site), link.endsWith('.html'), (await fetch(link)).ok], link).toEqual([
          true,
          true,
          true,
        ]);

      await driver.goto(`${site}source/parallax.html`);
      await driver.goto(`${site}demos/rating.html`);
      await settled(driver);
      expect(await driver.evaluate(() => coordinators.map(({ thread }) => thread))).toEqual(['worker']);
      await driver.goto(`${site}demos/loading-search.html`);
      await driver.waitFor(() => document.querySelector('.row') !== null);
      await driver.goto(`${site}inbox/index.html`);
      await driver.waitFor(() => document.querySelector('header[data-state]') !== null);
      expect(server.requests.filter((url) => !/^\/(a\/b\/|favicon)/.test(url) || url.includes('/api/'))).toEqual([]);
    } finally {
      await driver.open('');
      server.close();
    }
  }));
