import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../support/port';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** Has the characters that a URL must escape. */
export const PASSWORD = 'sesame@/#?%42';

/** Starts a throwaway PostgreSQL on loopback that asks for a password. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'reviewops-postgres-'));
  const [data, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
  // PostgreSQL does not run as root.
  const user = process.getuid() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  writeFileSync(passwordFile, PASSWORD, { mode: 0o644 });
  const options = { ...user, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  const account = ['--username=tester', `--pwfile=${passwordFile}`, '--auth=scram-sha-256'];
  execFileSync(program('initdb'), ['--no-sync', '--encoding=UTF8', ...account, data], options);

  const port = await freePort();
  const server = spawn(
    program('postgres'),
    ['-D', data, '-F', '-h', '127.0.0.1', '-p', String(port), '-k', ''],
    options,
  );
  const exited = once(server, 'exit');
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => {
      log += text;
      if (log.includes('ready to accept connections')) resolve();
    });
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject);
  });
  return {
    urlOf: (database, password = encodeURIComponent(PASSWORD)) =>
      `postgres://tester:${password}@127.0.0.1:${port}/${database}`,
    async stop() {
      server.kill('SIGINT');
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  return versions.map((version) => join(DEBIAN_VERSIONS, version, 'bin', name)).findLast(existsSync) ?? name;
}

function idOfNobody(flag) {
  return Number(execFileSync('id', [flag, 'nobody']));
}
