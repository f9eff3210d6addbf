// Each scene puts a marker on something that moves, and has a rule for how far up that belongs at each position.
import { collapsing, quickReturn } from '../drift.mjs';
import { DOWN_AND_BACK, REVERSALS } from './drags.mjs';
import { bar, view } from './markup.mjs';

const SCROLLERS = {
  document: '',
  root: '#page { height: 100vh; overflow: auto }',
  list: '#page { height: 100vh } #list { height: 100%; overflow: auto }',
};

// Wide, so that it crosses the column that the recorder reads wherever its owner flies.
const MARKER =
  '<i style="position: absolute; top: 50%; left: -2000px; width: 4000px; height: 12px; background: #f0f"></i>';
const ROW_MARKER =
  '<i style="position: absolute; bottom: 0; left: 16px; width: 8px; height: 4px; background: #f0f"></i>';

const tall = (inside = '') =>
  bar(`<div data-scroll-flags="scroll exitUntilCollapsed" style="height: 300px; min-height: 56px">${inside}</div>`);
const toolbar = (inside = '') =>
  bar(`<div data-scroll-flags="scroll enterAlways" style="height: 56px">${inside}</div>`);
const inList = (top) => `<div style="position: absolute; top: ${top}px; left: 0">${MARKER}</div>`;

const withEachScroller = (name, scene) =>
  Object.entries(SCROLLERS).map(([scroller, css]) => ({ name: `${name}, ${scroller} scrolls`, css, ...scene }));

export const OWN_SCENES = [
  ...withEachScroller('collapsing bar', {
    body: tall(ROW_MARKER) + view(),
    rule: collapsing(244),
    drags: DOWN_AND_BACK,
    target: 0.99,
  }),
  ...withEachScroller('quick-return bar', {
    body: toolbar(ROW_MARKER) + view(),
    rule: quickReturn(56),
    drags: REVERSALS,
    target: 0.9,
    leavesScreen: true,
  }),
  {
    name: 'rising list',
    body: view(inList(200), 'rising-list'),
    rule: (_offset, _delta, scroll) => scroll,
    drags: [
      [760, -640],
      [100, 600],
    ],
    target: 0.99,
  },
  {
    name: 'mirror bar, with reversals',
    body: `${toolbar() + view()}<div data-layout-behavior="mirror-bar" style="height: 160px">${MARKER}</div>`,
    rule: (offset, delta) => -quickReturn(56)(-offset, delta),
    drags: REVERSALS.map(([from, by]) => [Math.min(from, 620), by]),
    target: 0.9,
  },
  {
    name: 'flying avatar',
    body: `${tall() + view()}<div data-layout-behavior="flying-avatar" style="top: 160px; left: 210px; width: 80px; height: 80px">${MARKER}</div>`,
    rule: (...step) => (collapsing(244)(...step) / 244) * (200 - 28),
    drags: DOWN_AND_BACK,
    target: 0.99,
  },
  {
    name: 'fading banner, list held still',
    body: `${view(inList(500))}<div data-layout-behavior="fading-banner" style="height: 80px">Banner</div>`,
    rule: (_offset, _delta, scroll) => Math.max(0, scroll - 100),
    // The content is held, so it cannot carry the ruler.
    ruler: '#page',
    drags: DOWN_AND_BACK,
    target: 0.99,
  },
];
