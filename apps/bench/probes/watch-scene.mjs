import { drift } from '../drift.mjs';
import { markerRow, withRuler } from '../read-picture.mjs';

export const loadName = (taskMs) => (taskMs ? `${taskMs} ms tasks` : 'idle');

function driftOf(frames, { rule, leavesScreen }) {
  if (!leavesScreen) return drift(frames, rule);
  // Once the marker has left the screen, the bar is known to be hidden only that far.
  let offset = 0;
  return drift(frames, (_, delta, scroll) => {
    offset = rule(offset, delta, scroll);
    return Math.min(offset, frames[0].marker);
  });
}

/** Plays a scene's drags under tasks of `taskMs`, and gives the drift of each thing that it watches. */
export async function watchScene(lab, scene, library, taskMs) {
  const watched = Object.entries(scene.watched);
  const readFrame = withRuler(async (camera) => {
    const markers = [];
    for (const [, { column, read = markerRow }] of watched) markers.push(await read(camera, column));
    return { markers };
  });
  await lab.open(scene, library);
  const frames = await lab.screen.whileBusy(taskMs, () => lab.screen.record(() => lab.play(scene.drags), readFrame));
  if (frames.length < 2) throw new Error(`The finger did not scroll ${library}'s page.`);
  const driftAt = (index, subject) => {
    const ofSubject = frames.map(({ scroll, markers }) => ({ scroll, marker: markers[index] }));
    const { exact, mean, p95, jump, frames: seen } = driftOf(ofSubject, subject);
    return { exact, mean, p95, jump, frames: seen };
  };
  return Object.fromEntries(watched.map(([name, subject], index) => [name, driftAt(index, subject)]));
}
