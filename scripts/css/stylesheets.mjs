// Writes the stylesheets that the packages ship.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { compile } from '../rollup-plugins.mjs';
import { root } from '../workspace.mjs';
import { compileStylesheet } from './compile.mjs';

const DOM = `${root}packages/dom`;
const LOADING = `${root}packages/loading`;

const stylesheetsIn = (folder) => readdirSync(folder).filter((file) => file.endsWith('.css'));

const table = compile(readFileSync(`${DOM}/src/features/stylesheets.ts`, 'utf8'), 'stylesheets.ts').code;
const { STYLESHEET_OF } = await import(`data:text/javascript,${encodeURIComponent(table)}`);

/** A rule by which the page can tell that the stylesheet `name` is there. A feature's counts only along with the base. */
function presenceRule(name) {
  const behaviors = Object.keys(STYLESHEET_OF).filter((each) => name === 'style' || STYLESHEET_OF[each] === name);
  const base = name === 'app-bar' ? 'flow' : 'base';
  const flags = behaviors.map((behavior) => `--scrollwork-has-${behavior}:var(--scrollwork-has-${base})`);
  if (['style', 'base', 'flow'].includes(name)) flags.push('--scrollwork-has-flow:1');
  if (['style', 'base'].includes(name)) flags.push('--scrollwork-has-base:1');
  return flags.length > 0 ? `[data-coordinator]{${flags.join(';')}}` : '';
}

// Each stylesheet at the top of a package's `src` is shipped, and so is the `style.css` of each of dom's features.
const sources = [
  ...stylesheetsIn(`${DOM}/src`).map((file) => [file.replace('.css', ''), `${DOM}/src/${file}`]),
  ...readdirSync(`${DOM}/src/features`).map((name) => [name, `${DOM}/src/features/${name}/style.css`]),
];
for (const [name, source] of sources.filter(([, source]) => existsSync(source))) {
  writeFileSync(`${DOM}/dist/${name}.css`, (await compileStylesheet(source)) + presenceRule(name));
}
for (const file of stylesheetsIn(`${LOADING}/src`)) {
  writeFileSync(`${LOADING}/dist/${file}`, await compileStylesheet(`${LOADING}/src/${file}`));
}
