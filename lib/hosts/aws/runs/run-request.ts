import { z } from 'zod';
import { parseSettings } from '../../../pipeline/parse-settings';
import type { RunRequest } from '../../../pipeline/run';
import type { RunSettings } from '../../../pipeline/settings';
import { InputError } from '../../../support/errors';
import { readDocument } from '../../../workspace/documents';
import type { ObjectStore } from '../../../workspace/ports';
import { scratchKeys } from '../storage/keys';

const executionInputSchema = z.strictObject({
  settings: z.record(z.string(), z.unknown()).default({}),
  /** The console offers this as its sample input. */
  Comment: z.string().optional(),
  /** Set by uploads: end at once if the last run saw the same files. */
  onlyIfChanged: z.boolean().default(false),
});

/** An execution's input, with its settings laid over the deployment's. */
export function parseExecutionInput(
  input: unknown,
  deployed: object,
): { settings: RunSettings; onlyIfChanged: boolean } {
  const { data, error } = executionInputSchema.safeParse(input);
  if (error) {
    throw new InputError(
      `The execution's input is not valid: ${error.issues[0].message}. Give {} or, for example, {"settings": {"seed": 2}}.`,
    );
  }
  return { ...data, settings: parseSettings({ ...deployed, ...data.settings }) };
}

export function loadRequest(store: ObjectStore, runId: string): Promise<RunRequest> {
  return readDocument<RunRequest>(store, scratchKeys(runId).request);
}
