// Loads `reviewops serve` on loopback during a split test, then kills it under load; see docs/benchmarks.md.
// Usage: node bench/serve.mjs [--seconds 30] [--connections 64] [REVIEW_FILE...]
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { load } from './serve-load.mjs';

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '30' }, connections: { type: 'string', default: '64' } },
});
const [seconds, connections] = [Number(values.seconds), Number(values.connections)];
const workspace = mkdtempSync(join(tmpdir(), 'reviewops-bench-'));
const cli = [fileURLToPath(new URL('../dist/reviewops.js', import.meta.url)), '-w', workspace, '--json'];
process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

/** @param {string[]} args @returns {string} */
const reviewops = (...args) =>
  execFileSync(process.execPath, [...cli, ...args], { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });

/** @returns {Promise<{server: import('node:child_process').ChildProcess, url: URL}>} */
async function serve() {
  const server = spawn(process.execPath, [...cli, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  process.on('exit', () => server.kill());
  return { server, url: new URL(JSON.parse((await once(server.stdout, 'data'))[0]).url) };
}

/** @param {number | undefined} pid @returns {number} */
function residentMegabytes(pid) {
  const kilobytes =
    process.platform === 'linux'
      ? /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]
      : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]);
  return Math.round(Number(String(kilobytes)) / 1024);
}

const train = files.length > 0 ? ['train', ...files] : ['demo'];
reviewops(...train);
reviewops(...train, '--seed', '2', '--promotion', 'split-test');
const split_test = JSON.parse(reviewops('experiment', 'status')).test !== null;
const SAMPLE_TEXT =
  'The kettle boils fast and looks good on the counter, but after three weeks the lid began to leak. ';
const texts =
  files.length > 0
    ? reviewops('inspect', '--rows', ...files)
        .split('\n', 50_000)
        .flatMap((line) => (line && JSON.parse(line).review_body) || [])
    : [SAMPLE_TEXT.repeat(3)];

let serial = 0;
/** Each review has a new id, so each prediction is written and flushed. @param {import('./serve-load.mjs').Call} call */
const classify = (call, count = 1) =>
  call('/v1/classify', {
    reviews: Array.from({ length: count }, () => ({
      review_id: `R${++serial}`,
      review_body: texts[serial % texts.length],
    })),
  });

let { server, url } = await serve();
await load(url, connections, seconds / 10, (call) => call('/health').then(() => classify(call)));
const health = await load(url, connections, seconds / 3, (call) => call('/health'));
let peak_mb = 0;
const watching = setInterval(() => {
  peak_mb = Math.max(peak_mb, residentMegabytes(server.pid));
}, 500);
const single = await load(url, connections, seconds, classify);
const batches_of_100 = await load(url, 4, seconds / 6, (call) => classify(call, 100));
clearInterval(watching);

/** @type {object[]} */
const acknowledged = [];
setTimeout(() => server.kill('SIGKILL'), (1000 * seconds) / 6);
const killed = once(server, 'exit');
await load(url, connections, seconds, async (call) => {
  const feedback = { prediction_id: JSON.parse((await classify(call)).body).results[0].prediction_id, category: 'A' };
  if ((await call('/v1/feedback', feedback)).status === 200) acknowledged.push(feedback);
});
await killed;
const restartedAt = performance.now();
({ server, url } = await serve());
const kill = { acknowledged: acknowledged.length, found: 0, restart_ms: Math.round(performance.now() - restartedAt) };
await load(url, connections, Number.POSITIVE_INFINITY, async (call) => {
  const feedback = acknowledged.pop();
  if (feedback && JSON.parse((await call('/v1/feedback', feedback)).body).repeated) kill.found++;
  return feedback !== undefined;
});
server.kill();
await once(server, 'exit');

const share_of_health = Number((single.per_second / health.per_second).toFixed(2));
const machine = { cores: availableParallelism(), load_average: Number(loadavg()[0].toFixed(1)) };
const results = { machine, split_test, health, classify: single, share_of_health, peak_mb, batches_of_100, kill };
console.info(JSON.stringify(results, null, 2));
process.exitCode = Number(health.errors + single.errors + batches_of_100.errors > 0 || kill.found < kill.acknowledged);
