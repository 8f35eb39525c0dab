import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const SECRET = 'a secret of some length';

/** A webhook on loopback. It gives the `answers` in turn, as `[status, headers]`, and then 200. */
export async function startReceiver(...answers) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const [status, headers] = answers.shift() ?? [200];
    requests.push({ at: Date.now(), status, path: request.url, headers: request.headers, body: await text(request) });
    response.writeHead(status, headers).end();
  });
  // Unreferenced, so that one left open by a failed test does not keep jest from ending.
  await once(server.unref().listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/hook/secret-path`;
  return {
    url,
    requests,
    variables: { REVIEWOPS_WEBHOOK_URL: url, REVIEWOPS_WEBHOOK_SECRET: SECRET },
    /** Of the requests that it took. */
    bodies: () => requests.filter(({ status }) => status === 200).map(({ body }) => JSON.parse(body)),
    close() {
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  };
}
