import { isLoaded } from '../../lib/hosts/aws/graph/neptune-load';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { expectSameResults, fileOf, resultsOf, shop } from '../collection/support';
import { json } from '../support/cli';
import { tsvOf } from '../support/reviews';
import { temporaryFolder } from '../support/temporary';
import { refusal } from './rehearsal/gateway';
import { useRehearsal } from './rehearsal/rehearsal';

// One deployment's life, in order, beside a laptop that is given the same files.
const aws = useRehearsal({ graph: true, settleSeconds: 0, lambdaConcurrency: 2 });
const laptop = temporaryFolder();

const all = shop.map((it) => ({ ...it, review_date: `${it.review_date.slice(0, 4)}-01-${it.review_date.slice(8)}` }));
const [monday, tuesday, wednesday] = [0, 1, 2].map((day) => all.filter((_, i) => i % 40 === day));
const history = all.filter((_, i) => i % 40 > 2);

const count = async (table) => Number((await aws.athena.ask(`SELECT count(*) AS n FROM ${table}`))[0].n);

async function upload(reviews) {
  await aws.store.write('incoming/reviews.tsv', tsvOf(reviews));
  return aws.outcomes();
}

async function expectAsOnTheLaptop(...command) {
  const { collection } = json(laptop, ...command);
  expectSameResults(await resultsOf(aws.store), await resultsOf(new FolderStore(laptop)));
  expect([await count('reviews'), await count('scores')]).toEqual([collection.reviews, collection.reviews]);
  expect(await isLoaded(aws.store, await aws.currentRunId())).toBe(true);
  expect(await aws.neptune.cypher('MATCH (r:Review) RETURN count(r) AS n')).toEqual([{ n: collection.reviews }]);
}

test('a daily upload under one name adds to the earlier ones, with no training and no reset of Neptune', async () => {
  expect(await upload(history)).toEqual(['SUCCEEDED']);
  json(laptop, 'add', fileOf(history));
  await aws.nextScenario();

  const overlapping = [...monday, ...history.slice(0, 10)];
  expect(await upload(overlapping)).toEqual(['SUCCEEDED']);

  expect((await aws.summary()).collection).toMatchObject({ added: monday.length, unchanged: 10 });
  expect(aws.calls('sagemaker:CreateTrainingJob')).toEqual([]);
  expect(aws.neptune.calls.map(({ action }) => action)).not.toContain('neptune-db:ResetDatabase');
  await expectAsOnTheLaptop('add', fileOf(overlapping));
});

test('an edit takes the place of its review in the tables, in Athena and in Neptune', async () => {
  const original = history.find((it) => it.star_rating === 5);
  const edited = [{ ...original, star_rating: 1, review_body: 'It fell apart.' }];

  expect(await upload(edited)).toEqual(['SUCCEEDED']);

  expect((await aws.summary()).collection).toMatchObject({ added: 0, edited: 1 });
  await expectAsOnTheLaptop('add', fileOf(edited));
  const id = `'${original.review_id}'`;
  expect(await aws.athena.ask(`SELECT review_body FROM reviews WHERE review_id = ${id}`)).toEqual([
    { review_body: 'It fell apart.' },
  ]);
  expect(await aws.neptune.cypher(`MATCH (r:Review {review_id: ${id}}) RETURN r.star_rating AS stars`)).toEqual([
    { stars: 1 },
  ]);
});

test('after a failure in the middle of an add, the next upload brings both days in, once', async () => {
  const [lastGood, reviews] = [await aws.currentRunId(), await count('reviews')];
  aws.gateway.intercepts['glue:StartJobRun'] = ({ input }) =>
    input.Arguments['--job'].includes('aggregate') ? refusal('InvalidInputException', 'No.') : undefined;

  expect(await upload(tuesday)).toEqual([expect.stringMatching(/aggregate/)]);
  expect([await aws.currentRunId(), await count('reviews')]).toEqual([lastGood, reviews]);

  aws.gateway.intercepts = {};
  expect(await upload(wednesday)).toEqual(['SUCCEEDED']);

  expect((await aws.summary()).collection).toMatchObject({
    reviews: all.length,
    added: tuesday.length + wednesday.length,
  });
  await expectAsOnTheLaptop('add', fileOf(tuesday), fileOf(wednesday, 'later.tsv'));
});

test('`cloud forget` takes a review out of Athena and Neptune too', async () => {
  const { status } = await aws.reviewops(
    'cloud',
    'forget',
    '--review',
    monday[0].review_id,
    '--out',
    temporaryFolder(),
  );

  expect([status, await aws.outcomes()]).toEqual([0, ['SUCCEEDED']]);
  await expectAsOnTheLaptop('forget', '--review', monday[0].review_id);
});

test('`--replace` takes out what earlier versions of a file gave', async () => {
  const { stdout } = await aws.reviewops(
    'cloud',
    'add',
    fileOf(history),
    '--replace',
    '--out',
    temporaryFolder(),
    '--json',
  );

  await aws.settle();
  expect(JSON.parse(stdout).collection).toMatchObject({ reviews: history.length, edited: 1 });
});

test('deleting a file and starting a run takes its reviews out', async () => {
  await aws.store.write('incoming/other.tsv', tsvOf(tuesday));
  await aws.settle();
  expect(await count('reviews')).toBe(history.length + tuesday.length);

  await aws.store.remove('incoming/other.tsv');
  await aws.execute({ add: true });

  expect(await aws.outcomes()).toEqual(['SUCCEEDED']);
  expect(await count('reviews')).toBe(history.length);
});
