import { once } from 'node:events';
import { expose, transfer, wrap } from 'comlink';
import { expect, test } from 'vitest';
import { remoteHost } from '../src/host/serve.ts';
import { createHost } from '../src/stock-host.ts';

test('one host serves several coordinators, each over its own port, until it is unmounted', async () => {
  const control = new MessageChannel();
  expose(remoteHost(createHost()), control.port1);
  const host = wrap(control.port2);
  const lines = [new MessageChannel(), new MessageChannel()];
  for (const [id, { port2 }] of lines.entries()) {
    expect((await host.mount(id, transfer(port2, [port2]))).appbar.role).toBe('header');
  }

  const closed = once(lines[0].port1, 'close');
  await host.unmount(0);
  await closed;
  lines[1].port1.postMessage({ sequence: 7, applied: 6, time: 0, inputs: [] });
  expect((await once(lines[1].port1, 'message'))[0]).toMatchObject({ sequence: 7, views: [] });
  for (const { port1 } of [control, ...lines]) port1.close();
});
