// Sheets and the pager while the main thread is frozen, and what follows them.
import { drift } from '../drift.mjs';
import { frozenDrag } from '../probes/frozen-drag.mjs';
import { loadName } from '../probes/watch-scene.mjs';
import { count, ms, percent, px, table, verdict } from '../report/cells.mjs';
import { modalSheet, pager, sheet, sheetWithFab, sheetWithScroller } from '../scenes/gestures.mjs';

const TASK_MS = 200;
const GLUED = 0.99;
/** What a touch travels before the browser takes it for a scroll, with a step to spare. */
const SLOP_PX = 32;
/** Six frames. Shorter pauses come from the machine, and also happen on an idle page. */
const STALL_MS = 100;

// The sheet is expanded after 600 px, and the rest goes to its list.
const INTO_THE_LIST = { from: [250, 790], lead: [0, -40], by: [0, -720] };

const TOUCHES = {
  'a sheet and then its content, started before': { scene: sheet, ...INTO_THE_LIST },
  'a sheet and then a list with its own scroller, started before': { scene: sheetWithScroller, ...INTO_THE_LIST },
  'a sheet with a FAB, started before': {
    scene: sheetWithFab,
    from: [250, 760],
    lead: [0, -40],
    by: [0, -400],
    follower: 'FAB on a sheet',
  },
  'a modal sheet, started while frozen': { scene: modalSheet, from: [250, 592], by: [0, 200], follower: 'scrim' },
  'the pager, started while frozen': { scene: pager, from: [460, 400], by: [-400, 0], follower: 'tab indicator' },
};

const lengthOf = ([dx, dy]) => Math.abs(dx + dy);

function movementIn(frames) {
  // The first pause is the wait for the finger.
  const pauses = frames.slice(2).map(({ time }, index) => time - frames[index + 1].time);
  return {
    moved: Math.abs(frames.at(-1).scroll - frames[0].scroll),
    frames: frames.length - 1,
    longestPause: Math.max(0, ...pauses),
  };
}

async function dragUnderTasks(lab, { scene, from, by }) {
  const { screen } = lab;
  const { finger } = screen;
  await lab.open(scene);
  // Rests on the way, because a sheet that is not modal starts to move only between two tasks.
  const third = by.map((distance) => distance / 3);
  const back = third.map((distance) => -distance);
  async function drag() {
    await finger.land(...from);
    await finger.move(third);
    await finger.rest();
    await finger.move(third, third, back);
    await finger.rest();
  }
  const frames = await screen.whileBusy(TASK_MS, () => screen.record(drag, scene.read));
  await finger.lift();
  return frames;
}

export const gestures = {
  async measure(lab) {
    const figures = { touches: {}, followers: {} };
    for (const [name, touch] of Object.entries(TOUCHES)) {
      const { scene, follower } = touch;
      await lab.open(scene);
      const frames = await frozenDrag(lab, { ...touch, read: scene.read });
      figures.touches[name] = movementIn(frames);
      if (!follower) continue;
      figures.followers[`${follower}, frozen`] = drift(frames, scene.rule);
      figures.followers[`${follower}, ${loadName(TASK_MS)}`] = drift(await dragUnderTasks(lab, touch), scene.rule);
    }
    return figures;
  },

  report({ touches, followers }) {
    const touchRows = Object.entries(touches).map(([name, { moved, frames, longestPause }]) => {
      const finger = lengthOf(TOUCHES[name].by);
      const met = moved.median >= finger - SLOP_PX && longestPause.median < STALL_MS;
      return [name, `${finger} px`, px(moved), count(frames), ms(longestPause), verdict(met)];
    });
    const followerRows = Object.entries(followers).map(([name, { exact, p95 }]) => [
      name,
      percent(exact),
      px(p95),
      verdict(exact.median >= GLUED),
    ]);
    return [
      table(
        ['touch', 'finger', 'content', 'frames', 'longest pause', `all the way, no pause of ${STALL_MS} ms`],
        touchRows,
      ),
      table(['follower', 'frames within 1 px', 'drift, 95th percentile', `target of ${GLUED * 100}%`], followerRows),
    ].join('\n\n');
  },
};
