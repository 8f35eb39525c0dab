import { runKeys } from '../../lib/workspace/run';
import { readTable } from '../../lib/workspace/tables/stored-tables';
import { asZip } from '../reviews/support';
import { temporaryFolder } from '../support/temporary';
import { useRehearsal } from './rehearsal/rehearsal';
import { rowsIn, smallInput } from './rehearsal/small-input';

const aws = useRehearsal({ settleSeconds: 0, lambdaConcurrency: 2, run: { sampleCap: 100 } });

const refused = [{ name: 'packed.zip', reason: expect.stringMatching(/too large.*several smaller files/) }];

function ingested() {
  const events = aws.calls('lambda:InvokeFunction').map(({ body }) => JSON.parse(body));
  return events.flatMap(({ step, item }) => (step === 'ingest' ? item.name : [])).sort();
}

test('a file that outlasts a Lambda is read in parts, and a month with all the reviews is sampled from few', async () => {
  // With less time than it keeps for closing a part, the function finds every file too large, and reads a batch.
  aws.deployed.ofType('Lambda::Function').find(({ Handler }) => Handler === 'ingest.handler').Timeout = 60;
  let texts;
  aws.onStep('sample', 1, async ({ run_id }) => {
    texts = await readTable(aws.store, [runKeys(run_id).months], { sql: 'FROM stored WHERE review_body IS NOT NULL' });
  });
  await aws.store.write('incoming/long.tsv', smallInput(0).replaceAll('\n', '\n'.repeat(500)));
  await aws.store.write('incoming/other.tsv', smallInput(1));
  await aws.store.write('incoming/packed.zip', await asZip({ 'reviews.tsv': smallInput(2) }));

  expect(await aws.outcomes()).toEqual(['SUCCEEDED']);

  expect(ingested().filter((name) => name === 'long.tsv').length).toBeGreaterThan(1);
  expect(ingested().filter((name) => name === 'packed.zip')).toHaveLength(1);
  expect(await aws.summary()).toMatchObject({ rows: { read: rowsIn(0, 1), kept: rowsIn(0, 1) }, passed_over: refused });
  expect(texts.length).toBeGreaterThanOrEqual(100);
  expect(texts.length).toBeLessThan(rowsIn(0, 1) / 3);
});

test('`cloud forget --file` takes out all its parts, and that run does not try the refused file again', async () => {
  await aws.reviewops('cloud', 'forget', '--file', 'long.tsv', '--out', temporaryFolder());

  expect(await aws.outcomes()).toEqual(['SUCCEEDED']);
  expect(ingested()).toEqual([]);
  expect(await aws.summary()).toMatchObject({ collection: { reviews: rowsIn(1) }, passed_over: refused });
});
