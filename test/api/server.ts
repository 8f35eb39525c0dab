import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { CLI } from '../support/cli';
import { clientOf } from './contract';

const started = [];

// A test that fails does not get to stop its server.
afterAll(() => {
  for (const child of started) child.kill('SIGKILL');
});

/** Starts the built `reviewops serve` on a free loopback port. */
export const startServe = (workspace, ...flags) => startServeOf(CLI, workspace, ...flags);

export const startServeOf = (program, workspace, ...flags) => start(program, {}, workspace, flags);

export const startServeWith = (variables, workspace) => start(CLI, variables, workspace, []);

async function start(program, variables, workspace, flags) {
  const args = [program, 'serve', '--port', '0', '--json', '-w', workspace, ...flags];
  const child = spawn(process.execPath, args, { env: { ...process.env, ...variables } });
  started.push(child);
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exited.then(() => [])]);
  if (!line) throw new Error(String(child.stderr.read()));
  child.stderr.resume();
  const { url } = JSON.parse(line);
  // Not `fetch`, which will not send a Host header of ours.
  const send = async (method, path, body, headers) => {
    const [response] = await once(request(url + path, { method, headers }).end(body), 'response');
    const bytes = await buffer(response);
    return new Response(bytes.length > 0 ? bytes : null, { status: response.statusCode, headers: response.headers });
  };
  const stop = async (signal) => {
    child.kill(signal);
    return (await exited)[0];
  };
  return { url, stop, ...clientOf(send) };
}
