import { readdirSync } from 'node:fs';
import { clearScratchFolders } from '../../lib/hosts/aws/storage/scratch-folder';
import { temporaryFile, temporaryFolder } from '../support/temporary';

test('clears what a killed call left on the disk, and nothing else', async () => {
  const disk = temporaryFolder();
  for (const name of ['reviewops-abc/0.tsv', 'other/kept']) temporaryFile(name, 'x', disk);
  await clearScratchFolders(disk);
  expect(readdirSync(disk)).toEqual(['other']);
});
