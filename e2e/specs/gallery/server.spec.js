import { startGallery } from '../../../apps/gallery/server/start-gallery.mjs';
import { expect, test } from './gallery.js';

test('a second gallery on a taken port moves to a free one', async ({ gallery }) => {
  const second = await startGallery({ port: Number(new URL(gallery.origin).port) });
  try {
    expect(second.origin).not.toBe(gallery.origin);
    expect(await (await fetch(second.origin)).text()).toContain('<title>Scrollwork gallery</title>');
  } finally {
    second.close();
  }
});

test('an unknown address is a 404 that names it', async ({ gallery }) => {
  for (const path of ['/demos/missing', '/source/missing', '/scrollwork/dom/missing.js', '/missing']) {
    const response = await fetch(gallery.origin + path);
    expect([response.status, await response.text()]).toEqual([404, `Nothing is at ${path}.`]);
  }
});
