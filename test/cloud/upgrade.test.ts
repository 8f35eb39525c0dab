import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readDocument } from '../../lib/workspace/documents';
import { runKeys } from '../../lib/workspace/run';
import { RELEASES, upgradedUser } from '../releases/releases';
import { useRehearsal } from './rehearsal/rehearsal';

const aws = useRehearsal({ settleSeconds: 0, lambdaConcurrency: 2 });

test('in a bucket of format 1, an upload over the old file adds to its reviews and keeps the models', async () => {
  const [release] = RELEASES;
  const { folder } = upgradedUser(release);
  const workspace = join(folder, 'workspace');
  const stored = readdirSync(workspace, { recursive: true }).filter((key) => /^(runs|staged|models|current)/.test(key));
  for (const key of stored) {
    if (statSync(join(workspace, key)).isFile()) await aws.store.upload(key, join(workspace, key));
  }
  const old = await readDocument(aws.store, runKeys(release.stored.run_id).summary);
  const [overwritten, ...kept] = old.files.map(({ name }) => name);
  for (const name of kept) await aws.store.upload(`incoming/${name}`, join(folder, name));

  await aws.store.write(`incoming/${overwritten}`, readFileSync(join(folder, 'later-reviews.jsonl')));

  expect(await aws.outcomes()).toEqual(['SUCCEEDED']);
  const { collection, models, changes } = await aws.summary();
  expect(collection.reviews).toBeGreaterThan(old.rows.kept);
  expect([models, changes.previous_run_id]).toEqual([old.models, old.run_id]);
  expect(await aws.athena.ask('SELECT count(*)::INT AS n FROM reviews')).toEqual([{ n: collection.reviews }]);
});
