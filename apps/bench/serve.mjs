import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const ROOT = new URL('../..', import.meta.url);

/** Serves the repository, and whatever page was last given to `show`. */
export async function serveRepository() {
  const files = sirv(fileURLToPath(ROOT), { dev: true });
  let html = '';
  const server = createServer((request, response) => {
    if (request.url === '/') return response.setHeader('content-type', 'text/html').end(html);
    if (!/^\/apps\/gallery\/behaviors\/[\w-]+\.js$/.test(request.url)) return files(request, response);
    // Import maps do not reach into workers.
    const source = readFileSync(new URL(`.${request.url}`, ROOT), 'utf8');
    response
      .setHeader('content-type', 'text/javascript')
      .end(source.replace('@scrollwork/core', '/packages/core/dist/browser.js'));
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
