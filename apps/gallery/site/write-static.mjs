import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../../scripts/workspace.mjs';
import { bundleWorker } from './bundle-worker.mjs';
import { TRAILS } from './content.mjs';
import { demoPage } from './demo-page.mjs';
import { indexPage } from './index-page.mjs';
import { readDemos } from './read-demos.mjs';
import { sourcePage } from './source-page.mjs';

const PUBLIC = `${root}apps/gallery/public`;
const COPIED = {
  '.': PUBLIC,
  inbox: `${root}apps/inbox/dist`,
  'scrollwork/dom': `${root}packages/dom/dist`,
  'scrollwork/loading': `${root}packages/loading/dist`,
};

const API = `import { answerFor } from './simulated-trails.js';
const overNetwork = fetch;
window.fetch = (url, options) =>
  String(url).includes('/api/trails?')
    ? answerFor(new URL(url, location.href).searchParams, ${JSON.stringify(TRAILS)}, options?.signal)
    : overNetwork(url, options);
`;

/** Makes addresses start from `top` and name their files, so that the site works in any folder of any host. */
const relative = (text, top) =>
  text
    .replace(/(?<=["'`])\/((?:demos|source)\/[\w-]+)/g, `${top}$1.html`)
    .replace(/(?<=href=")\/(inbox\/)?(?=")/g, `${top}$1index.html`)
    .replace(/(?<=["'`(])\/(?=(api|art|behaviors|scripts|scrollwork|styles)\/)/g, top);

/** Writes the whole gallery into `folder` as plain files. */
export async function writeStatic(folder) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  for (const [path, from] of Object.entries(COPIED)) cpSync(from, join(folder, path), { recursive: true });
  for (const kind of ['scripts', 'styles']) {
    for (const file of readdirSync(`${PUBLIC}/${kind}`))
      write(`${kind}/${file}`, relative(readFileSync(`${PUBLIC}/${kind}/${file}`, 'utf8'), '../'));
  }
  write('scripts/api.js', API);
  write('behaviors/worker.js', await bundleWorker());

  const demos = readDemos();
  write('index.html', relative(String(indexPage(demos)), './'));
  for (const demo of demos) {
    const page = String(demoPage(demo)).replace('</head>', '<script type="module" src="/scripts/api.js"></script>\n$&');
    write(`demos/${demo.name}.html`, relative(page, '../'));
    write(`source/${demo.name}.html`, relative(String(sourcePage(demo, demos)), '../'));
  }
}
