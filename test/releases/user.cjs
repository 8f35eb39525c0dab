const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { text } = require('node:stream/consumers');

/** All that a build gets of an environment, so that neither the caller's settings nor an account can reach it. */
const NO_CLOUD = {
  AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
  AWS_REGION: 'us-east-1',
  AWS_ACCESS_KEY_ID: 'dummy',
  AWS_SECRET_ACCESS_KEY: 'dummy',
  AWS_EC2_METADATA_DISABLED: 'true',
  CDK_DISABLE_CLI_TELEMETRY: 'true',
  REVIEWOPS_ENCODER: 'none',
};

/**
 * Someone who uses a build's command line and HTTP API in a folder, whose workspace is `./workspace`.
 * A question is a command line, such as "similar DEMO-P101", or a request, such as "GET /health".
 */
class User {
  #serve;

  /** `now` is the time, in milliseconds, that the build's clock starts from. */
  constructor(build, folder, now = Date.now()) {
    this.folder = folder;
    this.program = ['--require', join(__dirname, 'clock.cjs'), join(build, 'dist/reviewops.js')];
    this.options = { cwd: folder, env: { ...NO_CLOUD, CLOCK_SHIFT_MS: String(now - Date.now()) } };
  }

  /** Gives `{status, body}`. The status of a command is its exit code. */
  async ask(question, body) {
    const [, method, path] = /^(GET|POST) (.+)/.exec(question) ?? [];
    return method ? this.request(method, path, body) : { status: 0, body: this.command(question) };
  }

  run(words) {
    const options = { ...this.options, encoding: 'utf8', maxBuffer: 2 ** 28 };
    return spawnSync(process.execPath, [...this.program, ...words], options);
  }

  /** What the command prints with --json; a list, if that is JSON lines. It must succeed. */
  command(line) {
    const { status, stdout, stderr } = this.run(['--json', '-w', 'workspace', ...line.split(' ')]);
    if (status !== 0) throw new Error(`"${line}" ended with ${status}:\n${stderr}`);
    return /^\{.*\}\n\{/.test(stdout) ? parseLines(stdout) : JSON.parse(stdout);
  }

  async request(method, path, body) {
    const { url } = await this.serve();
    const headers = { 'content-type': 'application/json', connection: 'close' };
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
    const content = await response.text();
    const isJson = response.headers.get('content-type').includes('json');
    return { status: response.status, body: isJson ? JSON.parse(content) : content };
  }

  /** Starts at the first request, so that commands before it meet a workspace that `serve` has not touched. */
  async serve() {
    if (this.#serve) return this.#serve;
    const words = ['serve', '--port', '0', '--json', '-w', 'workspace'];
    const child = spawn(process.execPath, [...this.program, ...words], this.options);
    const [exited, errors] = [once(child, 'exit'), text(child.stderr)];
    const [line] = await Promise.race([once(child.stdout, 'data'), exited.then(() => [])]);
    if (!line) throw new Error(`"serve" did not start:\n${await errors}`);
    this.#serve = { child, exited, url: JSON.parse(line).url };
    return this.#serve;
  }

  async stopServing() {
    this.#serve?.child.kill();
    await this.#serve?.exited;
    this.#serve = undefined;
  }
}

function parseLines(lines) {
  return lines
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

const readLines = (path) => parseLines(readFileSync(path, 'utf8'));

module.exports = { NO_CLOUD, User, parseLines, readLines };
