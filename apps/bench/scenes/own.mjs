// Each scene puts a marker on something that moves, and has a rule for how far up that belongs at each position.
import { collapsing, quickReturn } from '../drift.mjs';
import { darknessOf, firstIn, isMarker } from '../read-picture.mjs';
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

/** The `glue` section has the bars over a document that scrolls. */
const ELEMENTS = ['root', 'list'];

const withScrollers = (scrollers, name, scene) =>
  scrollers.map((scroller) => ({ name: `${name}, ${scroller} scrolls`, css: SCROLLERS[scroller], ...scene }));

/** Under 255 px, so that one level of its grey is less than a pixel of scroll. */
const CARD = 240;
const card = (colour) => `<div data-layout-behavior="reveal" style="height: ${CARD}px; background: ${colour}"></div>`;

/** The scroll that the darkest pixel of a column stands for. */
const darknessIn = async (camera, x) => Math.max(...(await camera.column(x)).map(darknessOf)) * CARD;

export const OWN_SCENES = [
  ...withScrollers(ELEMENTS, 'collapsing bar', {
    body: tall(ROW_MARKER) + view(),
    rule: collapsing(244),
    drags: DOWN_AND_BACK,
    target: 0.99,
  }),
  ...withScrollers(ELEMENTS, 'quick-return bar', {
    body: toolbar(ROW_MARKER) + view(),
    rule: quickReturn(56),
    drags: REVERSALS,
    target: 0.9,
    leavesScreen: true,
  }),
  ...withScrollers(Object.keys(SCROLLERS), 'sticky heading under a quick-return bar', {
    body:
      toolbar() +
      view().replace('"list">', `"list"><div data-layout-behavior="sticky" style="height: 40px">${ROW_MARKER}</div>`),
    rule: quickReturn(56),
    drags: REVERSALS,
    target: 0.9,
  }),
  {
    name: 'reading progress',
    // So wide that it grows by half a pixel for each one scrolled.
    body: `${view()}<div data-layout-behavior="reading-progress" data-gravity="top left" style="width: 30000px; height: 4px; background: #f0f"></div>`,
    css: '#page { overflow-x: clip } #content { height: calc(60000px + 100vh); overflow: clip }',
    read: async (camera) => firstIn(await camera.row(2), (colour) => !isMarker(colour)),
    rule: (_offset, _delta, scroll) => -scroll / 2,
    drags: DOWN_AND_BACK,
    target: 0.99,
  },
  {
    name: 'one of 1,000 revealing cards',
    body: view(`<div style="position: absolute; top: 0; left: 12px; width: 20px; padding-top: calc(100vh - 60px); background: #fff">
      ${card('#000')}${card('none').repeat(999)}</div>`),
    read: darknessIn,
    rule: (_offset, _delta, scroll) => -Math.min(scroll, CARD - 60),
    drags: DOWN_AND_BACK,
    target: 0.99,
  },
  {
    name: 'stretching picture, as it leaves',
    body: view('', 'stretch').replace('<div', '<img alt=""><div'),
    css: 'img { display: block; width: 100%; height: 500px; background: linear-gradient(#fff 200px, #f0f 0 204px, #fff 0) }',
    rule: (_offset, _delta, scroll) => scroll / 2,
    drags: DOWN_AND_BACK,
    target: 0.99,
  },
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
    name: 'fading banner, list held still',
    body: `${view(inList(500))}<div data-layout-behavior="fading-banner" style="height: 80px">Banner</div>`,
    rule: (_offset, _delta, scroll) => Math.max(0, scroll - 100),
    // The content is held, so it cannot carry the ruler.
    ruler: '#page',
    drags: DOWN_AND_BACK,
    target: 0.99,
  },
];
