// npm run bench [-- SECTION…] [--runs N] [--trial] [--only WORD]… [--docs]
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { chooser } from './choose.mjs';
import { openLab } from './lab.mjs';
import { obtainTools } from './obtain-tools.mjs';
import { listFigures } from './report/cells.mjs';
import { conditionsOf, storeResult } from './report/results.mjs';
import { summarise } from './report/summarise.mjs';
import { writeManual } from './report/write-manual.mjs';
import { SECTIONS } from './sections.mjs';

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function readArguments() {
  const usage = `Usage: npm run bench -- [SECTION…] [--runs N] [--trial] [--only WORD]…\n       npm run bench -- --docs\nSections: ${Object.keys(SECTIONS).join(', ')}`;
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        runs: { type: 'string', default: '3' },
        trial: { type: 'boolean' },
        only: { type: 'string', multiple: true, default: [] },
        docs: { type: 'boolean' },
      },
    });
    const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
    if (unknown) throw new Error(`There is no section "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs is "${values.runs}". Use a whole number from 1 up.`);
    if (values.docs && positionals.length > 0) throw new Error('--docs measures nothing, so it takes no section.');
    return {
      names: positionals.length > 0 ? positionals : Object.keys(SECTIONS),
      runs: Number(values.runs),
      only: values.only,
      // A part of a section must not take the place of the whole.
      isTrial: values.trial || values.only.length > 0,
      docsOnly: values.docs,
    };
  } catch (error) {
    refuse(`${error.message}\n${usage}`);
  }
}

async function runSection(lab, section, runs, choose) {
  const started = Date.now();
  const load = Number(loadavg()[0].toFixed(1));
  const samples = [];
  while (samples.length < (section.once ? 1 : runs)) {
    samples.push(await section.measure(lab, { firstRun: samples.length === 0, choose }));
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

const { names, runs, only, isTrial, docsOnly } = readArguments();
if (docsOnly) {
  writeManual();
  process.exit();
}

const missing = obtainTools();
if (missing.length > 0) {
  refuse(
    `The benchmark reads the pixels of a virtual X screen, so it needs Linux with ${missing.join(', ')}.\n` +
      `On Debian: sudo apt-get install ${missing.join(' ')}`,
  );
}

const { choose, unused } = chooser(only);
let lab = await openLab();
try {
  for (const name of names) {
    console.log(`\n## ${name}\n`);
    try {
      const { report = listFigures } = SECTIONS[name];
      const result = await runSection(lab, SECTIONS[name], runs, choose);
      console.log(`${report(result.figures)}\n\n${conditionsOf(result)} It took ${result.seconds} s.`);
      if (!isTrial) storeResult(name, result);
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
if (!isTrial) writeManual();
for (const word of unused()) console.error(`--only "${word}" matched nothing, so it left nothing out.`);
