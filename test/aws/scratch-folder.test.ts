import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { clearScratchFolders, SPILL_FOLDER } from '../../lib/hosts/aws/storage/scratch-folder';
import { temporaryFile, temporaryFolder } from '../support/temporary';

test('clears what a killed call left on the disk, and nothing else', async () => {
  const disk = temporaryFolder();
  for (const name of ['reviewops-abc/0.tsv', 'other/kept', `${basename(SPILL_FOLDER)}/0.tmp`])
    temporaryFile(name, 'x', disk);
  await clearScratchFolders(disk);
  expect(readdirSync(disk)).toEqual(['other', basename(SPILL_FOLDER)]);
});
