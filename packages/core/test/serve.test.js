import { once } from 'node:events';
import { expect, test } from 'vitest';
import { listen } from '../src/host/serve.ts';
import { createHost } from '../src/stock-host.ts';

test('one host serves several coordinators, each over its own port, until it is unmounted', async () => {
  const control = new MessageChannel();
  listen(control.port1, createHost());
  const page = control.port2;
  expect((await once(page, 'message'))[0].manifest.appbar.role).toBe('header');
  for (const message of [null, "the app's own", { scrollwork: 'hello' }]) page.postMessage(message);
  expect((await once(page, 'message'))[0].manifest.appbar.role).toBe('header');

  const lines = [new MessageChannel(), new MessageChannel()];
  for (const [id, { port2 }] of lines.entries()) page.postMessage({ scrollwork: 'mount', id }, [port2]);
  const closed = once(lines[0].port1, 'close');
  page.postMessage({ scrollwork: 'unmount', id: 0 });
  await closed;
  lines[1].port1.postMessage({ sequence: 7, applied: 6, time: 0, inputs: [] });
  expect((await once(lines[1].port1, 'message'))[0]).toMatchObject({ sequence: 7, views: [] });
  for (const { port1 } of [control, ...lines]) port1.close();
});
