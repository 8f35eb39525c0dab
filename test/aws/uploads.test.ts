import { uploadsOf } from '../../lib/hosts/aws/runs/uploads';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { temporaryFolder } from '../support/temporary';

async function uploadsAmong(files, defaults = {}) {
  const store = new FolderStore(temporaryFolder());
  for (const [name, content] of Object.entries(files)) await store.write(`incoming/${name}`, content);
  const uploads = await uploadsOf(store, await store.list('incoming/'), defaults);
  return Object.fromEntries(uploads.map(({ name, options, fault }) => [name, fault ?? options]));
}

test('each option comes from the nearest file that sets it', async () => {
  const files = {
    'reviewops.json': '\ufeff{"dateFormat": "DMY", "category": "All"}',
    'a.csv': '',
    'toys/reviewops.json': '{"category": "Toys"}',
    'toys/b.csv': '',
    'toys/c.csv': '',
    'toys/c.csv.reviewops.json': '{"ratingScale": 10}',
  };

  expect(await uploadsAmong(files, { ratingScale: 7 })).toEqual({
    'a.csv': { dateFormat: 'DMY', category: 'All', ratingScale: 7 },
    'toys/b.csv': { dateFormat: 'DMY', category: 'Toys', ratingScale: 7 },
    'toys/c.csv': { dateFormat: 'DMY', category: 'Toys', ratingScale: 10 },
  });
});

test.each([
  ['{"catgory": "Toys"}', /toys\/reviewops.json is not valid.*catgory.*upload it again/],
  ['category: Toys', /toys\/reviewops.json is not valid.*JSON/],
])('the options %s hold back only the files that they are for', async (options, fault) => {
  const uploads = await uploadsAmong({ 'a.csv': '', 'toys/b.csv': '', 'toys/reviewops.json': options });

  expect(uploads).toEqual({ 'a.csv': {}, 'toys/b.csv': expect.stringMatching(fault) });
});
