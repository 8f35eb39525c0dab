import { Duration } from 'aws-cdk-lib';
import {
  Chain,
  Choice,
  Condition,
  Fail,
  type IChainable,
  IntegrationPattern,
  JsonPath,
  MapBase,
  type Map as MapState,
  Pass,
  State,
  Succeed,
  TaskInput,
  TaskStateBase,
  Wait,
  WaitTime,
} from 'aws-cdk-lib/aws-stepfunctions';
import { GlueStartJobRun, WorkerTypeV2 } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import type { Construct } from 'constructs';
import { REPORTED_ERROR } from '../lib/hosts/aws/messages/messages';
import { scratchKeys } from '../lib/hosts/aws/storage/keys';
import type { Deployment } from '../lib/stacks/handler';
import type { ModelsStack } from '../lib/stacks/models-stack';
import type { PipelineHandlers } from '../lib/stacks/pipeline-handlers';
import { runKeys, STAGES, type Stage } from '../lib/workspace/run';
import { ITEM_FIELDS, itemMap } from './item-map';
import { rollOut } from './roll-out';
import { backOff, EXHAUSTED, lambdaStep, RUN_ID, resultOf } from './steps';
import { TrainingJob } from './training-job';

export interface PipelineParts {
  deployment: Deployment;
  handlers: PipelineHandlers;
  jobName: string;
  models: ModelsStack;
  afterRelease: IChainable[];
}

const GLUE_FAULTS = [
  'Glue.ConcurrentRunsExceededException',
  'Glue.ResourceNumberLimitExceededException',
  'Glue.InternalServiceException',
  'Glue.OperationTimeoutException',
  // Throttling comes as the service's general exception.
  'Glue.AWSGlueException',
];

/** From state to state go only `run_id` and the last step's short answer. All else is in the workspace. */
export function pipelineDefinition(scope: Construct, parts: PipelineParts): IChainable {
  const { deployment, handlers, models } = parts;
  const step = (name: string, handler: keyof PipelineHandlers, id: string, fields?: object): TaskStateBase =>
    lambdaStep(scope, name, handlers[handler].function, id, fields);
  const plan = (stage: Stage): TaskStateBase => step(`${stage}: plan`, 'plan', stage);
  const onLambda = (stage: Stage): IChainable =>
    plan(stage).next(itemMap(scope, stage, deployment, step(`${stage}: one item`, 'work', stage, ITEM_FIELDS)));
  const onGlue = (stage: Stage): IChainable => plan(stage).next(glueJob(scope, stage, parts.jobName));

  const stages: Record<Stage, IChainable> = {
    ingest: ingestStage(scope, parts),
    prepare: onGlue('prepare'),
    count: onLambda('count'),
    sample: onLambda('sample'),
    train: trainingJob(scope, parts).next(step('train: keep the models', 'plan', 'keepModels')),
    analyze: onLambda('analyze'),
    aggregate: onGlue('aggregate'),
    publish: step('publish: findings and report', 'publish', 'publish'),
    release: step('release: catalog and models', 'release', 'release')
      .next(rollOut(scope, 'release', models.endpoints))
      .next(step('release: open the split test', 'release', 'open', { plan: JsonPath.objectAt('$.step.result') })),
  };
  const run = [
    ...STAGES.map((stage) => stages[stage]),
    ...parts.afterRelease,
    step('finish: remove old runs', 'release', 'tidy'),
    step('finish: send the digest', 'notify', 'digest'),
    new Pass(scope, 'Done', { parameters: { run_id: RUN_ID } }),
  ].reduce<Chain>(
    (chain, next) => chain.next(next),
    Chain.start(
      new Pass(scope, 'start: begun', {
        parameters: { run_id: JsonPath.stringAt(resultOf('run_id')), unstaged: JsonPath.numberAt(resultOf('items')) },
      }),
    ),
  );

  const start = startOf(scope, parts, run);
  const report = step('Report the failure', 'notify', 'failed', { state: JsonPath.entirePayload });
  report.next(new Fail(scope, 'Failed', { error: REPORTED_ERROR, causePath: resultOf('cause') }));
  for (const state of State.findReachableStates(start)) {
    if (!(state instanceof TaskStateBase || state instanceof MapBase)) continue;
    (state as TaskStateBase | MapState).addCatch(report, { resultPath: '$.failure' });
  }
  return start;
}

/** Waits for more uploads and then for the run's turn; see lib/hosts/aws/runs/turn.ts. */
function startOf(scope: Construct, { deployment, handlers }: PipelineParts, run: IChainable): State {
  const pause = (name: string, seconds: number): Wait =>
    new Wait(scope, name, { time: WaitTime.duration(Duration.seconds(seconds)) });
  const begin = lambdaStep(scope, 'start: take the turn', handlers.begin.function, 'begin', {
    input: JsonPath.objectAt('$$.Execution.Input'),
  });
  const statusIs = (status: string): Condition => Condition.stringEquals(resultOf('status'), status);
  begin.next(
    new Choice(scope, 'start: whose turn?')
      .when(statusIs('waiting'), pause('start: wait for the run before', 60).next(begin))
      .when(statusIs('unchanged'), new Succeed(scope, 'Nothing new'))
      .otherwise(run),
  );
  const settle = pause('start: wait for more uploads', deployment.settings.settleSeconds);
  return new Choice(scope, 'start: by an upload?')
    .when(Condition.isPresent('$.onlyIfChanged'), settle.next(begin))
    .otherwise(begin);
}

function ingestStage(scope: Construct, { deployment, handlers }: PipelineParts): IChainable {
  const ingest = lambdaStep(scope, 'ingest: one file', handlers.ingest.function, 'ingest', ITEM_FIELDS);
  const giveUp = lambdaStep(scope, 'ingest: pass over a file too large', handlers.ingest.function, 'giveUp', {
    ...ITEM_FIELDS,
    error: JsonPath.stringAt('$.failure.Error'),
  });
  ingest.addCatch(giveUp, { errors: EXHAUSTED, resultPath: '$.failure' });
  return new Choice(scope, 'ingest: any new files?')
    .when(Condition.numberGreaterThan('$.unstaged', 0), itemMap(scope, 'ingest', deployment, ingest, giveUp))
    .afterwards({ includeOtherwise: true });
}

function glueJob(scope: Construct, stage: Stage, glueJobName: string): TaskStateBase {
  return new GlueStartJobRun(scope, `${stage}: Glue`, {
    glueJobName,
    integrationPattern: IntegrationPattern.RUN_JOB,
    arguments: TaskInput.fromObject({
      '--job': JsonPath.stringAt(resultOf('job_key')),
    }),
    workerConfiguration: { workerTypeV2: WorkerTypeV2.G_1X, numberOfWorkers: JsonPath.numberAt(resultOf('workers')) },
    resultPath: JsonPath.DISCARD,
  }).addRetry(backOff(GLUE_FAULTS, 6, 30));
}

function trainingJob(scope: Construct, { deployment, models }: PipelineParts): TaskStateBase {
  return new TrainingJob(scope, 'train: SageMaker', {
    deployment,
    purpose: 'train',
    image: models.image.imageUri,
    role: models.trainingRole,
    channels: { request: scratchKeys('{}').request, sample: runKeys('{}').sample },
    output: scratchKeys('{}').training,
  });
}
