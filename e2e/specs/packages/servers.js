// Each way of serving the consumer app, with no configuration. Each gives its `url`, `warnings` and `close`.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import sirv from 'sirv';

/** With `single`, an address that is no file gets index.html, as an app with a router needs. */
export async function serveFolder(folder, { single = false } = {}) {
  const files = sirv(folder, { dev: true, single });
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader('access-control-allow-origin', '*');
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    folder,
    requests,
    warnings: [],
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

function writePage(app, file, head) {
  writeFileSync(file, readFileSync(`${app}/index.html`, 'utf8').replace(/<script.*<\/script>/, head));
}

/** Vite takes its mode from `NODE_ENV`, and sets that if it is unset. So one run would otherwise decide for the next. */
async function loadVite(app, mode) {
  process.env.NODE_ENV = mode;
  const vite = await import('vite');
  const warnings = [];
  const note = (message) => warnings.push(message);
  const customLogger = { ...vite.createLogger('silent'), warn: note, warnOnce: note, error: note };
  return { vite, warnings, config: { root: app, logLevel: 'warn', customLogger } };
}

async function viteDev(app) {
  const { vite, warnings, config } = await loadVite(app, 'development');
  const server = await vite.createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  return { url: server.resolvedUrls.local[0], warnings, close: () => server.close() };
}

async function viteBuild(app) {
  const { vite, warnings, config } = await loadVite(app, 'production');
  await vite.build(config);
  return { ...(await serveFolder(`${app}/dist`)), warnings };
}

async function webpack5(app) {
  const { default: webpack } = await import('webpack');
  const path = `${app}/dist-webpack`;
  const stats = await promisify(webpack)({ context: app, mode: 'production', output: { path } });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  writePage(app, `${path}/index.html`, '<link rel="stylesheet" href="/main.css"><script src="/main.js"></script>');
  return { ...(await serveFolder(path)), warnings: [...errors, ...warnings].map(({ message }) => message) };
}

async function scriptTag(app) {
  const [site, cdn] = [await serveFolder(app), await serveFolder(app)];
  const dist = (name) => `${cdn.url}/node_modules/@scrollwork/${name}/dist`;
  const behaviors = readFileSync(`${app}/src/behaviors.js`, 'utf8');
  writeFileSync(`${app}/behaviors.js`, behaviors.replace('@scrollwork/core', `${dist('core')}/browser.js`));
  writePage(
    app,
    `${app}/script-tag.html`,
    `<link rel="stylesheet" href="${dist('dom')}/style.css">
    <link rel="stylesheet" href="${dist('loading')}/style.css">
    <script type="module">
      import { coordinate } from '${dist('dom')}/browser.js';
      const options = {
        stock: {},
        hosted: { worker: '${dist('dom')}/worker.js' },
        own: { worker: '/behaviors.js' },
        ownFromAfar: { worker: '${cdn.url}/behaviors.js' },
        stockOnMain: { worker: false },
        ownOnMain: { worker: false, fallback: () => import('/behaviors.js') },
      };
      window.app = { coordinate, importLoading: () => import('${dist('loading')}/browser.js'), options };
    </script>`,
  );
  return {
    url: `${site.url}/script-tag.html`,
    close() {
      site.close();
      cdn.close();
    },
  };
}

export const BUNDLERS = { 'Vite dev': viteDev, 'Vite build': viteBuild, 'webpack 5': webpack5 };
export const SCRIPT_TAG = { 'a script tag from another origin': scriptTag };
