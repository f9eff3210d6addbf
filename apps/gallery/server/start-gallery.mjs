import { once } from 'node:events';
import { createServer } from 'node:http';
import { LOOPBACK, originsOf } from './hosts.mjs';
import { respond } from './respond.mjs';
import { createRoutes } from './routes.mjs';

async function listen(server, port, host) {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, host), 'listening');
  }
}

async function answer(routes, request, response) {
  const path = request.url.split('?')[0];
  const prefix = Object.keys(routes).find((key) =>
    key.endsWith('/*') ? path.startsWith(key.slice(0, -1)) : path === key,
  );
  const notFound = () => respond(response, 'text/plain', `Nothing is at ${path}.`, 404);
  if (!prefix) return notFound();
  if (prefix.endsWith('/*')) request.url = request.url.slice(prefix.length - 2);
  try {
    await routes[prefix](request, response, notFound);
  } catch (error) {
    console.error(error);
    if (response.headersSent) response.destroy();
    else respond(response, 'text/plain', error.message, 500);
  }
}

/** Builds the gallery and serves it on `port`, or on a free port if that one is 0 or taken. */
export async function startGallery({ port = 0, host = LOOPBACK } = {}) {
  const routes = await createRoutes();
  const server = createServer((request, response) => answer(routes, request, response));
  await listen(server, port, host);
  const origins = originsOf(host, server.address().port);
  return {
    origin: origins[0],
    origins,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
