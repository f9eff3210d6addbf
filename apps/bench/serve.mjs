import { readdirSync } from 'node:fs';
import { startServer } from '../../e2e/support/server.js';
import { bundle } from './bundle.mjs';

/** The folders whose scripts have bare imports. */
const BUNDLED = ['/apps/bench/pages/', '/apps/bench/pages/taps/', '/apps/gallery/behaviors/'];

const scriptsIn = (folder) =>
  readdirSync(new URL(`../..${folder}`, import.meta.url))
    .filter((file) => file.endsWith('.js'))
    .map((file) => folder + file);

/** The browser tests' server, which here also bundles a page's script when it is first asked for. */
export async function serveRepository() {
  const server = await startServer();
  for (const path of BUNDLED.flatMap(scriptsIn)) {
    let bundled;
    server.serve(path, async (_request, response) => {
      bundled ??= bundle(`export * from '../..${path}'`, { external: ['/packages/*'] });
      try {
        response.end(await bundled);
      } catch (error) {
        response.writeHead(500).end(error.message);
      }
    });
  }
  return server;
}
