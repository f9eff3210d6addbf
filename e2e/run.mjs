// Runs the browser suite in every engine that can be had: first by automation, then on the touch screen.
// `--part=quick` runs only what `npm test` does, and `--part=rest` all but that. Other arguments go to Playwright.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ENGINES, obtainBrowser, obtainOnTouchScreen, playwrightCli, TOUCH_SCREEN_DEBS } from './support/browsers.js';
import { TOUCH_PROJECTS } from './touch-screen.config.js';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const OUTPUT = here(`test-results/${Date.now()}-${process.pid}`);
const DURATIONS = here('test-results/durations.tsv');

const AUTOMATED = {
  config: 'playwright.config.js',
  projects: ENGINES,
  obtain: obtainBrowser,
  excuse: 'it was not found and could not be installed',
};
const BY_FINGER = {
  config: 'touch-screen.config.js',
  projects: Object.keys(TOUCH_PROJECTS),
  obtain: (project) => obtainOnTouchScreen(TOUCH_PROJECTS[project].engine),
  excuse: `the touch screen needs Debian's own build of it, and ${TOUCH_SCREEN_DEBS.join(', ')}`,
};

/** Takes our own option out of the arguments, and the projects too, since each phase has its own. */
function parse(args) {
  const [projects, others] = [[], []];
  let part = 'all';
  for (let index = 0; index < args.length; index++) {
    if (args[index] === '--project') projects.push(args[++index]);
    else if (args[index].startsWith('--project=')) projects.push(args[index].split('=')[1]);
    else if (args[index].startsWith('--part=')) part = args[index].split('=')[1];
    else others.push(args[index]);
  }
  return { projects: part === 'quick' ? ['chromium'] : projects, part, others };
}

function refuseUnknown(what, given, known) {
  const unknown = given.find((name) => !known.includes(name));
  if (!unknown) return;
  console.error(`Unknown ${what} "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(1);
}

/** Such a test would fail on a machine that is half as fast. */
function warnOfSlowTests(durations) {
  for (const line of durations) {
    const [seconds, limit, status, ...name] = line.split('\t');
    if (status === 'passed' && seconds > limit / 2) console.warn(`SLOW ${seconds} s of ${limit}: ${name.join(' › ')}`);
  }
}

function playwright(config, projects, part, args) {
  const ours = [
    `--config=${config}`,
    `--output=${OUTPUT}/${config.split('.')[0]}`,
    `--add-reporter=${here('support/durations.js')}`,
    '--pass-with-no-tests',
    ...projects.map((project) => `--project=${project}`),
  ];
  const env = { ...process.env, SCROLLWORK_DURATIONS: DURATIONS, SCROLLWORK_PART: part };
  // Ours come last, since `--project` would take a file's name that follows it for another project.
  const command = [playwrightCli, 'test', ...args, ...ours];
  return spawnSync(process.execPath, command, { cwd: here('.'), env, stdio: 'inherit' }).status === 0;
}

const { projects: named, part, others } = parse(process.argv.slice(2));
refuseUnknown('project', named, Object.keys(TOUCH_PROJECTS));
refuseUnknown('part', [part], ['all', 'quick', 'rest']);

mkdirSync(here('test-results'), { recursive: true });
writeFileSync(DURATIONS, '');
const skipped = [];
let passed = true;
for (const { config, projects, obtain, excuse } of part === 'quick' ? [AUTOMATED] : [AUTOMATED, BY_FINGER]) {
  const wanted = projects.filter((project) => named.length === 0 || named.includes(project));
  const present = wanted.filter((project) => obtain(project));
  for (const project of wanted) if (!present.includes(project)) skipped.push(`SKIPPED ${project}: ${excuse}.`);
  if (present.length > 0 && !playwright(config, present, part, others)) passed = false;
}
if (passed) rmSync(OUTPUT, { recursive: true, force: true });

const durations = readFileSync(DURATIONS, 'utf8').split('\n').filter(Boolean);
warnOfSlowTests(durations);
for (const line of skipped) console.error(line);
const incomplete = skipped.length > 0 && process.env.CI === 'true';
if (incomplete) console.error('A skipped engine is a failure under CI=true.');
const ranNothing = durations.length === 0 && !others.includes('--list');
if (ranNothing) console.error('No test was run.');
process.exit(passed && !incomplete && !ranNothing ? 0 : 1);
