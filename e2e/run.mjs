// Runs the browser suite in every engine that can be had: first by automation, then on the touch screen.
// Its arguments go to Playwright.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ENGINES, obtainBrowser, obtainOnTouchScreen, playwrightCli, TOUCH_SCREEN_DEBS } from './support/browsers.js';
import { TOUCH_PROJECTS } from './touch-screen.config.js';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const OUTPUT = here(`test-results/${Date.now()}-${process.pid}`);
const DURATIONS = here('test-results/durations.tsv');

const PHASES = [
  {
    config: 'playwright.config.js',
    projects: ENGINES,
    obtain: obtainBrowser,
    excuse: 'it was not found and could not be installed',
  },
  {
    config: 'touch-screen.config.js',
    projects: Object.keys(TOUCH_PROJECTS),
    obtain: (project) => obtainOnTouchScreen(TOUCH_PROJECTS[project].engine),
    excuse: `the touch screen needs Debian's own build of it, and ${TOUCH_SCREEN_DEBS.join(', ')}`,
  },
];

/** Takes the projects out of the arguments, since each phase has its own. */
function parse(args) {
  const [projects, others] = [[], []];
  for (let index = 0; index < args.length; index++) {
    if (args[index] === '--project') projects.push(args[++index]);
    else if (args[index].startsWith('--project=')) projects.push(args[index].split('=')[1]);
    else others.push(args[index]);
  }
  return { projects, others };
}

function playwright(config, projects, args) {
  const ours = [
    `--config=${config}`,
    `--output=${OUTPUT}/${config.split('.')[0]}`,
    `--add-reporter=${here('support/durations.js')}`,
    '--pass-with-no-tests',
    ...projects.map((project) => `--project=${project}`),
  ];
  const env = { ...process.env, SCROLLWORK_DURATIONS: DURATIONS };
  // Ours come last, since `--project` would take a file's name that follows it for another project.
  const command = [playwrightCli, 'test', ...args, ...ours];
  return spawnSync(process.execPath, command, { cwd: here('.'), env, stdio: 'inherit' }).status === 0;
}

const { projects: named, others } = parse(process.argv.slice(2));
const known = Object.keys(TOUCH_PROJECTS);
const unknown = named.find((project) => !known.includes(project));
if (unknown) {
  console.error(`Unknown project "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(1);
}

mkdirSync(here('test-results'), { recursive: true });
writeFileSync(DURATIONS, '');
const skipped = [];
let passed = true;
for (const { config, projects, obtain, excuse } of PHASES) {
  const wanted = projects.filter((project) => named.length === 0 || named.includes(project));
  const present = wanted.filter((project) => obtain(project));
  for (const project of wanted) if (!present.includes(project)) skipped.push(`SKIPPED ${project}: ${excuse}.`);
  if (present.length > 0 && !playwright(config, present, others)) passed = false;
}
if (passed) rmSync(OUTPUT, { recursive: true, force: true });

for (const line of skipped) console.error(line);
const incomplete = skipped.length > 0 && process.env.CI === 'true';
if (incomplete) console.error('A skipped engine is a failure under CI=true.');
const ranNothing = readFileSync(DURATIONS, 'utf8') === '' && !others.includes('--list');
if (ranNothing) console.error('No test was run.');
process.exit(passed && !incomplete && !ranNothing ? 0 : 1);
