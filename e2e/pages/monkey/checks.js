// Runs in the page. What has to be true whenever the monkey pauses. Each check resolves with the faults that it finds.
import * as sw from '/packages/dom/dist/browser.js';
import { actions, live, pending, running, scroller, sleep, twin } from './app.js';

const SHEETS = ['peek', 'dialog', 'modal', 'side', 'drawer'].map((id) => live[id]);
/** How long a fault has to last to be one. It costs nothing while there is none. */
const PATIENCE_MS = 15_000;

const typed = new Map();
addEventListener('input', ({ target }) => typed.set(target, target.value), true);

const nameOf = (element) => (element.id ? `#${element.id}` : `<${element.localName} class="${element.className}">`);
const isOpen = (sheet) => sheet.isConnected && sw.sheet(sheet).state !== 'hidden';

async function lasting(...finders) {
  const find = () => finders.flatMap((finder) => [...finder()]);
  for (const end = performance.now() + PATIENCE_MS; performance.now() < end; await sleep(50)) {
    if (find().length === 0) return [];
  }
  return find();
}

function* stillMoving() {
  const moving = ['dragging', 'settling', 'pulling'].map((state) => `[data-state="${state}"]`);
  for (const element of document.querySelectorAll(`${moving}, [data-scrollwork-dragging]`)) {
    yield `${nameOf(element)} is stuck ${element.dataset.state ?? 'dragging'}`;
  }
}

function* misplacedSheets() {
  for (const sheet of SHEETS.filter(({ isConnected }) => isConnected)) {
    const { state } = sheet.dataset;
    const panel = sheet.querySelector('section');
    const { top, left, right } = panel.getBoundingClientRect();
    const isOnScreen = Math.min(innerHeight - top, right, innerWidth - left) > 2;
    const shows = isOnScreen && panel.checkVisibility({ visibilityProperty: true });
    const shouldShow = sheet.localName === 'dialog' ? sheet.open : state !== 'hidden';
    if (sheet.open && state === 'hidden') yield `${nameOf(sheet)} is an open dialog, but says that it is hidden`;
    else if (shows !== shouldShow) yield `${nameOf(sheet)} is ${state}, but ${shows ? 'shows' : 'does not show'}`;
  }
}

/** An open sheet's promise may wait, and so may a snackbar's. */
function* forgottenPromises() {
  for (const { name, sheet } of pending) if (name !== 'show()' && !(sheet && isOpen(sheet))) yield `${name} is pending`;
}

function* gapUnderTheBar() {
  const bar = live.bar.getBoundingClientRect();
  if (bar.top > 1) yield `the bar is ${bar.top} px below the top`;
  // Another page of the pager shows.
  if (live.list.inert) return;
  const gap = live.content.getBoundingClientRect().top - bar.bottom;
  if (gap > 1.5) yield `there is a gap of ${gap} px under the bar`;
  if (gap < -1.5 && scroller().scrollTop === 0) yield `the bar covers the first ${-gap} px of the content`;
}

function* lostText() {
  for (const [field, value] of typed) if (field.value !== value) yield `${nameOf(field)} has lost its text`;
}

function* leftOpen() {
  for (const { name } of pending) yield `${name} is pending`;
  for (const sheet of SHEETS.filter(isOpen)) yield `${nameOf(sheet)} does not close`;
  const locks = [...document.querySelectorAll(':modal, .scrollwork-sheet-scrim, [inert="scrollwork"]')];
  for (const lock of [...locks, live.field.closest('[inert]'), live.bar.closest('[inert]')]) {
    if (lock) yield `${nameOf(lock)} still locks the page`;
  }
}

/** With everything shown and coordinated again, the page comes to rest whole. */
export async function comesToRest() {
  for (const id of Object.keys(live)) actions.unhide(id);
  actions.start();
  const hasSettled = await Promise.race([running.page.settled().then(() => true), sleep(2 * PATIENCE_MS)]);
  if (!hasSettled) return ['settled() is pending'];
  return lasting(stillMoving, misplacedSheets, forgottenPromises, gapUnderTheBar, lostText);
}

/** Commands can close all that is open, which frees the page. */
export async function canBeCleared() {
  for (const sheet of SHEETS) if (sheet.isConnected) actions.close(sheet.id);
  actions.dismissSnackbar();
  actions.selectTab(0);
  const faults = await comesToRest();
  return faults.length > 0 ? faults : lasting(leftOpen);
}

function tagsIn(top) {
  const attributesOf = (element) => [...element.attributes].map(({ name, value }) => ` ${name}="${value}"`).sort();
  return [top, ...top.querySelectorAll('*')].map((each) => `<${each.localName}${attributesOf(each).join('')}>`);
}

/** Nothing of the library's is left once it has been destroyed, not even on elements that were removed earlier. */
export async function leavesNoTrace() {
  if (!running) return [];
  actions.destroy();
  await sleep(0);
  const traces = [];
  for (const top of Object.values(live).filter((each) => each === live.root || !each.parentNode)) {
    const [now, expected] = [tagsIn(top), tagsIn(twin[top.id])];
    const index = [...now, undefined].findIndex((tag, index) => tag !== expected[index]);
    if (index >= 0) traces.push(`destroy() leaves ${now[index]} in place of ${expected[index]}`);
  }
  for (const top of [document.documentElement, document.body]) {
    if (top.hasAttribute('style')) traces.push(`destroy() leaves style="${top.style.cssText}" on <${top.localName}>`);
  }
  for (const { constructor: kind, effect } of document.getAnimations()) {
    if (kind === Animation) traces.push(`destroy() leaves an animation on ${nameOf(effect.target)}`);
  }
  return traces;
}
