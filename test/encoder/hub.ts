import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { temporaryFolder } from '../support/temporary';

export const COMMIT = 'c'.repeat(40);
export const NETWORK = 'onnx/model.onnx';
export const FILES = { [NETWORK]: 'weights '.repeat(20_000), 'tokenizer.json': '{"model": {}}' };

const hash = (algorithm, text) => createHash(algorithm).update(text).digest('hex');

const TREE = Object.entries(FILES).map(([path, text]) => ({
  path,
  size: text.length,
  oid: hash('sha1', `blob ${text.length}\0${text}`),
  lfs: path === NETWORK ? { oid: hash('sha256', text) } : undefined,
}));

const servers = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** A hub on loopback with the model shop/tiny, and an empty cache. Replace `send` to spoil a download. */
export async function aHub() {
  const hub = { requests: [], env: {}, send: (response, path) => response.end(FILES[path]) };
  const server = createServer(({ url }, response) => {
    hub.requests.push(url);
    const [, path] = url.split(`/shop/tiny/resolve/${COMMIT}/`);
    if (url === '/api/models/shop/tiny/revision/main') response.end(JSON.stringify({ sha: COMMIT }));
    else if (url.startsWith(`/api/models/shop/tiny/tree/${COMMIT}`)) response.end(JSON.stringify(TREE));
    else if (path) response.writeHead(302, { location: `/stored/${path}` }).end();
    else if (url.startsWith('/stored/')) hub.send(response, url.slice('/stored/'.length));
    else response.writeHead(404).end();
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  hub.env = { HF_ENDPOINT: `http://127.0.0.1:${server.address().port}/`, REVIEWOPS_CACHE: temporaryFolder() };
  return hub;
}
