import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import {
  Choice,
  type Condition,
  DistributedMap,
  Fail,
  JsonPath,
  Pass,
  ResultWriterV2,
  S3JsonItemReader,
  type TaskStateBase,
} from 'aws-cdk-lib/aws-stepfunctions';
import { CallAwsService } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import type { Construct } from 'constructs';
import { SCRATCH, scratchKeys } from '../lib/hosts/aws/storage/keys';
import type { Site } from './steps';
import { backOff, RUN_ID, withRunId } from './steps';

/** What a step inside a map passes to its function. */
export const ITEM_FIELDS = { run_id: RUN_ID, item: JsonPath.objectAt('$.item') };

const MAP_RESULTS = `${SCRATCH}map-results`;

/**
 * Runs `task` on each item that the stage's plan stored. Items and results stay in S3, and each item has an execution
 * of its own, so their number is bounded neither by a state's 256 KiB nor by an execution's 25,000 events.
 */
export function itemMap(
  scope: Construct,
  stage: string,
  { bucket, settings }: Site,
  task: TaskStateBase,
  /** A task that `task` already hands some failures to. */
  fallback?: TaskStateBase,
  /** Whether `task` has more to do on its item, and is to run again. */
  isUnfinished?: Condition,
): DistributedMap {
  const keys = scratchKeys('{}');
  const keepCause = new CallAwsService(scope, `${stage}: keep the cause`, {
    service: 's3',
    action: 'putObject',
    parameters: {
      Bucket: bucket.bucketName,
      Key: withRunId(keys.itemFailure),
      Body: JsonPath.objectAt('$.failure'),
    },
    iamResources: [bucket.arnForObjects(scratchKeys('*').itemFailure)],
    resultPath: JsonPath.DISCARD,
  });
  // Items that fail together write one key, which S3 may throttle.
  keepCause.addRetry(backOff(['States.TaskFailed'], 2, 1));
  keepCause.next(new Fail(scope, `${stage}: item failed`, { error: 'ItemFailed', causePath: '$.failure.Cause' }));
  const done = new Pass(scope, `${stage}: item done`, { outputPath: JsonPath.DISCARD });
  const next = isUnfinished
    ? new Choice(scope, `${stage}: more of it?`).when(isUnfinished, task).otherwise(done)
    : done;
  for (const state of fallback ? [task, fallback] : [task]) {
    state.addCatch(keepCause, { resultPath: '$.failure' }).next(next);
  }

  const itemReader = new S3JsonItemReader({ bucket, key: withRunId(keys.items(stage)) });
  const resultWriterV2 = new ResultWriterV2({ bucket, prefix: MAP_RESULTS });
  narrow(itemReader, bucket, scratchKeys('*').items('*'));
  narrow(resultWriterV2, bucket, `${MAP_RESULTS}/*`);
  return new DistributedMap(scope, `${stage}: map`, {
    label: stage,
    itemReader,
    itemSelector: { run_id: RUN_ID, item: JsonPath.objectAt('$$.Map.Item.Value') },
    maxConcurrency: settings.lambdaConcurrency,
    resultWriterV2,
    resultPath: JsonPath.DISCARD,
  }).itemProcessor(task);
}

/** The CDK would grant a map's reader and writer the whole bucket. */
function narrow(part: { providePolicyStatements(): PolicyStatement[] }, bucket: IBucket, keys: string): void {
  const actions = part.providePolicyStatements().flatMap((statement) => statement.actions);
  part.providePolicyStatements = () => [new PolicyStatement({ actions, resources: [bucket.arnForObjects(keys)] })];
}
