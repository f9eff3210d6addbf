import { readFileSync } from 'node:fs';
import { root } from '../../../scripts/workspace.mjs';
import { WATCH } from '../../support/complaints.js';

/** Opens the built inbox, with `complaints`, `$` and `rect`, and waits for its messages. */
export async function openInbox(driver) {
  const html = readFileSync(`${root}apps/inbox/dist/index.html`, 'utf8').replace('</title>', `</title>${WATCH}`);
  await driver.goto(driver.serve('/apps/inbox/dist/watched.html', html));
  await driver.waitFor(() => $('#inbox .message') && $('#tab-inbox').ariaSelected === 'true');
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
