// What the library is asked to do. with-us.js and by-hand.js each export a function for every name in here.

/** How long each of Scrollwork's motions lasts. Those made by hand are given the same time. */
export const MOTION_MS = { snackbar: 250, sheet: 512, tab: 300, row: 512, bottomBar: 225, spinner: 200 };

/** Whether the first match is visible, and covers the screen at least as far up as `height` px from its bottom. */
function shows(selector, height = 8) {
  const element = document.querySelector(selector);
  if (!element?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
  const { top, bottom, left, right } = element.getBoundingClientRect();
  return top < innerHeight - height && bottom > 0 && left < innerWidth / 2 && right > innerWidth / 2;
}

/** A step that brings something on screen, and one that takes it away. */
const thereAndBack = (there, back, ms, isThere) => [
  { call: there, ms, hasWorked: isThere },
  { call: back, ms, hasWorked: () => !isThere() },
];

/**
 * By the page that they are done on, in order. An action's `prepare` is not measured. Each step names the function to
 * `call` and the `ms` that its motion lasts. `hasWorked` looks at the page in the same way with Scrollwork and without.
 * The functions are given the number of the repeat, from 0.
 */
export const ACTIONS = {
  list: {
    'show and dismiss a snackbar': {
      steps: thereAndBack('showSnackbar', 'dismissSnackbar', MOTION_MS.snackbar, () =>
        shows('.scrollwork-snackbar, .toast'),
      ),
    },
    'expand and collapse a sheet': {
      steps: thereAndBack('expandSheet', 'collapseSheet', MOTION_MS.sheet, () => shows('#sheet > section', 600)),
    },
    'open and close a modal sheet': {
      isModal: true,
      steps: thereAndBack('openModal', 'closeModal', MOTION_MS.sheet, () => shows('#modal > section', 250)),
    },
    'dismiss a row': {
      steps: [
        {
          call: 'dismissRow',
          ms: MOTION_MS.row,
          hasWorked: (repeat) =>
            !shows(`#list > :nth-child(${repeat + 1})`) && shows(`#list > :nth-child(${repeat + 2})`),
        },
      ],
    },
    refresh: {
      prepare: 'addRefresh',
      steps: thereAndBack('startRefresh', 'endRefresh', MOTION_MS.spinner, () =>
        shows('.scrollwork-refresh, #refresh'),
      ),
    },
    'show a loading view, then the content': {
      prepare: 'addLoading',
      steps: thereAndBack('showLoading', 'showContent', 50, () => !shows('#card')),
    },
    'hide and show a bottom bar by scrolling': {
      prepare: 'addBottomBar',
      steps: thereAndBack('scrollDown', 'scrollUp', MOTION_MS.bottomBar, () => !shows('#bottom')),
    },
  },
  pager: {
    'select a tab': {
      steps: [
        {
          call: 'selectTab',
          ms: MOTION_MS.tab,
          hasWorked: (repeat) => shows(`#pager > section:nth-of-type(${((repeat + 1) % 2) + 1})`),
        },
      ],
    },
  },
};
