// Runs the browser suite in every engine that can be had. Extra arguments go to Playwright.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ENGINES, obtainBrowser, playwrightCli } from './support/browsers.js';

const args = process.argv.slice(2);
const named = [...args.join(' ').matchAll(/--project[= ](\w+)/g)].map(([, name]) => name);
const wanted = ENGINES.filter((engine) => named.length === 0 || named.includes(engine));
if (wanted.length === 0) {
  console.error(`Unknown project "${named}". Choose from ${ENGINES.join(', ')}.`);
  process.exit(1);
}

const browsers = Object.fromEntries(wanted.map((engine) => [engine, obtainBrowser(engine)]));
const skipped = wanted.filter((engine) => !browsers[engine]);
const output = fileURLToPath(new URL(`test-results/${Date.now()}-${process.pid}`, import.meta.url));

let passed = false;
if (skipped.length < wanted.length) {
  const { status } = spawnSync(process.execPath, [playwrightCli, 'test', `--output=${output}`, ...args], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    env: { ...process.env, SCROLLWORK_BROWSERS: JSON.stringify(browsers) },
    stdio: 'inherit',
  });
  passed = status === 0;
}
if (passed) rmSync(output, { recursive: true, force: true });

for (const engine of skipped) console.error(`SKIPPED ${engine}: it was not found and could not be installed.`);
const incomplete = skipped.length > 0 && process.env.CI === 'true';
if (incomplete) console.error('A skipped engine is a failure under CI=true.');
process.exit(passed && !incomplete ? 0 : 1);
