// npm run bench [-- SECTION…] [--runs N] [--trial] [--only WORD]… [--docs]
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { chooser } from './choose.mjs';
import { ENGINE_NAMES, openLab } from './lab.mjs';
import { listFigures } from './report/cells.mjs';
import { conditionsOf, storeResult } from './report/results.mjs';
import { summarise } from './report/summarise.mjs';
import { writeManual } from './report/write-manual.mjs';
import { SECTIONS } from './sections.mjs';
import { serveRepository } from './serve.mjs';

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

/** Each section gets a new browser, so that it meets no finger that is still down and no page that is still busy. */
async function measureIn(engine, section, { server, runs, choose }) {
  const lab = await openLab(engine, server);
  try {
    const samples = [];
    while (samples.length < runs) samples.push(await section.measure(lab, { firstRun: samples.length === 0, choose }));
    return { browser: lab.browser, figures: summarise(samples) };
  } finally {
    await lab.close();
  }
}

async function runSection(section, options) {
  const started = Date.now();
  const load = Number(loadavg()[0].toFixed(1));
  const runs = section.once ? 1 : options.runs;
  const browsers = [];
  const byEngine = {};
  for (const engine of section.inEveryEngine ? options.choose(Object.keys(ENGINE_NAMES)) : ['chromium']) {
    const { browser, figures } = await measureIn(engine, section, { ...options, runs });
    browsers.push(browser);
    byEngine[ENGINE_NAMES[engine]] = figures;
  }
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`,
    browser: browsers.join(', '),
    load,
    runs,
    seconds: Math.round((Date.now() - started) / 1000),
    figures: section.inEveryEngine ? byEngine : byEngine.Chromium,
  };
}

const { names, runs, only, isTrial, docsOnly } = readArguments();
if (docsOnly) {
  writeManual();
  process.exit();
}

const { choose, unused } = chooser(only);
const server = await serveRepository();
for (const name of names) {
  console.log(`\n## ${name}\n`);
  try {
    const { report = listFigures } = SECTIONS[name];
    const result = await runSection(SECTIONS[name], { server, runs, choose });
    console.log(`${report(result.figures)}\n\n${conditionsOf(result)} It took ${result.seconds} s.`);
    if (isTrial) continue;
    storeResult(name, result);
    writeManual();
  } catch (error) {
    console.error(`"${name}" failed.`, error);
    process.exitCode = 1;
  }
}
server.close();
for (const word of unused()) console.error(`--only "${word}" matched nothing, so it left nothing out.`);
