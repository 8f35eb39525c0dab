import { once } from 'node:events';
import { startServer } from '../../hosts/local/serving/server';
import { InputError, messageOf } from '../../support/errors';
import { printable } from '../../support/wording';
import { type GlobalFlags, write } from '../output';

interface ServeFlags extends GlobalFlags {
  port: number;
  host: string;
  token?: string;
  allowHost?: string[];
}

/** Runs until it is interrupted. */
export async function serve({ workspace, host, port, token, allowHost = [], json }: ServeFlags): Promise<void> {
  if (workspace.startsWith('s3://')) {
    throw new InputError(
      'A deployment has its own API: see docs/reference/api.md. To serve here, name a folder with -w.',
    );
  }
  const logError = (error: unknown): void =>
    console.error(process.env.REVIEWOPS_DEBUG ? error : `${new Date().toISOString()} ${printable(messageOf(error))}`);
  const { url, close } = await startServer({ workspace, host, port, token, allowedHosts: allowHost, logError });
  const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  await write(
    json ? `${JSON.stringify({ url })}\n` : `App:    ${url}/\nReport: ${url}/report\nAPI:    ${url}/openapi.json\n`,
  );
  await stopped;
  await close();
}
