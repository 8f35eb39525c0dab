import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formerIdsOf } from '../../lib/pipeline/ingest/staged-ids';
import { runKeys } from '../../lib/workspace/run';
import { json } from '../support/cli';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { currentId, reviewsIn } from './support';

const ROWS = 'App,stars,date,text\nNotes,5,2024-03-14,It opens fast.Read more\nTasks,2,2024-03-15,It logs me out\n';
const idsIn = async (workspace) => (await reviewsIn(workspace)).map((it) => `${it.product_id} ${it.review_id}`).sort();

test('a file that is read in another way takes the place of what it gave, also where an older reader read it', async () => {
  const [workspace, path] = [temporaryFolder(), temporaryFile('scrape.csv', ROWS)];
  const products = async () => (await reviewsIn(workspace)).map((it) => it.product_id).sort();
  json(workspace, 'add', path, '--map', 'product_title=', '--product', 'Both');
  json(workspace, 'add', path);
  expect(await products()).toEqual(['Notes', 'Tasks']);

  // As a reader from before `content` would have left the source.
  const record = join(workspace, runKeys(currentId(workspace)).run);
  const run = JSON.parse(readFileSync(record, 'utf8'));
  const [id] = await formerIdsOf({ path, name: 'scrape.csv', size: ROWS.length }, {});
  run.collection.sources = [{ ...run.collection.sources[0], id, content: undefined }];
  writeFileSync(record, JSON.stringify(run));
  json(workspace, 'add', path, '--map', 'product_title=', '--product', 'Both');
  expect(await products()).toEqual(['Both', 'Both']);

  json(workspace, 'add', temporaryFile('scrape.csv', 'App,stars,text\nNotes,4,Fine\n'));
  expect(await products()).toEqual(['Both', 'Both', 'Notes']);
});

test('a review that was stored with no product is not added again under the unnamed one', async () => {
  const workspace = temporaryFolder();
  json(workspace, 'add', temporaryFile('a.csv', 'stars,text\n5,Fine.Read more\n'), '--map', 'product_id=');
  const { collection } = json(workspace, 'add', temporaryFile('b.csv', 'stars,text\n5,Fine.Read more\n1,Poor\n'));
  expect(collection.reviews).toBe(2);
});

test("a made-up id gives way to a file's own, and each is forgotten apart", async () => {
  const workspace = temporaryFolder();
  const fileOf = (rows) => temporaryFile('a.csv', `review_id,product_id,stars\n${rows}`);
  json(workspace, 'add', fileOf('X,A,5\nX,B,4\nY,A,3\n'));
  json(workspace, 'add', fileOf('X~2,C,1\n'));
  expect(await idsIn(workspace)).toEqual(['A X', 'A Y', 'B X~~2', 'C X~2']);
  json(workspace, 'forget', '--review', 'X~2');
  expect(await idsIn(workspace)).toEqual(['A X', 'A Y', 'B X~2']);
  json(workspace, 'forget', '--review', 'X~2');
  expect(await idsIn(workspace)).toEqual(['A Y']);
});
