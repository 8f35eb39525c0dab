import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { RELEASES, upgradedUser } from '../releases/releases';
import { json, reviewops, withFault } from '../support/cli';
import { temporaryFolder } from '../support/temporary';
import { copyOf, currentId, expectSameResults, fileOf, filesHolding, resultsOf, shop } from './support';

/** Runs a command with a fault, and expects the fault to strike. */
function strike(workspace, fault, ...args) {
  const { status, stderr } = reviewops([...args, '-w', workspace], { env: withFault(fault) });
  expect({ fault, status, stderr }).toMatchObject({ fault, status: fault.startsWith('ENOSPC') ? 1 : null });
}

const resultsIn = (workspace) => resultsOf(new FolderStore(workspace));
const [monday, tuesday] = [0, 1].map((day) =>
  fileOf(
    shop.filter((_, i) => i % 20 === day),
    `${day}.tsv`,
  ),
);
const seed = temporaryFolder();
let expected;

beforeAll(async () => {
  json(seed, 'run', fileOf(shop.filter((_, i) => i % 20 > 1)));
  const undisturbed = copyOf(seed);
  json(undisturbed, 'add', monday, tuesday);
  expected = await resultsIn(undisturbed);
});

test('an add that is killed in each stage, or finds the disk full, loses nothing and counts nothing twice', async () => {
  const workspace = copyOf(seed);
  const faults = [
    'SIGKILL ingest',
    'ENOSPC merge',
    'SIGKILL merge',
    'SIGKILL decide',
    'SIGKILL prepare',
    'SIGKILL analyze',
  ];
  for (const fault of [...faults, 'ENOSPC aggregate', 'SIGKILL aggregate', 'SIGKILL publish']) {
    strike(workspace, fault, 'add', monday);
    expect(currentId(workspace)).toBe(currentId(seed));
  }
  expectSameResults(await resultsIn(workspace), await resultsIn(seed));

  // Another file comes between, so the unfinished add cannot be resumed.
  json(workspace, 'add', tuesday);
  strike(workspace, 'SIGKILL aggregate', 'add', monday);
  expect(json(workspace, 'add', monday).collection).toMatchObject({ reviews: shop.length, unchanged: 0 });
  expectSameResults(await resultsIn(workspace), expected);
});

test('what a killed forget has left in older runs is cleared by the next add', async () => {
  const workspace = copyOf(seed);
  const { review_id } = shop[2];
  strike(workspace, 'SIGKILL publish', 'forget', '--review', review_id);

  json(workspace, 'add', monday);

  expect(await filesHolding(workspace, review_id)).toEqual([]);
});

test('a workspace of format 1 is added to from its current run, also when the migration is killed', async () => {
  const [release] = RELEASES;
  const { folder } = upgradedUser(release);
  const [workspace, later] = [join(folder, 'workspace'), join(folder, 'later-reviews.jsonl')];
  const old = JSON.parse(readFileSync(join(workspace, 'runs', release.stored.run_id, 'summary.json'), 'utf8'));
  for (const fault of ['SIGKILL ingest', 'SIGKILL merge', 'SIGKILL publish']) {
    strike(workspace, fault, 'add', later);
    expect(currentId(workspace)).toBe(old.run_id);
  }

  const summary = json(workspace, 'add', later);

  const added = summary.rows.kept;
  expect(summary.collection).toEqual({ reviews: old.rows.kept + added, added, edited: 0, unchanged: 0, removed: 0 });
  expect(summary).toMatchObject({ models: old.models, changes: { previous_run_id: old.run_id } });
  expect(JSON.parse(readFileSync(join(workspace, 'workspace.json'), 'utf8')).format_version).toBe(2);
  // The files that the release read are all known, so giving them again adds nothing.
  const again = json(workspace, 'add', ...old.files.map(({ name }) => join(folder, name)));
  expect(again).toMatchObject({
    collection: { added: 0, edited: 0, unchanged: old.rows.kept },
    changes: { new: 0, gone: 0 },
  });
});
