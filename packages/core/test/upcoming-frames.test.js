import { expect, test } from 'vitest';
import { defineBehavior } from '../src/index.ts';
import { SimulatedPage } from '../src/testing/simulated-page.ts';
import { float } from './specs.js';

const mover = defineBehavior({
  name: 'mover',
  state: { updates: 0 },
  onMessage: (child, duration) => child.animate({ y: duration }, { duration, easing: 'linear' }),
  onMove: (child) => child.y > 0 && child.emit('moved'),
  onAnimationUpdate(child) {
    child.state.updates++;
    child.emit('at', Math.round(child.y));
  },
});

const detailsOf = (page, type, id) =>
  page.events.filter((event) => event.type === type && (!id || event.id === id)).map(({ detail }) => detail);
const frameTimes = (end) => Array.from({ length: Math.ceil(end / 16) - 1 }, (_, index) => 16 * (index + 1));

test('the events of an animation are sent with its start, and the engine sleeps until its end', () => {
  const page = new SimulatedPage({ behaviors: [mover], children: [float('it', 'mover')] });
  page.send('it', 100);
  const { upcoming, wakeAt } = page.lastUpdate;
  expect(upcoming.map(({ time, events }) => [time, ...events.map(({ detail }) => detail)])).toEqual(
    frameTimes(100).map((time) => [time, time]),
  );
  expect([wakeAt, page.view('it').y, page.child('it').state.updates, page.events]).toEqual([100, 0, 0, []]);
});

test('a long animation has every frame once, whatever is reported meanwhile', () => {
  const page = new SimulatedPage({ behaviors: [mover], children: [float('it', 'mover')] });
  page.send('it', 5000);
  expect(page.lastUpdate.upcoming.length).toBeLessThan(130);
  for (const milliseconds of [7, 9, 100, 6000]) page.advance(milliseconds);
  expect([detailsOf(page, 'at'), page.lastUpdate.upcoming]).toEqual([frameTimes(5000), undefined]);
});

test('a dependent has the frames of what it follows, and not those of a longer animation beside that', () => {
  const watcher = defineBehavior({
    name: 'watcher',
    dependsOn: (_child, other) => other.elementId === 'short',
    onAnimationUpdate: (child) => child.emit('at', Math.round(child.dependencies[0].y)),
  });
  const children = [float('short', 'mover'), float('long', 'mover'), float('watcher', 'watcher')];
  const page = new SimulatedPage({ behaviors: [mover, watcher], children });
  page.send('short', 100);
  page.send('long', 300);
  page.advance(300);
  expect(detailsOf(page, 'at', 'watcher')).toEqual(frameTimes(100));
});

const SHEET = { id: 'sheet', behavior: 'bottom-sheet', options: { peekHeight: 100 }, width: 360, height: 640 };
const sheetPage = () =>
  new SimulatedPage({ children: [{ ...SHEET, parts: { panel: [{ width: 360, height: 500 }] } }] });
const sendTo = (page, state) => page.send('sheet', { type: 'set', state, animate: true });
const offsetsOf = (page) => detailsOf(page, 'slide').map(({ offset }) => offset);

test('a sheet slides in every frame and never backwards, also across a report', () => {
  const page = sheetPage();
  sendTo(page, 'expanded');
  page.advance(40);
  page.advance(1000);
  const offsets = offsetsOf(page);
  expect(offsets.length).toBeGreaterThan(15);
  expect([offsets, offsets.at(-1)]).toEqual([offsets.toSorted((a, b) => a - b), 1]);
});

test('a sheet that is sent back on its way tells where it ends', () => {
  const page = sheetPage();
  sendTo(page, 'expanded');
  page.advance(40);
  page.send('sheet', { type: 'set', state: 'collapsed', animate: false });
  expect(offsetsOf(page).slice(-2)).toEqual([expect.toSatisfy((offset) => offset > 0), 0]);
});
