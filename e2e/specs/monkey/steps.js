// Turns a seed into steps. A step is a name and its arguments: input from play.js, or an action of pages/monkey/app.js.
import fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);
const between = (min, max) => fc.integer({ min, max });
const flag = fc.boolean();

const SHEETS = ['peek', 'dialog', 'modal', 'side', 'drawer'];
const FLOATS = [...SHEETS, 'fab', 'nav'];
const ACTION_ROWS = ['actions-0', 'actions-1', 'actions-2'];
const DISMISS_ROWS = ['dismiss-0', 'dismiss-1', 'dismiss-2'];
const ROWS = [...ACTION_ROWS, ...DISMISS_ROWS];
const FIELDS = ['field', 'bar-field', 'peek-field', 'dialog-field', 'modal-field', 'loaded-field'];
const KEYS = 'Escape Escape Tab Shift+Tab Enter Space ArrowUp ArrowDown ArrowRight PageDown Home End Delete x x';
const FLAGS = ['exitUntilCollapsed', 'exitUntilCollapsed snap', 'enterAlways', 'enterAlways snap'];

/** An element's id, an attribute, and the values that it may be given. Null removes it. */
const ATTRIBUTES = [
  ['cover', 'data-scroll-flags', [...FLAGS.map((flags) => `scroll ${flags}`), 'noScroll']],
  ['cover', 'class', ['', 'tall']],
  ['peek', 'data-peek-height', ['60', '120', 'auto']],
  ['peek', 'data-snap-points', [null, '100 50% 400']],
  ['peek', 'data-fit-to-contents', ['true', 'false']],
  ['peek', 'data-draggable', ['true', 'false']],
  ['peek', 'data-modal', [null, null, '']],
  ['dialog', 'data-skip-collapsed', [null, '']],
  ['dialog-panel', 'class', ['', 'tall']],
  ['modal-panel', 'class', ['', 'tall']],
  ['side', 'data-sheet-edge', ['start', 'end']],
  ['fab', 'data-anchor', [null, 'bar']],
  ['nav', 'data-layout-behavior', ['hide-on-scroll', 'hide-with-app-bar']],
  ['strip', 'data-tab-mode', ['fixed', 'scrollable']],
  ['root', 'dir', ['ltr', 'rtl']],
];
const attribute = oneOf(...ATTRIBUTES).chain(([id, name, values]) => oneOf(...values).map((to) => [id, name, to]));

/** Pixels from the left, and percent from the top. The edge and the bottom are favoured, since sheets begin there. */
const place = fc.tuple(
  fc.oneof(oneOf(5), { weight: 3, arbitrary: between(20, 380) }),
  fc.oneof(between(2, 98), between(30, 70), between(80, 98)),
);
const upOrDown = fc.tuple(oneOf(0), between(-400, 400));
const sideways = fc.tuple(between(-300, 300), oneOf(0));
const travel = fc.oneof(upOrDown, upOrDown, sideways);
const stroke = [place, fc.oneof(travel, travel, travel, oneOf([0, 0])), oneOf('fling', 'lift', 'hold', 'hold')];

/** For each step, how often it comes up, and then its arguments. */
const STEPS = {
  finger: [8, ...stroke],
  mouse: [5, ...stroke],
  moveOn: [3, travel],
  letGo: [2, oneOf('lift', 'cancel')],
  wheel: [3, place, travel],
  key: [4, oneOf(...KEYS.split(' '))],
  resize: [2, oneOf(400, 400, 500, 800), oneOf(700, 700, 480, 900)],
  wait: [5, oneOf(20, 60, 150, 400)],

  open: [6, oneOf(...SHEETS)],
  close: [2, oneOf(...SHEETS)],
  requestClose: [2, oneOf(...SHEETS)],
  setState: [2, oneOf('peek', 'dialog', 'modal'), oneOf('expanded', 'collapsed', 'hidden'), flag],
  showSnackbar: [2, oneOf(100, 'indefinite')],
  dismissSnackbar: [1],
  refresh: [1],
  load: [1, oneOf(0, 100), flag],
  setExpanded: [2, flag, flag],
  fab: [1, oneOf('show', 'hide')],
  selectTab: [2, between(0, 2), flag],
  dismissRow: [1, oneOf(...DISMISS_ROWS), flag],
  undoRow: [1, oneOf(...DISMISS_ROWS), flag],
  openRow: [1, oneOf(...ACTION_ROWS), flag],
  closeRow: [1, oneOf(...ACTION_ROWS), flag],

  scroll: [2, oneOf(0, 60, 400, 5000), oneOf('instant', 'smooth')],
  focus: [2, oneOf(...FIELDS)],
  block: [1, oneOf(50, 200)],
  insertRow: [1, oneOf('afterbegin', 'beforeend')],
  remove: [2, oneOf(...FLOATS, ...ROWS)],
  move: [4, oneOf(...FLOATS, ...FLOATS, ...ROWS)],
  hide: [2, oneOf('root', 'root', 'main', 'bar', ...SHEETS)],
  unhide: [1, oneOf('root', 'root', 'main', 'bar', ...SHEETS)],
  reattach: [1],
  destroy: [1],
  start: [1],
  restart: [1],
};

const step = fc.oneof(
  ...Object.entries(STEPS).map(([name, [weight, ...args]]) => ({ weight, arbitrary: fc.tuple(oneOf(name), ...args) })),
  { weight: 5, arbitrary: attribute.map((args) => ['setAttribute', ...args]) },
);
const round = fc.tuple(fc.array(step, { minLength: 6, maxLength: 18 }), oneOf('pause', 'pauseAndClear'));

/** Each round is some steps and a pause, in which the page is checked. More rounds leave the first ones as they are. */
export const stepsFor = (seed, rounds) =>
  fc.sample(round, { seed, numRuns: rounds, unbiased: true }).flatMap(([steps, pause]) => [...steps, [pause]]);
