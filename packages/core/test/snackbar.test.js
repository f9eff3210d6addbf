import { expect, test } from 'vitest';
import { createHarness } from '../src/testing.ts';

const SLIDE = 250;

/** Plays the page's part, which is to fill the element when asked. */
function open() {
  const page = createHarness({ children: [{ id: 's', behavior: 'snackbar', height: 56 }] });
  const log = [];
  const serve = () => {
    for (const { detail } of page.events.splice(0).filter(({ type }) => type === 'snackbar-turn')) {
      log.push(`${detail.id} ${detail.reason ?? detail.phase}`);
      if (detail.phase === 'fill') page.send('s', { type: 'filled', id: detail.id });
    }
  };
  const then =
    (act) =>
    (...args) => {
      act(...args);
      serve();
    };
  return {
    log,
    phase: () => page.data('s').state,
    send: then((message) => page.send('s', message)),
    show: then((id, duration = 'short') => page.send('s', { type: 'show', id, duration })),
    offer: then((id, more) => page.send('s', { type: 'show', id, hasAction: true, ...more })),
    advance: then((time) => page.advance(time)),
  };
}

test.each([
  ['short', 1500],
  ['long', 2750],
  [400, 400],
])('a %s snackbar stays that long after it has entered', (duration, time) => {
  const bar = open();
  bar.show(1, duration);
  bar.advance(SLIDE + time - 1);
  expect(bar.phase()).toBe('shown');
  bar.advance(1 + SLIDE);
  expect(bar.log).toEqual(['1 fill', '1 timeout']);
});

test('a new one dismisses the current, enters after it, and replaces one that waits', () => {
  const bar = open();
  bar.show(1, 'indefinite');
  bar.advance(1e6);
  bar.show(2);
  bar.show(3);
  expect(bar.log).toEqual(['1 fill', '2 consecutive']);
  bar.advance(SLIDE);
  expect(bar.log.slice(2)).toEqual(['1 consecutive', '3 fill']);
});

test('holding pauses the timer, and letting go or showing again restarts it in full', () => {
  const bar = open();
  bar.show(1);
  bar.advance(1000);
  bar.send({ type: 'hold', held: true });
  bar.advance(9000);
  bar.send({ type: 'hold', held: false });
  bar.advance(1499);
  bar.show(1);
  bar.advance(1499);
  expect([bar.phase(), ...bar.log]).toEqual(['shown', '1 fill']);
  bar.advance(1);
  expect(bar.phase()).toBe('leaving');
});

test('a hold that says how much time was left only pauses it', () => {
  const bar = open();
  bar.show(1);
  bar.advance(SLIDE + 1000);
  bar.send({ type: 'hold', held: true });
  bar.advance(9000);
  bar.send({ type: 'hold', held: false, left: 500 });
  bar.advance(499);
  expect(bar.phase()).toBe('shown');
  bar.advance(1);
  expect(bar.phase()).toBe('leaving');
});

test('one that waits can be dismissed, and the first reason for leaving stands', () => {
  const bar = open();
  bar.show(1);
  bar.send({ type: 'dismiss', id: 1, reason: 'action' });
  bar.show(2);
  bar.send({ type: 'dismiss', id: 2, reason: 'manual' });
  bar.advance(SLIDE);
  expect([bar.phase(), ...bar.log]).toEqual(['idle', '1 fill', '2 manual', '1 action']);
});

test('an action has ten seconds by default, which the plain messages that wait for it do not change', () => {
  const bar = open();
  bar.offer(1);
  bar.advance(SLIDE + 5000);
  bar.show(2);
  bar.show(3);
  bar.advance(4999);
  expect([bar.phase(), ...bar.log]).toEqual(['shown', '1 fill', '2 consecutive']);
  bar.advance(1 + SLIDE);
  expect(bar.log.slice(2)).toEqual(['1 timeout', '3 fill']);
});

test('a plain message also waits for an action that has not had its turn yet', () => {
  const bar = open();
  bar.offer(1);
  bar.offer(2);
  bar.show(3);
  bar.advance(SLIDE);
  bar.send({ type: 'dismiss', id: 2, reason: 'action' });
  bar.advance(SLIDE);
  expect(bar.log).toEqual(['1 fill', '1 consecutive', '2 fill', '2 action', '3 fill']);
});

test('a plain message does not wait for an action without a time', () => {
  const bar = open();
  bar.offer(1, { duration: 'indefinite' });
  bar.show(2);
  bar.advance(SLIDE);
  expect(bar.log).toEqual(['1 fill', '1 consecutive', '2 fill']);
});

test.each([
  ['it has been reached', (bar) => bar.send({ type: 'stop-waiting', id: 1 }), 400],
  ['a plain message waits for it', (bar) => bar.show(2), 10_000],
])('after a key, the time of an action runs only once %s', (_, release, time) => {
  const bar = open();
  bar.offer(1, { duration: 400, awaitsKeyboard: true });
  bar.advance(1e6);
  release(bar);
  bar.advance(time - 1);
  expect(bar.phase()).toBe('shown');
  bar.advance(1);
  expect(bar.phase()).toBe('leaving');
});
