import { readFileSync } from 'node:fs';
import { root } from '../../../scripts/workspace.mjs';
import { WATCH } from '../../support/complaints.js';

/** Opens the built inbox, with `complaints`, `$` and `rect`, and waits for its messages. */
export async function openInbox(driver, hash = '') {
  const html = readFileSync(`${root}apps/inbox/dist/index.html`, 'utf8').replace('</title>', `</title>${WATCH}`);
  await driver.goto(driver.serve('/apps/inbox/dist/watched.html', html) + hash);
  await driver.waitFor(() => $('#inbox .message') && $('#tabs [aria-selected=true]') !== null);
}

/** Waits until the element has stopped moving and is what a click on its centre would hit. */
export const reachable = (driver, selector) =>
  driver.waitFor(async (selector) => {
    if (!$(selector)) return false;
    const before = JSON.stringify(rect(selector));
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    if (!$(selector) || JSON.stringify(rect(selector)) !== before) return false;
    // In WebKit a rectangle stands still while the compositor moves its element.
    const movesIt = ({ effect, playState, timeline }) =>
      playState === 'running' && timeline === document.timeline && effect.target.contains($(selector));
    if (document.getAnimations().some(movesIt)) return false;
    const { x, y, width, height } = rect(selector);
    return $(selector).contains(document.elementFromPoint(x + width / 2, y + height / 2));
  }, selector);

/** Clicks as someone would who waits to see the thing first. */
export async function press(driver, selector) {
  await reachable(driver, selector);
  await driver.click(selector);
}

/** Waits until the element's text includes `text`. */
export const says = (driver, selector, text) =>
  driver.waitFor(([selector, text]) => $(selector)?.textContent.includes(text), [selector, text]);

/** The selector of a message's row. */
export const row = (id, folder = 'inbox') => `#${folder} [data-id="${id}"]`;

/** Waits until the folder's list starts with this message. */
export const firstIs = (driver, id, folder = 'inbox') =>
  driver.waitFor(([id, folder]) => $(`#${folder} .message`)?.dataset.id === String(id), [id, folder]);

/** Waits until the pager rests on the folder. */
export const folderIs = (driver, folder) =>
  driver.waitFor((id) => !$(id).inert && Math.abs(rect(id).x - rect('#page').x) < 1, `#${folder}`);

/** Chooses a folder by its tab. */
export async function turnTo(driver, folder) {
  await press(driver, `#tab-${folder}`);
  await folderIs(driver, folder);
}

/** Waits until a sheet is in `state`. */
export const sheetIs = (driver, id, state) =>
  driver.waitFor(([id, state]) => ($(id).open === false ? 'hidden' : $(id).dataset.state) === state, [id, state]);

/** Waits until the address ends in `hash`. */
export const addressIs = (driver, hash) => driver.waitFor((hash) => location.hash === hash, hash);

/** Axe's findings. It wants a Tab stop in every row that can be swiped, where this list has one and the arrow keys. */
export async function violations(driver) {
  const isRow = (html) => html.includes('data-layout-behavior="swipe-actions"');
  return (await driver.axe()).filter(({ id, nodes }) => id !== 'scrollable-region-focusable' || !nodes.every(isRow));
}
