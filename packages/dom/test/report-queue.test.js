import { expect, test } from 'vitest';
import { ReportQueue } from '../src/kernel/transport/report-queue.ts';

const sendAll = () => 'send';
const command = (name) => ({ type: 'message', name });
const answerTo = ({ sequence }, more) => ({
  sequence,
  views: [],
  events: [],
  errors: [],
  consumed: 0,
  memory: { nodes: {} },
  ...more,
});

function measured() {
  const queue = new ReportQueue();
  queue.pushMeasurement({ nodes: [] });
  queue.receive(answerTo(queue.take(0, false, sendAll)));
  queue.takeAnswers();
  return queue;
}

const kindsIn = (report) => report.inputs.map(({ type, name }) => name ?? type);

test("a measurement goes first, and replaces the frame's earlier positions, which may be another scroller's", () => {
  const queue = measured();
  const [stale, ofSheet] = [
    { type: 'scroll', y: 900 },
    { type: 'scroll', view: 7 },
  ];
  for (const input of [stale, ofSheet, command('open')]) queue.push(input);
  queue.pushMeasurement({ nodes: [1] });
  expect(queue.take(16, false, sendAll).inputs).toEqual([{ type: 'measure', nodes: [1] }, ofSheet, command('open')]);
});

test('before the first measurement, commands wait and other input is dropped', () => {
  const queue = new ReportQueue();
  for (const input of [{ type: 'wheel' }, command('open')]) queue.push(input);
  expect([queue.take(0, true, sendAll), queue.isPending]).toEqual([undefined, false]);
  queue.pushMeasurement({ nodes: [] });
  expect(kindsIn(queue.take(0, false, sendAll))).toEqual(['measure', 'open']);
});

test('a held command keeps nothing else waiting, and goes ahead of later ones', () => {
  const queue = measured();
  for (const name of ['held', 'void', 'other']) queue.push(command(name));
  const first = queue.take(0, false, ({ name }) => ({ held: 'hold', void: 'drop' })[name] ?? 'send');
  queue.receive(answerTo(first));
  queue.takeAnswers();
  expect([kindsIn(first), queue.isPending]).toEqual([['other'], false]);
  queue.push(command('later'));
  queue.pushFirst(command('introduction'));
  expect(kindsIn(queue.take(0, false, sendAll))).toEqual(['introduction', 'held', 'later']);
});

test('a new engine gets the unanswered commands, and the old one is not heard', () => {
  const queue = measured();
  queue.push(command('answered'));
  queue.receive(answerTo(queue.take(0, false, sendAll)));
  for (const input of [{ type: 'scroll', y: 5 }, command('lost')]) queue.push(input);
  const unanswered = queue.take(0, false, sendAll);
  queue.restart();
  expect([queue.receive(answerTo(unanswered)), queue.isNews({ nodes: [] })]).toEqual([false, true]);
  queue.pushMeasurement({ nodes: [] });
  expect(kindsIn(queue.take(0, false, sendAll))).toEqual(['measure', 'lost']);
});

test('an answer knows the positions that were reported after its own report', () => {
  const queue = measured();
  const [first, second] = [1, 2].map((y) => queue.push({ type: 'scroll', y }) ?? queue.take(0, false, sendAll));
  queue.receive(answerTo(first));
  expect(queue.isAnswerEmpty).toBe(true);
  queue.receive(answerTo(second, { consumed: 2 }));
  expect(queue.takeAnswers().map(({ since }) => since.map(({ y }) => y))).toEqual([[2], []]);
});
