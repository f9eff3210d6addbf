// Replays recordings of Android through the built core: run.mjs DIR [NAME…]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { replay, SUITES } from './replay.mjs';

const SHOWN_FAILURES = 10;
const [folder, ...wanted] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error(`${folder ? `There is no folder ${folder}. ` : ''}Usage: npm run conformance -- DIR [NAME…]`);
  process.exit(2);
}

const present = readdirSync(folder).filter((file) => file.endsWith('.json'));
const names = (wanted.length > 0 ? wanted : present).map((name) => basename(name, '.json'));
let ran = 0;
let failed = false;
for (const name of names) {
  try {
    if (!Object.hasOwn(SUITES, name))
      throw new Error(`no such kind of recording; the kinds are ${Object.keys(SUITES).join(', ')}`);
    const text = readFileSync(join(folder, `${name}.json`), 'utf8').replace(/^\uFEFF/, '');
    const { passed, failures } = replay(name, JSON.parse(text));
    for (const failure of failures.slice(0, SHOWN_FAILURES)) console.error(`  ${failure}`);
    console.log(`${name}: ${passed} passed, ${failures.length} failed`);
    ran += passed + failures.length;
    failed ||= failures.length > 0 || passed === 0;
  } catch (error) {
    console.error(`${name}: not run: ${error.message}`);
    failed ||= wanted.length > 0 || Object.hasOwn(SUITES, name);
  }
}
if (ran === 0) console.error(`No vectors ran from ${folder}.`);
process.exit(failed || ran === 0 ? 1 : 0);
