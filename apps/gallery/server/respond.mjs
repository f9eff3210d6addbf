/** Sends a text body that is never cached, so that a reload always shows the last edit. */
export function respond(response, type, body, status = 200) {
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
  response.end(String(body));
}
