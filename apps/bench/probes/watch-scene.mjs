import { drift } from '../drift.mjs';
import { markerRow, withRuler } from '../read-picture.mjs';

const UNTIL_THE_PAGE_IS_LEFT_MS = 60_000;

export const loadName = (taskMs) => (taskMs ? `${taskMs} ms tasks` : 'idle');

export const burden = (screen, taskMs) => taskMs && screen.burden(taskMs, UNTIL_THE_PAGE_IS_LEFT_MS);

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
  await lab.open(scene, library);
  await burden(lab.screen, taskMs);
  const frames = await lab.screen.record(
    () => lab.play(scene.drags),
    withRuler((picture) => ({ markers: watched.map(([, { column, read = markerRow }]) => read(picture, column)) })),
  );
  if (frames.length < 2) throw new Error(`The finger did not scroll ${library}'s page.`);
  const driftAt = (index, subject) => {
    const ofSubject = frames.map(({ scroll, markers }) => ({ scroll, marker: markers[index] }));
    const { exact, mean, p95, jump, frames: seen } = driftOf(ofSubject, subject);
    return { exact, mean, p95, jump, frames: seen };
  };
  return Object.fromEntries(watched.map(([name, subject], index) => [name, driftAt(index, subject)]));
}
