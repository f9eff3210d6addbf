import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { bundle } from './bundle.mjs';

/** The scripts that have bare imports. */
const BUNDLED = /^\/apps\/(bench\/pages(\/taps)?|gallery\/behaviors)\/[\w-]+\.js$/;

/** Serves the repository, and whatever page was last given to `show`. */
export async function serveRepository() {
  const files = sirv(fileURLToPath(new URL('../..', import.meta.url)), { dev: true });
  const bundles = {};
  let html = '';
  const server = createServer(async (request, response) => {
    const { url } = request;
    if (url === '/') return response.setHeader('content-type', 'text/html').end(html);
    if (!BUNDLED.test(url)) return files(request, response);
    bundles[url] ??= bundle(`export * from '../..${url}'`, { external: ['/packages/*'] });
    try {
      response.setHeader('content-type', 'text/javascript').end(await bundles[url]);
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    show(page) {
      html = page;
      return `http://127.0.0.1:${server.address().port}/`;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
