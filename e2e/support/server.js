import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const TYPES = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** Serves the repository root on a free port, with a test's own responses on top. */
export async function startServer() {
  const files = sirv(fileURLToPath(new URL('../..', import.meta.url)), { dev: true });
  const routes = new Map();
  const server = createServer((request, response) => {
    // Like a CDN, so that a second server can stand for another origin.
    response.setHeader('access-control-allow-origin', '*');
    (routes.get(request.url.split('?')[0]) ?? files)(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    serve(pathname, body, headers = {}) {
      routes.set(pathname, (request, response) => {
        response.setHeader('content-type', `${TYPES[path.extname(pathname)] ?? 'text/html'}; charset=utf-8`);
        response.setHeader('cache-control', 'no-store');
        for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
        if (typeof body === 'function') body(request, response);
        else response.end(body);
      });
      return origin + pathname;
    },
    forgetRoutes: () => routes.clear(),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
