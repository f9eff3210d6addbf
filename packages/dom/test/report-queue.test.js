import { expect, test, vi } from 'vitest';
import { ReportQueue } from '../src/kernel/engine/report-queue.ts';

const sent = vi.hoisted(() => []);
vi.mock('../src/kernel/engine/engine-connection.ts', () => ({
  EngineConnection: class {
    connected = true;
    send = (report) => sent.push(report);
  },
}));

test("a measurement goes first, and replaces the frame's earlier positions, which may be another scroller's", () => {
  const queue = new ReportQueue({}, {});
  queue.push({ type: 'measure' });
  queue.flush(0, 0, false);
  const [stale, ofSheet, command] = [{ type: 'scroll', y: 900 }, { type: 'scroll', view: 7 }, { type: 'message' }];
  for (const input of [stale, ofSheet, command, { type: 'measure' }]) queue.push(input);
  queue.flush(16, 0, false);
  expect(sent.at(-1).inputs).toEqual([{ type: 'measure' }, ofSheet, command]);
});
