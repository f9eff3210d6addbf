import { setTimeout as sleep } from 'node:timers/promises';
import { channels } from '../read-picture.mjs';
import { BUTTON } from '../scenes/taps.mjs';
import { untilQuiet } from './open-heavy.mjs';

/** It crosses no text, whose edges have coloured fringes. */
const COLUMN = 300;
const ROWS_FROM_THE_BOTTOM = 320;
/** Of 255. The page and the scrims are grey, so this finds magenta that is fading in from 3% opacity. */
const LEAST_TINT = 8;
/** The longest entrance or exit of any of the libraries. */
const MOTION_MS = 500;
const PATIENCE_MS = 10_000;

function isTinted(colour) {
  const [red, green, blue] = channels(colour);
  return Math.min(red, blue) - green >= LEAST_TINT;
}

/** Taps the button, and gives the ms from the finger's lifting until the first of what it opens is on screen. */
export async function tapDelay(lab) {
  const { screen } = lab;
  let shows = false;
  const read = async (camera) => {
    shows = (await camera.column(COLUMN)).slice(-ROWS_FROM_THE_BOTTOM).some(isTinted);
    return { shows };
  };
  const [before, first] = await screen.record(async () => {
    await lab.driver.tap(BUTTON);
    for (const end = Date.now() + PATIENCE_MS; !shows && Date.now() < end; ) await sleep(20);
    await sleep(MOTION_MS);
  }, read);
  if (before.shows) throw new Error('It was on screen before the tap.');
  if (!first) throw new Error('The tap brought nothing on screen.');
  return first.time - (await lab.page.evaluate(() => liftedAt));
}

/** Closes what the tap opened, and waits until it has gone. */
export async function putAway(lab) {
  await lab.page.evaluate(() => void putAway());
  await sleep(MOTION_MS);
  await lab.page.evaluate(() => window.coordinator?.settled());
  await untilQuiet(lab);
}
