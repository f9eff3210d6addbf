// How often things are where they belong on screen while the page runs 200 ms tasks back to back.
// Alone: node apps/bench/glue/measure.mjs [PART OF A SCENE'S NAME]
import { fileURLToPath } from 'node:url';
import { drift, openScreen } from '../screen.mjs';
import { serveRepository } from '../serve.mjs';
import { pageOf, SCENES } from './scenes.mjs';

const TASK_MS = 200;

async function measureScene(screen, server, scene) {
  await screen.page.goto(server.show(pageOf(scene)));
  await screen.mark(scene.ruler ?? '#content');
  const thread = await screen.page.evaluate(() => coordinator.settled().then(() => coordinator.thread));
  if (thread !== 'worker') throw new Error(`"${scene.name}" did not run in the worker.`);
  await screen.burden(TASK_MS, 60_000);
  const frames = await screen.record(async () => {
    for (const [from, by] of scene.drags) await screen.drag(from, by);
  });
  if (!scene.leavesScreen) return drift(frames, scene.rule);

  // Once the marker has left the screen, the bar is known to be hidden only that far.
  let offset = 0;
  const visible = frames[0].marker;
  return drift(frames, (_, delta, scroll) => {
    offset = scene.rule(offset, delta, scroll);
    return Math.min(offset, visible);
  });
}

export async function measureGlue(filter = '') {
  const [screen, server] = await Promise.all([openScreen(), serveRepository()]);
  try {
    const rows = [];
    for (const scene of SCENES.filter(({ name }) => name.includes(filter))) {
      rows.push({ scene: scene.name, target: scene.target, ...(await measureScene(screen, server, scene)) });
    }
    return rows;
  } finally {
    server.close();
    await screen.close();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(await measureGlue(process.argv[2]));
