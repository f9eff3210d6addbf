import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { bundleWorker } from '../site/bundle-worker.mjs';
import { demoPage } from '../site/demo-page.mjs';
import { indexPage } from '../site/index-page.mjs';
import { readDemos } from '../site/read-demos.mjs';
import { sourcePage } from '../site/source-page.mjs';
import { respond } from './respond.mjs';
import { trailsApi } from './trails-api.mjs';

const folder = (path) => sirv(fileURLToPath(new URL(path, import.meta.url)), { dev: true });

/** Demos are read for each request, so adding or editing one needs only a reload. */
const pageOfDemo = (render) => (request, response, notFound) => {
  const demos = readDemos();
  const demo = demos.find(({ name }) => request.url.split('?')[0] === `/${name}`);
  return demo ? respond(response, 'text/html', render(demo, demos)) : notFound();
};

/**
 * Everything the gallery serves; the first match wins. A handler gets `(request, response, notFound)` and may be
 * async. A path that ends in `/*` takes all that is under it, and its handler sees `request.url` without the prefix.
 */
export async function createRoutes() {
  const worker = await bundleWorker();
  return {
    '/': (_, response) => respond(response, 'text/html', indexPage(readDemos())),
    '/demos/*': pageOfDemo(demoPage),
    '/source/*': pageOfDemo(sourcePage),
    '/behaviors/worker.js': (_, response) => respond(response, 'text/javascript', worker),
    '/live': (_, response) => response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 200\n\n'),
    '/api/trails': trailsApi,
    '/inbox': (_, response) => response.writeHead(308, { location: '/inbox/' }).end(),
    '/inbox/*': folder('../../inbox/dist'),
    '/scrollwork/dom/*': folder('../../../packages/dom/dist'),
    '/scrollwork/loading/*': folder('../../../packages/loading/dist'),
    '/*': folder('../public'),
  };
}
