import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { root } from './workspace.mjs';

const STAMPS = `${root}node_modules/.cache/scrollwork`;

/** By content, because checking out a branch and coming back changes every date. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  const add = (path) => {
    const stats = statSync(root + path, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${path}\0`).update(readFileSync(root + path));
    else if (stats) for (const name of readdirSync(root + path).sort()) add(`${path}/${name}`);
  };
  paths.forEach(add);
  return hash.digest('hex');
}

/**
 * Runs `step`, unless its `inputs` are as it last found them and its `outputs` as it left them. `folders` are outputs
 * too large to read, which only have to be still there. Paths are files or folders, relative to the root.
 */
export function unlessUnchanged(name, { inputs, outputs, folders = [] }, step) {
  const file = `${STAMPS}/${name}`;
  // Taken once and first, so that an edit made while the step runs is not mistaken for done.
  const given = fingerprint(inputs);
  const stamp = () => [given, fingerprint(outputs), ...folders.filter((path) => existsSync(root + path))].join('\n');
  if (existsSync(file) && readFileSync(file, 'utf8') === stamp()) return;
  rmSync(file, { force: true });
  step();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(file, stamp());
}
