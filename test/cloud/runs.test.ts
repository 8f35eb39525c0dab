import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ListEndpointConfigsCommand, ListModelsCommand, SageMakerClient } from '@aws-sdk/client-sagemaker';
import { SFNClient, StopExecutionCommand } from '@aws-sdk/client-sfn';
import { readDocument } from '../../lib/workspace/documents';
import { runKeys } from '../../lib/workspace/run';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { answerOf } from './rehearsal/custom-resource';
import { refusal, reply, xmlRefusal } from './rehearsal/gateway';
import { crash } from './rehearsal/lambda';
import { useRehearsal } from './rehearsal/rehearsal';
import { rowsIn, smallInput } from './rehearsal/small-input';

// One deployment's life, in order. Glue jobs run on DuckDB here; pipeline.test.ts runs them on Spark.
const aws = useRehearsal({ keepRuns: 2, settleSeconds: 0, lambdaConcurrency: 2, run: { promotion: 'force' } });

const uploadsRead = () =>
  aws.calls('s3:GetObject').flatMap(({ key }) => /^incoming\/(.*[cts]sv)$/.exec(key)?.[1] ?? []);

async function sageMakerVersions() {
  const { Models } = await aws.client(SageMakerClient).send(new ListModelsCommand({}));
  const { EndpointConfigs } = await aws.client(SageMakerClient).send(new ListEndpointConfigsCommand({}));
  return [Models.length, EndpointConfigs.length, (await aws.store.list('endpoints/')).length];
}

test('a run outlasts throttling, a refused S3 Select and files that cannot be read', async () => {
  aws.gateway.intercepts['s3:SelectObjectContent'] = () => xmlRefusal('MethodNotAllowed', 'Not allowed.', 405);
  const throttlesLeft = aws.onStep('analyze', 5, () => refusal('TooManyRequestsException', 'Rate Exceeded.', 429));
  aws.onStep('ingest', Infinity, ({ item }) =>
    item.name === 'huge.tsv' ? crash('Sandbox.Timedout', 'Timed out') : undefined,
  );
  await aws.store.write('incoming/shop a+b é/0.tsv', smallInput(0).replace('review_body', 'Zeile'));
  await aws.store.write('incoming/shop a+b é/reviewops.json', '{"map": {"review_body": "Zeile"}}');
  await aws.store.write('incoming/broken.tsv.gz', Buffer.from([0x1f, 0x8b, 8, 0, 1, 2, 3, 4, 5, 6, 7, 8]));
  await aws.store.write('incoming/huge.tsv', smallInput(7));

  expect(await aws.outcomes()).toEqual(['SUCCEEDED']);

  const summary = await aws.summary();
  expect(summary.rows.read).toBe(rowsIn(0));
  expect(summary.files[0].mapping.review_body).toBe('Zeile');
  expect(summary.passed_over.map(({ name }) => name)).toEqual(['broken.tsv.gz', 'huge.tsv']);
  expect(summary.passed_over[1].reason).toMatch(/too large for one Lambda/);
  expect(aws.calls('sns:Publish').map(({ Message }) => Message)).toEqual([expect.stringContaining('broken.tsv.gz')]);
  expect(throttlesLeft()).toBeLessThan(0);
  const { months } = await readDocument(aws.store, runKeys(summary.run_id).counts);
  expect(months).toEqual([{ month: '2024-03', rows: summary.rows.kept }]);
});

test('a repeated event starts nothing, and nor does what a run writes', async () => {
  const uploads = aws.events.delivered.filter(({ source }) => source === 'aws.s3');
  expect(uploads).toHaveLength(4);

  await aws.events.put('aws.s3', 'Object Created', uploads[0].detail);

  expect(await aws.outcomes()).toEqual([]);
  expect(aws.events.delivered).toHaveLength(5);
});

test('a burst of uploads during a run is covered by one follow-up, and the endpoint changes without a gap', async () => {
  const before = await aws.servedModel();
  const duringUpdates = [];
  aws.gateway.intercepts['sagemaker:DescribeEndpoint'] = async () => void duringUpdates.push(await aws.servedModel());
  aws.onStep('analyze', 1, async () => {
    for (let i = 0; i < 49; i++) await aws.store.write(`incoming/folder-${i}/reviewops.json`, '{}');
    await aws.store.write('incoming/2.tsv', smallInput(2));
  });
  await Promise.all(['broken.tsv.gz', 'huge.tsv'].map((name) => aws.store.remove(`incoming/${name}`)));
  await aws.store.write('incoming/1.tsv', smallInput(1));

  expect(await aws.outcomes()).toEqual(['SUCCEEDED', 'SUCCEEDED']);

  const summary = await aws.summary();
  expect([summary.rows.read, summary.collection.reviews]).toEqual([rowsIn(2), rowsIn(0, 1, 2)]);
  expect(uploadsRead()).toEqual(['1.tsv', '2.tsv']);
  expect(aws.calls('sagemaker:CreateEndpoint')).toEqual([]);
  expect([duringUpdates[0], duringUpdates.at(-1)]).toEqual([before, summary.models.category.id]);
  expect(await sageMakerVersions()).toEqual([2, 2, 2]);
  expect(new Set((await aws.store.list('runs/')).map(({ key }) => key.split('/')[1])).size).toBe(2);
});

/** Before the next call of `action`, spoils the object that `keyOf` finds for it. */
function spoil(action, keyOf) {
  aws.gateway.intercepts[action] = async ({ input }) => void (await aws.store.write(await keyOf(input), 'spoiled'));
}

const spoilGlueJob = () => spoil('glue:StartJobRun', ({ Arguments }) => Arguments['--job']);
const spoilSample = () =>
  spoil(
    'sagemaker:CreateTrainingJob',
    async () => (await aws.store.list('runs/')).findLast(({ key }) => key.includes('/sample/')).key,
  );
async function stop() {
  const { executionArn } = (await aws.events.executions()).at(-1);
  await aws.client(SFNClient).send(new StopExecutionCommand({ executionArn, error: 'Stopped', cause: 'by hand' }));
}
const stopAtMerge = () => {
  aws.gateway.intercepts['glue:GetJobRun'] = async () => {
    await stop();
    return reply({ JobRun: { JobRunState: 'RUNNING' } });
  };
};

test('a run that is stopped after publish still tells of its findings', async () => {
  aws.gateway.intercepts['lambda:InvokeFunction'] = async ({ input }) => {
    if (JSON.parse(input.body).step !== 'alerts') return;
    await stop();
  };

  await aws.execute({ add: true });
  await aws.settle();

  expect(aws.calls('sns:Publish').map(({ Message }) => Message)).toEqual([
    expect.stringContaining(`published before the failure.\nRun ${await aws.currentRunId()}.`),
  ]);
});

test.each([
  ['bad input', () => {}, { settings: { seed: -1 } }, 'start', /seed: Too small/],
  ['a failed Glue job', spoilGlueJob, {}, 'merge', /merge\.json is damaged/],
  [
    'a failed item of a map',
    () => aws.onStep('count', Infinity, () => crash('SlowDown', 'Too fast')),
    {},
    'count',
    /Too fast/,
  ],
  ['a failed training job', spoilSample, {}, 'train', /AlgorithmError: .*lesson\.json is damaged/],
  ['a stopped execution', stopAtMerge, {}, 'merge', /by hand|ABORTED/],
])(
  '%s ends in one message with stage and cause, and the last good run stays',
  async (_, arrange, input, stage, cause) => {
    const lastGood = await aws.currentRunId();
    arrange();

    await aws.execute(input);
    const [execution] = await aws.settle();

    expect(execution.status).toMatch(/FAILED|ABORTED/);
    expect(aws.calls('sns:Publish').map(({ Subject }) => Subject)).toEqual([`reviewops: the run failed at ${stage}`]);
    expect(aws.calls('sns:Publish')[0].Message).toMatch(cause);
    expect(aws.calls('sns:Publish')[0].Message).toContain(`The last good run, ${lastGood}, is still current.`);
    expect(await aws.currentRunId()).toBe(lastGood);
  },
);

test('`cloud run` is not blocked by the stopped run: it uploads, follows and downloads', async () => {
  const file = temporaryFile('3.tsv', smallInput(3));
  const out = temporaryFolder();

  const run = await aws.reviewops('cloud', 'run', file, '--out', out, '--seed', '7', '--date-format', 'DMY', '--json');

  expect(run.stderr).toMatch(/ingest.*prepare.*train.*release/s);
  expect(JSON.parse(run.stdout).collection.reviews).toBe(rowsIn(0, 1, 2, 3));
  const { run_id, paths } = JSON.parse(run.stdout);
  expect(dirname(paths.report)).toBe(join(out, run_id));
  expect(readFileSync(paths.report)).toEqual(await aws.store.read(runKeys(run_id).report));
  expect((await readDocument(aws.store, runKeys(run_id).run)).settings.seed).toBe(7);
  expect(JSON.parse(await aws.store.read('incoming/3.tsv.reviewops.json'))).toEqual({ dateFormat: 'DMY' });
  // Its own upload events find the files covered.
  expect(await aws.outcomes()).toEqual(['SUCCEEDED']);
});

test('`cloud run` does not overwrite an earlier upload of the same name unasked', async () => {
  const { status, stderr } = await aws.reviewops('cloud', 'run', temporaryFile('3.tsv', smallInput(4)));

  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/3\.tsv exists already.*--replace/) });
  expect(String(await aws.store.read('incoming/3.tsv'))).toBe(smallInput(3));
});

test('`cloud status` shows the current run and the latest executions', async () => {
  const { stdout } = await aws.reviewops('cloud', 'status');

  expect(stdout).toContain(await aws.currentRunId());
  expect(stdout).toMatch(/succeeded.*aborted.*failed at train/s);
});

test('a command that only reads takes the bucket as its workspace', async () => {
  const { stdout } = await aws.reviewops('classify', '--text', 'A good book.', '-w', aws.store.locate(''), '--json');

  expect(JSON.parse(stdout).category.label).toEqual(expect.any(String));
});

test('`cloud doctor` names the quota that would stop a run', async () => {
  const quota = (QuotaName, Value) => ({ QuotaName, Value, QuotaCode: 'L-1' });
  aws.gateway.intercepts['servicequotas:ListAWSDefaultServiceQuotas'] = () =>
    reply({ Quotas: [quota('ml.m5.xlarge for spot training job usage', 4), quota('Concurrent executions', 1000)] });
  aws.gateway.intercepts['servicequotas:ListServiceQuotas'] = () =>
    reply({ Quotas: [quota('ml.m5.xlarge for spot training job usage', 0)] });

  const { status, stdout } = await aws.reviewops('cloud', 'doctor');

  expect(status).toBe(1);
  expect(stdout).toMatch(/^ok +Credentials/m);
  expect(stdout).toMatch(new RegExp(`^ok +Deployment.* s3://${aws.store.bucket}$`, 'm'));
  expect(stdout).toMatch(/^ok +Concurrent executions/m);
  expect(stdout).toMatch(/^problem +ml.m5.xlarge for spot training job usage: 0, and 1 is needed.*L-1/m);
});

test('`cloud status` says so when nothing of that name is deployed', async () => {
  const { status, stderr } = await aws.reviewops('cloud', 'status', '--name', 'other');

  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/other-pipeline.*cdk deploy/s) });
});

test('updating the stack keeps the endpoints, and destroying it removes all that runs made in SageMaker', async () => {
  expect(await answerOf(aws, 'remove-endpoints.handler', 'Update')).toMatchObject({ Status: 'SUCCESS' });
  expect(aws.sagemaker.endpoints.size).toBe(2);

  expect(await answerOf(aws, 'remove-endpoints.handler', 'Delete')).toMatchObject({ Status: 'SUCCESS' });
  expect(aws.sagemaker.endpoints.size).toBe(0);
  expect(await sageMakerVersions()).toEqual([0, 0, 0]);
});
