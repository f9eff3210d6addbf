import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from '../../e2e/support/browsers.js';

const starts = (command) => !spawnSync(command, ['-help'], { stdio: 'ignore' }).error;

/** By Debian package. */
const IS_THERE = {
  chromium: () => findBrowser('chromium', { needsWindow: true }),
  xvfb: () => starts('Xvfb'),
  xdotool: () => starts('xdotool'),
};

const findMissing = () => Object.keys(IS_THERE).filter((name) => !IS_THERE[name]());

function apt(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync('apt-get', args, { env, stdio: 'inherit' }).status === 0;
}

/** Installs what the screen needs, when root on Debian. Returns the packages that are still missing. */
export function obtainTools() {
  const missing = findMissing();
  if (missing.length === 0 || process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return missing;
  if (apt('update')) apt('install', '-y', ...missing);
  return findMissing();
}
