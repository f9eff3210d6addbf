// Serves the gallery, and restarts it after each edit, which reloads its open pages. An edit of a package is built first.
import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { packages, root } from './workspace.mjs';

/** An editor's save is several events. */
const SETTLE_MS = 100;
const GALLERY = ['behaviors', 'demos', 'public', 'server', 'site'].map((folder) => `apps/gallery/${folder}`);

const buildDraft = () =>
  spawnSync(process.execPath, ['scripts/build.mjs', '--draft'], { cwd: root, stdio: 'inherit' }).status === 0;

let server;
let port = process.env.PORT;

async function restart() {
  if (server?.kill()) await once(server, 'exit');
  server = fork(`${root}apps/gallery/serve.mjs`, { env: { ...process.env, PORT: port, GALLERY_LIVE: 'true' } });
  // It may have had to take another port than it was asked for, and the open pages are on that one.
  server.on('message', (origin) => {
    port = new URL(origin).port;
  });
}

let timer;
let needsBuild = false;
let queue = restart();

function onEdit(isPackage) {
  needsBuild ||= isPackage;
  clearTimeout(timer);
  timer = setTimeout(() => {
    const mustBuild = needsBuild;
    needsBuild = false;
    queue = queue.then(() => (!mustBuild || buildDraft()) && restart());
  }, SETTLE_MS);
}

for (const { folder } of [...packages, { folder: 'packages/shared' }])
  watch(`${root}${folder}/src`, { recursive: true }, () => onEdit(true));
for (const folder of GALLERY) watch(root + folder, { recursive: true }, () => onEdit(false));
process.on('exit', () => server?.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
