import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { REGION } from '../../stacks/resolve';

export const VENV = join(__dirname, '../../../.venv/bin');

/** The caller whom the gateway does not hold to a policy: the person at the keyboard. */
export const OPERATOR = 'operator';

/** For an SDK client in the test's own process. The key names the caller. */
export const clientConfig = (endpoint, caller = OPERATOR) => ({
  endpoint,
  region: REGION,
  credentials: { accessKeyId: caller, secretAccessKey: 'testing' },
});

/** The same for a child process, which gets no other AWS setting. */
export const awsEnvironment = (endpoint, caller = OPERATOR) => ({
  AWS_ENDPOINT_URL: endpoint,
  AWS_REGION: REGION,
  AWS_ACCESS_KEY_ID: caller,
  AWS_SECRET_ACCESS_KEY: 'testing',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  AWS_CONFIG_FILE: '/dev/null',
  REVIEWOPS_ENCODER: 'none',
  AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
});

/** `gateway` is where its state machines' tasks send their calls. */
export async function startMoto(gateway = '') {
  const moto = spawn(join(VENV, 'python'), [join(__dirname, 'moto_server.py'), gateway], {
    env: { ...awsEnvironment(gateway), MOTO_EC2_LOAD_DEFAULT_AMIS: 'false' },
    stdio: ['pipe', 'pipe', process.env.REHEARSAL_LOG ? 'inherit' : 'ignore'],
  });
  const [port] = await Promise.race([once(moto.stdout, 'data'), once(moto, 'exit').then(() => [])]);
  if (!port) throw new Error('Moto did not start. Set REHEARSAL_LOG=1 to see why.');
  return { endpoint: `http://127.0.0.1:${Number(port)}`, stop: () => moto.kill() };
}
