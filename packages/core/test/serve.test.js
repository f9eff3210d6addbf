import { once } from 'node:events';
import { transfer, wrap } from 'comlink';
import { afterEach, expect, test } from 'vitest';
import { createHost } from '../src/host/create-host.ts';
import { listen } from '../src/host/serve.ts';
import { defineBehavior, fab, option } from '../src/index.ts';
import { PROTOCOL_VERSION } from '../src/protocol.ts';
import { createStockHost } from '../src/stock-host.ts';
import { createHarness } from '../src/testing.ts';

const ports = [];
afterEach(() => {
  for (const port of ports.splice(0)) port.close();
});

function channel() {
  const { port1, port2 } = new MessageChannel();
  ports.push(port1);
  return { ours: port1, theirs: transfer(port2, [port2]) };
}

const next = (port) => new Promise((resolve) => port.addEventListener('message', resolve, { once: true }));

async function connect(page) {
  const [port] = (await next(page)).ports;
  ports.push(port);
  return { control: wrap(port) };
}

function startWorker() {
  const { ours, theirs } = channel();
  listen(theirs, createStockHost());
  return ours;
}

const report = (sequence) => ({ sequence, applied: 0, time: 0, inputs: [] });

test('a worker offers a control port when it starts and for each hello, and describes itself there', async () => {
  const page = startWorker();
  const first = await connect(page);
  for (const message of [null, "the app's own", { scrollwork: 'hello' }]) page.postMessage(message);
  const second = await connect(page);
  for (const { control } of [first, second])
    expect(await control.describe()).toMatchObject({
      version: PROTOCOL_VERSION,
      manifest: { appbar: { role: 'header' } },
    });
});

test('each coordinator has its own port, until it is restarted or disposed of', async () => {
  const { control } = await connect(startWorker());
  const [one, two, three] = [channel(), channel(), channel()];
  await control.mount(1, one.theirs, { announcesReports: false });
  await control.mount(2, two.theirs, { announcesReports: false });
  await Promise.all([once(one.ours, 'close'), control.dispose(1)]);
  two.ours.postMessage(report(7));
  expect((await next(two.ours)).data).toMatchObject({ sequence: 7, views: [] });
  await Promise.all([once(two.ours, 'close'), control.restart(2, three.theirs)]);
  three.ours.postMessage(report(8));
  expect((await next(three.ours)).data.sequence).toBe(8);
  expect([await control.inspect(1), await control.inspect(2)]).toEqual([undefined, { nodes: [] }]);
});

test('on request it says when it begins a report', async () => {
  const { control } = await connect(startWorker());
  const { ours, theirs } = channel();
  await control.mount(1, theirs, { announcesReports: true });
  ours.postMessage(report(3));
  expect((await next(ours)).data).toEqual({ begun: 3 });
});

test("stand-ins keep a behavior's names and place, and have none of its own code", () => {
  const counter = defineBehavior({ name: 'counter', defaults: { gravity: 'top end' }, keys: ['x'], onKey() {} });
  const served = createHost([counter, fab.extend({ name: 'cart' })]).manifest();
  expect(createStockHost(served).manifest()).toMatchObject({
    counter: { lineage: ['counter'], absent: ['counter'], defaults: { gravity: 'top end' }, keys: undefined },
    cart: { lineage: ['cart', 'fab'], absent: ['cart'] },
    fab: { lineage: ['fab'] },
  });
});

test('the page is told of parsed options when they change, without those that are no plain data', () => {
  const format = { fallback: String, expected: '', parse: () => String };
  const chip = defineBehavior({ name: 'chip', options: { size: option.length(8), format } });
  const element = { id: 'chip', behavior: 'chip', width: 10, height: 10 };
  const page = createHarness({ behaviors: [chip], children: [element] });
  const told = [];
  const { answer } = page.engine;
  page.engine.answer = (each) => {
    const update = answer.call(page.engine, each);
    told.push(...update.views.flatMap(({ options }) => options ?? []));
    return update;
  };
  for (const size of ['12dp', '12px', '1,5']) {
    element.options = { size };
    page.update({});
  }
  expect(told).toEqual([{ size: 12 }, { size: 1.5 }]);
});
