import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../../lib/support/random';
import { readDocument } from '../../lib/workspace/documents';
import { runKeys } from '../../lib/workspace/run';
import { readServing } from '../../lib/workspace/serving-store';
import { aReview, tsvOf, wordsOf } from '../support/reviews';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { reply } from './rehearsal/gateway';
import { crash } from './rehearsal/lambda';
import { useRehearsal } from './rehearsal/rehearsal';

// One deployment's bad week, in order. New models are split-tested, as by default, and nobody sends feedback.
const aws = useRehearsal({ settleSeconds: 0, lambdaConcurrency: 1, run: { minCategorySize: 20 } });

const CATEGORIES = 'Auto Baby Books Garden Games Music Office Pets Shoes Toys'.split(' ');

/** Ten products of one category, reviewed in two months. */
function fileOf(category, seed) {
  const random = seededRandom(seed);
  const review = (_, i) =>
    aReview({
      product_id: `${category}-${i % 10}`,
      product_category: category,
      review_date: `2024-0${1 + (i % 2)}-15`,
      star_rating: 5,
      review_body: wordsOf(category.toLowerCase(), 12, random),
    });
  return tsvOf(Array.from({ length: 60 }, review));
}

const files = CATEGORIES.map((category, i) => [`${category}.tsv`, fileOf(category, i + 1)]);
const messages = () => aws.calls('sns:Publish').map(({ Message }) => Message);
const glueStages = () =>
  aws.calls('glue:StartJobRun').map(({ Arguments }) => /(\w+)\.json/.exec(Arguments['--job'])[1]);
const events = () => aws.calls('lambda:InvokeFunction').map(({ body }) => JSON.parse(body));
const resume = () => aws.reviewops('cloud', 'resume', '--out', temporaryFolder(), '--json');
const trainingJobs = (from = 0) =>
  [...aws.sagemaker.jobs.values()]
    .slice(from)
    .map((job) => `${job.EnableManagedSpotTraining ? 'spot' : 'on demand'}: ${job.TrainingJobStatus}`);

/** Holds a file's upload back until the run that the files before it started has tried twice to begin, or has ended. */
function delayUploadOf(name) {
  aws.gateway.intercepts['s3:PutObject'] = async ({ input }) => {
    if (!input.key.endsWith(name)) return;
    while ((await aws.events.deliver()) && events().filter(({ step }) => step === 'begin').length < 2) await sleep(200);
  };
}

test('`cloud run` pays for one run however long its upload takes, and a first run waits out a spot shortage', async () => {
  const paths = files.slice(0, 2).map((file) => temporaryFile(...file));
  delayUploadOf(files[1][0]);
  aws.sagemaker.spotShortages = 1;

  const { stdout } = await aws.reviewops('cloud', 'run', ...paths, '--out', temporaryFolder(), '--json');

  expect(await aws.outcomes()).toEqual(['SUCCEEDED', 'SUCCEEDED']);
  expect(glueStages()).toEqual(['merge', 'prepare', 'aggregate']);
  expect(JSON.parse(stdout).collection).toMatchObject({ reviews: 120, added: 120 });
  expect(trainingJobs()).toEqual(['spot: Stopped', 'spot: Completed']);
});

test('each run of the Glue job is told its workspace', () => {
  const workspaces = aws.glue.runs.map(({ Arguments }) => Arguments['--workspace']);

  expect(new Set(workspaces)).toEqual(new Set([aws.store.locate('')]));
});

test('without capacity to train, a run goes on with the pinned models and says so', async () => {
  const before = await aws.summary();
  aws.sagemaker.spotShortages = 1;
  for (const [name, content] of files.slice(2)) await aws.store.write(`incoming/${name}`, content);

  expect(await aws.outcomes()).toEqual(['SUCCEEDED']);

  const { collection, models, training } = await aws.summary();
  expect([collection.reviews, models]).toEqual([600, before.models]);
  expect(training).toEqual({ ...before.training, reason: null });
  expect(messages()).toEqual([expect.stringMatching(/Warning: .*not trained again.*no spot.*next run/)]);
});

describe('the next run, which fails four times', () => {
  test('is not repeated by an upload that was waiting behind it', async () => {
    aws.gateway.intercepts['lambda:InvokeFunction'] = async ({ input }) => {
      if (JSON.parse(input.body).step !== 'gatherFiles') return undefined;
      await aws.execute({ onlyIfChanged: true });
      return crash('WorkspaceError', 'A manifest is missing.');
    };

    await aws.execute({ add: true, settings: { seed: 3 } });

    expect(await aws.outcomes()).toEqual([expect.stringMatching(/ingest.*A manifest is missing/s), 'SUCCEEDED']);
    expect(messages()).toEqual([expect.stringContaining('reviewops cloud resume --name reviewops')]);
  });

  test('is resumed from the console, and `cloud status` and `cloud doctor` show the error of its Glue job', async () => {
    aws.gateway.intercepts['glue:StartJobRun'] = async ({ input: { Arguments } }) => {
      if (Arguments['--job'].includes('prepare')) await aws.store.write(Arguments['--job'], 'spoiled');
    };
    for (const listing of ['ListServiceQuotas', 'ListAWSDefaultServiceQuotas'])
      aws.gateway.intercepts[`servicequotas:${listing}`] = () => reply({ Quotas: [] });
    await aws.execute({ resume: true });
    expect(await aws.outcomes()).toEqual([expect.stringMatching(/prepare/)]);

    const [status, doctor] = await Promise.all(['status', 'doctor'].map((command) => aws.reviewops('cloud', command)));

    expect(status.stdout).toMatch(/Glue.*prepare failed.*prepare\.json is damaged.*merge succeeded/s);
    expect(doctor.stdout).toMatch(/^problem +Glue job: .*prepare\.json is damaged/m);
  });

  test('`cloud resume` goes on at that job, once Glue has let go of it', async () => {
    aws.gateway.intercepts['glue:GetJobRuns'] = () => {
      delete aws.gateway.intercepts['glue:GetJobRuns'];
      return reply({ JobRuns: [{ ...aws.glue.runs.at(-1), JobRunState: 'STOPPING' }] });
    };
    aws.onStep('sample', Infinity, ({ item }) =>
      item.month === '2024-02' ? crash('WorkspaceError', 'February is damaged.') : undefined,
    );

    const { status, stderr } = await resume();

    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/February is damaged/) });
    expect(
      events()
        .slice(0, 3)
        .map(({ step }) => step),
    ).toEqual(['begin', 'begin', 'planJob']);
    expect(glueStages()).toEqual(['prepare']);
  });

  test('in a map it leaves out the finished items, and with no spot capacity it trains on demand', async () => {
    const earlierJobs = aws.sagemaker.jobs.size;
    Object.assign(aws.sagemaker, { spotShortages: 1, onDemandQuota: 1 });
    aws.gateway.intercepts['lambda:InvokeFunction'] = ({ input }) =>
      JSON.parse(input.body).step === 'gatherTraining' ? crash('WorkspaceError', 'The disk is full.') : undefined;

    const { stderr } = await resume();

    expect(stderr).toMatch(/Stage: train\nCause: The disk is full/);
    expect(events().flatMap(({ item }) => item?.month ?? [])).toEqual(['2024-02']);
    expect(trainingJobs(earlierJobs)).toEqual(['spot: Stopped', 'on demand: Completed']);
  });

  test('it does not repeat a training job that completed, and ends with the report and the digest', async () => {
    const { stdout } = await resume();

    const { run_id, settings } = await readDocument(aws.store, runKeys(await aws.currentRunId()).run);
    expect([JSON.parse(stdout).run_id, settings.seed]).toEqual([run_id, 3]);
    expect([glueStages(), aws.calls('sagemaker:CreateTrainingJob')]).toEqual([['aggregate'], []]);
    expect(messages()).toEqual([expect.stringContaining('became the champion')]);
  });
});

test('the model of ten categories has taken over from the one of two, with no feedback', async () => {
  const { category } = (await aws.summary()).models;

  expect(category.held_out.classes).toHaveLength(10);
  expect([await aws.servedModel(), (await readServing(aws.store)).test]).toEqual([category.id, null]);
});

test('after a run that ended well, there is nothing to resume', async () => {
  const { status, stderr } = await resume();

  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/nothing to resume/) });
  expect(messages()).toEqual([]);
});
