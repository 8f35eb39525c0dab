import { ArnFormat, Stack } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import { GRAPH_KEY } from '../hosts/aws/graph/neptune-load';
import { shardIndexKey } from '../hosts/aws/search/kept-shards';
import { ATHENA_FINDINGS, INCOMING, SCRATCH, TURN_KEY } from '../hosts/aws/storage/keys';
import { decideStage } from '../pipeline/decide/stage';
import { stagesOn } from '../pipeline/stages';
import { CASES } from '../workspace/case-store';
import { COLLECTION } from '../workspace/collection';
import { FORGOTTEN_KEY } from '../workspace/forgotten';
import { CURRENT_KEY, runKeys } from '../workspace/run';
import { SERVING_KEY } from '../workspace/serving-store';
import { catalogArns } from './access';
import { shareEncoders } from './encoders';
import { type Deployment, Handler, type HandlerProps } from './handler';
import { sqlJobArn } from './sql-job';
import { shareTeamTable } from './tables';
import { allowWebhooks } from './webhooks';

export type PipelineHandlers = Record<string, Handler>;

/** Fixed, so that the functions which the state machine calls can be granted its executions without a cycle. */
export const pipelineName = ({ settings }: Deployment): string => `${settings.name}-pipeline`;

/** With `/`, the executions of its map states' items. */
export function executionsArn(scope: Construct, deployment: Deployment, separator: ':' | '/' = ':'): string {
  return Stack.of(scope).formatArn({
    service: 'states',
    resource: 'execution',
    resourceName: `${pipelineName(deployment)}${separator}*`,
    arnFormat: ArnFormat.COLON_RESOURCE_NAME,
  });
}

/** The functions of the pipeline's steps, each with what it may reach. */
export function pipelineHandlers(scope: Construct, deployment: Deployment): PipelineHandlers {
  const { settings, topic } = deployment;
  const handler = (id: string, props: Omit<HandlerProps, 'deployment' | 'entry'> & { entry?: string }): Handler =>
    new Handler(scope, id, { deployment, entry: id.toLowerCase(), ...props });

  const handlers: PipelineHandlers = {
    begin: handler('Begin', {
      description: "Takes the run's turn and lists the uploads",
      size: 'light',
      environment: { RUN_SETTINGS: JSON.stringify(settings.run) },
      read: [
        TURN_KEY,
        CURRENT_KEY,
        runKeys('*').run,
        runKeys('*').merged('verdicts'),
        FORGOTTEN_KEY,
        `${INCOMING}*reviewops.json`,
        SCRATCH,
      ],
      write: [TURN_KEY, FORGOTTEN_KEY, SCRATCH],
      remove: [SCRATCH],
    }),
    ingest: handler('Ingest', {
      description: 'Stages one upload as Parquet',
      size: 'heavy',
      read: [INCOMING, 'staged/'],
      write: ['staged/', SCRATCH],
    }),
    plan: handler('Plan', {
      description: "Lays out a stage's work, and gathers what it left",
      size: 'heavy',
      environment: { MAX_GLUE_WORKERS: String(settings.maxGlueWorkers), GRAPH: String(settings.graph) },
      read: ['staged/', 'runs/', 'models/', CURRENT_KEY, FORGOTTEN_KEY, GRAPH_KEY, SCRATCH],
      write: ['runs/', 'models/', SCRATCH],
    }),
    work: handler('Work', {
      description: 'Works on one item of a stage, such as a month or a shard',
      size: 'heavy',
      memoryMegabytes: settings.shardMemoryMegabytes,
      read: ['runs/', 'models/', SCRATCH],
      write: ['runs/', SCRATCH],
    }),
    finish: handler('Finish', {
      description: 'Puts the run into the catalog, opens its split test, and removes old runs',
      size: 'heavy',
      environment: {
        CATALOG_DATABASE: settings.name,
        KEEP_RUNS: String(settings.keepRuns),
        ATHENA_ABOVE_REVIEWS: String(settings.athenaAboveReviews),
      },
      read: ['runs/', 'models/', CURRENT_KEY, COLLECTION],
      write: [SERVING_KEY, ATHENA_FINDINGS, shardIndexKey('*')],
      remove: ['runs/', 'models/', 'staged/', COLLECTION],
    }),
    notify: handler('Notify', {
      description: 'Sends the alerts and the digest of a run, or the stage and cause of its failure',
      size: 'heavy',
      environment: { TOPIC_ARN: topic.topicArn },
      read: ['runs/', CASES, CURRENT_KEY, SERVING_KEY, TURN_KEY, SCRATCH],
    }),
  };

  const executions = [executionsArn(scope, deployment)];
  handlers.begin.allow(['s3:ListBucketVersions'], [deployment.bucket.bucketArn]);
  handlers.ingest.allow(['s3:GetObjectVersion'], [deployment.bucket.arnForObjects(`${INCOMING}*`)]);
  handlers.begin.allow(['states:DescribeExecution', 'states:GetExecutionHistory'], executions);
  handlers.begin.allow(['glue:GetJobRuns'], [sqlJobArn(scope, deployment)]);
  for (const { name, writes, reads = [], removes, usesTeam } of stagesOn('lambda')) {
    handlers[name] = handler(name[0].toUpperCase() + name.slice(1), {
      entry: 'stage',
      description: `The ${name} stage`,
      size: 'heavy',
      read: ['runs/', 'models/', CURRENT_KEY, FORGOTTEN_KEY, ...reads, ...writes],
      write: writes,
      ...(removes && { remove: removes }),
    });
    handlers[name].allow(['states:GetExecutionHistory'], executions);
    if (usesTeam) shareTeamTable(deployment, handlers[name]);
  }
  shareEncoders(scope, deployment.bundles.encoders, [handlers.work, handlers[decideStage.name]]);
  handlers.notify.allow(['states:DescribeExecution', 'states:GetExecutionHistory'], executions);
  handlers.notify.allow(['sns:Publish'], [topic.topicArn]);
  shareTeamTable(deployment, handlers.notify);
  if (settings.alertsSecret) allowWebhooks(handlers.notify, settings.alertsSecret);
  handlers.finish.allow(['glue:CreateTable', 'glue:UpdateTable'], catalogArns(scope, settings.name));
  return handlers;
}
