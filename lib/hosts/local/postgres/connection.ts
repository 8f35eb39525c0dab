import { Client } from 'pg';
import { codeOf, InputError, isInputError, messageOf } from '../../../support/errors';

const CONNECT_TIMEOUT_MILLISECONDS = 30_000;

/** Lends a connection. Closing it rolls back whatever `use` did not commit. No error quotes the URL. */
export async function withPostgres<Result>(url: string, use: (client: Client) => Promise<Result>): Promise<Result> {
  const client = clientOf(url);
  // A lost connection also fails the query under way, and that is where it is reported.
  client.on('error', () => {});
  const server = `PostgreSQL at ${client.host}:${client.port}`;
  try {
    await client.connect().catch((error) => {
      const cause = messageOf(error) || codeOf(error);
      throw new InputError(`Cannot connect to ${server} (${cause}). Check the URL, and that the server is reachable.`);
    });
    return await use(client);
  } catch (error) {
    if (isInputError(error)) throw error;
    const advice = 'An export takes effect whole or not at all, so it is safe to run again.';
    throw new Error(`The export to ${server} failed (${messageOf(error)}). ${advice}`, { cause: error });
  } finally {
    await client.end();
  }
}

function clientOf(url: string): Client {
  // With a bare / ? or # in it, parts of a password would be taken for the host or database, and printed as such.
  if (!/^postgres(ql)?:\/\/([^/?#]*@)?[^@#]*$/.test(url) || !URL.canParse(url)) {
    throw new InputError(
      'The URL must have the form postgres://USER:PASSWORD@HOST:PORT/DATABASE. Write any @ / ? # or % in a name or password as %40 %2F %3F %23 or %25.',
    );
  }
  return new Client({
    connectionString: url,
    fallback_application_name: 'reviewops',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MILLISECONDS,
    keepAlive: true,
  });
}
