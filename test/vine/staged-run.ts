import { findInputFiles } from '../../lib/hosts/local/input/input-files';
import { ingest } from '../../lib/pipeline/ingest/stage';
import { parseSettings } from '../../lib/pipeline/parse-settings';
import { planRun } from '../../lib/pipeline/run';
import { temporaryFile, temporaryFolder } from '../support/temporary';

/** A folder of JSON lines files, from rows by file name. */
export function inputFolder(rowsByName) {
  const folder = temporaryFolder();
  for (const [name, rows] of Object.entries(rowsByName)) {
    temporaryFile(name, rows.map((row) => `${JSON.stringify(row)}\n`).join(''), folder);
  }
  return folder;
}

/** Stages the files of a folder and plans a run on them, ready for the SQL jobs. */
export async function stagedRun(store, folder, settings = {}, run_id = 'run') {
  const files = [];
  for (const file of await findInputFiles([folder])) files.push(await ingest(store, file, {}));
  const plan = { run_id, started_at: '2020-01-01T00:00:00Z', synthetic: true, unreadable: [] };
  return planRun(store, { ...plan, settings: parseSettings(settings), files });
}
