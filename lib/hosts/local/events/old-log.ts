import { type FileHandle, open } from 'node:fs/promises';
import { z } from 'zod';
import { VARIANTS } from '../../../experiments/split-test';
import { codeOf, WorkspaceError } from '../../../support/errors';
import type { Event } from './event';

const LOG_FORMAT_VERSION = 1;
const CHUNK_BYTES = 4 * 2 ** 20;

const [text, optionalText] = [z.string(), z.string().nullable()];
const common = { prediction_id: text, at: text, test_id: optionalText, variant: z.enum(VARIANTS) };
const eventLine = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('prediction'),
    ...common,
    review_id: optionalText,
    failed: z.boolean(),
    model_id: optionalText,
    category: optionalText,
  }),
  z.object({ kind: z.literal('feedback'), ...common, category: text, correct: z.boolean() }),
]);

/** The events of the JSON-lines log that earlier releases wrote, a few thousand at a time. None if there is no log. */
export async function* readOldLog(path: string): AsyncGenerator<Event[]> {
  let file: FileHandle;
  try {
    file = await open(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return;
    throw error;
  }
  let lineNumber = 0;
  // What is left here at the end is a torn line, which was never acknowledged.
  let rest = '';
  for await (const chunk of file.createReadStream({ encoding: 'utf8', highWaterMark: CHUNK_BYTES })) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() ?? '';
    yield lines.map((line) => eventOf(line, path, ++lineNumber));
  }
}

function eventOf(line: string, path: string, lineNumber: number): Event {
  const damaged = (cause: string): WorkspaceError =>
    new WorkspaceError(`${path} is damaged at line ${lineNumber} (${cause}). Restore it, or mend or delete that line.`);
  let fields: { format_version?: number } | null;
  try {
    fields = JSON.parse(line);
  } catch {
    throw damaged('it is not JSON');
  }
  const version = fields?.format_version ?? LOG_FORMAT_VERSION;
  if (version > LOG_FORMAT_VERSION) {
    throw new WorkspaceError(
      `${path} has format_version ${version}, and this release reads up to ${LOG_FORMAT_VERSION}. Upgrade reviewops.`,
    );
  }
  const { data } = eventLine.safeParse(fields);
  if (!data) throw damaged('it is not a whole prediction or feedback');
  return data;
}
