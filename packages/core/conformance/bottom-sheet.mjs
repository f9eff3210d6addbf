import { createHarness } from '../dist/testing.js';
import { near, same, withoutErrors } from './compare.mjs';
import { finishAnimation, grab } from './finger.mjs';

const kebab = (state) => state.replace('halfExpanded', 'half-expanded');

export function sheetOf(height, options) {
  return { id: 'sheet', behavior: 'bottom-sheet', options, parts: { panel: [{ id: 'panel', height }] } };
}

function open(vector, initialState = 'collapsed') {
  const { parentWidth: width, parentHeight: height, sheetHeight } = vector;
  const { peekHeight, hideable, skipCollapsed, fitToContents, halfExpandedRatio, expandedOffset } = vector;
  const options = {
    peekHeight,
    hideable,
    skipCollapsed,
    fitToContents,
    halfExpandedRatio,
    expandedOffset,
    initialState,
  };
  const page = withoutErrors(createHarness({ width, height, children: [sheetOf(sheetHeight, options)] }));
  const sheet = page.child('sheet');
  return { page, sheet, top: () => sheet.bounds.top, state: () => page.data('sheet').state };
}

function checkGeometry(vector) {
  const { page, sheet, top } = open(vector);
  for (const [state, expected] of Object.entries(vector.tops)) {
    near(`top of ${state}`, vector.parentHeight - sheet.state.extents[kebab(state)], expected);
  }
  const start = top();
  const mouse = grab(page, 'panel', 'y', 1);
  for (const [limit, travel] of [
    ['min', -1e5],
    ['max', 1e5],
  ]) {
    mouse.moveTo(0, travel);
    near(`dragRange.${limit}`, top(), vector.dragRange[limit]);
  }
  for (const { top: at, slideOffset } of vector.slides) {
    mouse.moveTo(0, at - start);
    near(`slideOffset at ${at}`, page.events.findLast(({ type }) => type === 'slide')?.detail.offset ?? 0, slideOffset);
  }
}

function checkRequest(vector, { request, state: expected, top: expectedTop }) {
  const { page, top, state } = open(vector);
  page.send('sheet', { type: 'set', state: kebab(request), animate: true });
  finishAnimation(page, 'sheet');
  same(`request ${request}: state`, state(), kebab(expected));
  near(`request ${request}: top`, top(), expectedTop);
}

function checkRelease(vector, { top: at, vx, vy, state: expected, settleMs }) {
  const { page, top, state } = open(vector);
  const name = `release at ${at} with ${vx}, ${vy}`;
  const start = top();
  grab(page, 'panel', 'y', 1).release(0, at - start, vx, vy);
  near(`${name}: settleMs`, finishAnimation(page, 'sheet'), settleMs, 1);
  same(`${name}: state`, state(), kebab(expected));
}

/**
 * A touch on the sheet is native scrolling, so each step starts from where the recording was and scrolls by its delta.
 * Left out, as the browser decides them or as Android loses distance in them:
 * - where a `stop` leads, which the browser's snap picks: the sheet is put there, and has to stay;
 * - a delta that crosses between the sheet and the list, or from a list that is scrolled while the sheet is not open;
 * - a step from a half-expanded top below the collapsed one, from which Android jumps;
 * - the state on a limit, which is `expanded` as soon as the sheet is there, at the bottom waits for the finger,
 *   and does not change when a push moves nothing.
 */
function checkNestedScroll(vector, { initialState, contentRange, steps }) {
  const { page, sheet, top, state } = open(vector, initialState);
  const { expanded } = vector.tops;
  const positionOf = ({ top, contentScroll }) => vector.parentHeight - top - sheet.state.floor + contentScroll;
  const scrollTo = (position) =>
    page.scrollChild('sheet', position, positionOf({ top: expanded, contentScroll: contentRange }));
  let before = { top: top(), contentScroll: 0 };
  steps.forEach((step, index) => {
    const from = before;
    before = step;
    const crosses = from.contentScroll > 0 ? from.top > expanded || from.contentScroll + step.scroll < 0 : false;
    if (step.stop) {
      scrollTo(positionOf(step));
      page.stopChild('sheet');
      near(`nested step ${index}: top after the snap`, top(), step.top);
      return;
    }
    if (crosses || from.top > vector.dragRange.max) return;
    scrollTo(positionOf(from));
    scrollTo(positionOf(from) + step.scroll);
    near(`nested step ${index}: top`, top(), step.top);
    near(
      `nested step ${index}: contentScroll`,
      sheet.scroll.position - positionOf({ top: top(), contentScroll: 0 }),
      step.contentScroll,
    );
    const moved = positionOf(step) !== positionOf(from);
    const onLimit = !moved || step.top === vector.dragRange.max || (step.top === expanded && step.state === 'dragging');
    if (!onLimit) same(`nested step ${index}: state`, state(), kebab(step.state));
  });
}

export default {
  cases(vector) {
    checkGeometry(vector);
    for (const request of vector.requests) checkRequest(vector, request);
    for (const release of vector.releases) checkRelease(vector, release);
    for (const scroll of vector.nestedScrolls) checkNestedScroll(vector, scroll);
  },
};
