import { ArnFormat, FileSystem, Stack } from 'aws-cdk-lib';
import type { Construct } from 'constructs';
import { ATHENA_FINDINGS, INCOMING, SCRATCH, TURN_KEY } from '../hosts/aws/storage/keys';
import { CURRENT_KEY } from '../workspace/run';
import { SERVING_KEY } from '../workspace/serving-store';
import { sourcePath } from './bundles';
import { type Deployment, Handler, type HandlerProps } from './handler';

export type PipelineHandlers = Record<'begin' | 'ingest' | 'plan' | 'work' | 'publish' | 'release' | 'notify', Handler>;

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
  const stack = Stack.of(scope);
  const handler = (id: string, props: Omit<HandlerProps, 'deployment' | 'entry'>): Handler =>
    new Handler(scope, id, { deployment, entry: id.toLowerCase(), ...props });
  // This file holds the reader's version, so uploads are looked at again only after it has changed.
  const READER = FileSystem.fingerprint(sourcePath('lib/pipeline/ingest/stage.ts'));

  const handlers: PipelineHandlers = {
    begin: handler('Begin', {
      description: "Takes the run's turn and lists the uploads",
      size: 'light',
      environment: { READER, RUN_SETTINGS: JSON.stringify(settings.run) },
      read: [TURN_KEY, `${INCOMING}*reviewops.json`],
      write: [TURN_KEY, SCRATCH],
    }),
    ingest: handler('Ingest', {
      description: 'Stages one upload as Parquet',
      size: 'heavy',
      environment: { READER },
      read: [INCOMING, 'staged/'],
      write: ['staged/', SCRATCH],
    }),
    plan: handler('Plan', {
      description: 'Lays out the work of the next stage',
      size: 'heavy',
      environment: { READER, MAX_GLUE_WORKERS: String(settings.maxGlueWorkers), GRAPH: String(settings.graph) },
      read: ['staged/', 'runs/', 'models/', SCRATCH],
      write: ['runs/', 'models/', SCRATCH],
    }),
    work: handler('Work', {
      description: 'Counts or samples one month, or analyzes one shard',
      size: 'heavy',
      read: ['runs/', 'models/', SCRATCH],
      write: ['runs/', SCRATCH],
    }),
    publish: handler('Publish', {
      description: 'Writes the findings and the report, and makes the run current',
      size: 'heavy',
      read: ['runs/', 'models/', CURRENT_KEY],
      write: ['runs/', CURRENT_KEY],
    }),
    release: handler('Release', {
      description: 'Puts the run into the catalog and its models into service, and removes old runs',
      size: 'heavy',
      environment: { CATALOG_DATABASE: settings.name, KEEP_RUNS: String(settings.keepRuns) },
      read: ['runs/', 'models/', CURRENT_KEY],
      write: ['models/', ATHENA_FINDINGS],
      remove: ['runs/', 'models/', 'staged/'],
    }),
    notify: handler('Notify', {
      description: 'Sends the digest of a run, or the stage and cause of its failure',
      size: 'heavy',
      environment: { TOPIC_ARN: topic.topicArn },
      read: ['runs/', CURRENT_KEY, SERVING_KEY, SCRATCH],
    }),
  };

  const executions = [executionsArn(scope, deployment)];
  handlers.begin.allow(['states:DescribeExecution'], executions);
  handlers.publish.allow(['states:GetExecutionHistory'], executions);
  handlers.notify.allow(['states:DescribeExecution', 'states:GetExecutionHistory'], executions);
  handlers.notify.allow(['sns:Publish'], [topic.topicArn]);
  const catalog = ['catalog', `database/${settings.name}`, `table/${settings.name}/*`];
  handlers.release.allow(
    ['glue:CreateTable', 'glue:UpdateTable'],
    catalog.map((resource) => stack.formatArn({ service: 'glue', resource })),
  );
  return handlers;
}
