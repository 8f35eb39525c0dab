import { InputError } from '../support/errors';
import { findDocument } from '../workspace/documents';
import type { ObjectStore } from '../workspace/ports';
import { CURRENT_KEY, type Current } from '../workspace/run';
import { PROGRAM } from './output';

/** The last run that ended well. `workspace` is the store as the user named it. */
export async function currentRunId(store: ObjectStore, workspace: string): Promise<string> {
  const current = await findDocument<Current>(store, CURRENT_KEY);
  if (current !== null) return current.run_id;
  throw new InputError(`${workspace} has no finished run. Use "${PROGRAM} run", or name a workspace with -w.`);
}
