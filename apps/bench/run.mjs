// npm run bench [-- SECTION…] [--runs N]
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { openLab } from './lab.mjs';
import { obtainTools } from './obtain-tools.mjs';
import { publish } from './report/publish.mjs';
import { summarise } from './report/summarise.mjs';
import { SECTIONS } from './sections.mjs';

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function readArguments() {
  const usage = `Usage: npm run bench -- [SECTION…] [--runs N]\nSections: ${Object.keys(SECTIONS).join(', ')}`;
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { runs: { type: 'string', default: '3' } },
    });
    const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
    if (unknown) throw new Error(`There is no section "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs is "${values.runs}". Use a whole number from 1 up.`);
    return { names: positionals.length > 0 ? positionals : Object.keys(SECTIONS), runs: Number(values.runs) };
  } catch (error) {
    refuse(`${error.message}\n${usage}`);
  }
}

async function runSection(lab, section, runs) {
  const started = Date.now();
  const load = Number(loadavg()[0].toFixed(1));
  const samples = [];
  while (samples.length < (section.once ? 1 : runs)) {
    samples.push(await section.measure(lab, { firstRun: samples.length === 0 }));
  }
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`,
    browser: lab.browser,
    load,
    runs: samples.length,
    seconds: Math.round((Date.now() - started) / 1000),
    figures: summarise(samples),
  };
}

const { names, runs } = readArguments();
const missing = obtainTools();
if (missing.length > 0) {
  refuse(
    `The benchmark reads the pixels of a virtual X screen, so it needs Linux with ${missing.join(', ')}.\n` +
      `On Debian: sudo apt-get install ${missing.join(' ')}`,
  );
}

let lab = await openLab();
try {
  for (const name of names) {
    console.log(`\n## ${name}\n`);
    try {
      console.log(publish(name, await runSection(lab, SECTIONS[name], runs)));
    } catch (error) {
      console.error(`"${name}" failed, and keeps its earlier figures.`, error);
      process.exitCode = 1;
      // The finger may still be down, or the page frozen.
      await lab.close();
      lab = await openLab();
    }
  }
} finally {
  await lab.close();
}
