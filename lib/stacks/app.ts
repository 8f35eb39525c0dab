import { join, resolve } from 'node:path';
import { type Environment, Stack, type StackProps, Stage, Tags } from 'aws-cdk-lib';
import type { IUserPool } from 'aws-cdk-lib/aws-cognito';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { stackName } from '../hosts/aws/deployment/outputs';
import { type GivenSettings, parseDeploymentSettings } from '../hosts/aws/deployment/settings';
import { encoderSetting } from '../hosts/encoder/setting';
import { ApiStack } from './api-stack';
import { buildBundles } from './bundles';
import { fetchEncoders } from './encoders';
import { GraphStack, NoGraphStack } from './graph-stack';
import type { Deployment } from './handler';
import { ModelsStack } from './models-stack';
import { PipelineStack } from './pipeline-stack';
import { type OwnStorage, StorageStack } from './storage-stack';
import type { OwnUserPool } from './web/sign-in';
import { WebStack } from './web/web-stack';

export interface ReviewOpsProps extends OwnStorage, OwnUserPool {
  /** Those of a deployment; see docs/reference/settings.md. */
  settings?: GivenSettings;
  /** By default, that of the stack around the construct. With neither, synth looks nothing up. */
  env?: Environment;
}

/**
 * The whole deployment. It adds its stacks directly to the app or stage, under the names by which the command line
 * finds them. So no logical id depends on where the construct is, and moving it replaces nothing.
 */
export class ReviewOps extends Construct {
  readonly stacks: Stack[];
  /** The workspace. A file under `incoming/` starts a run. */
  readonly bucket: IBucket;
  /** Digests, failures and alarms. */
  readonly topic: ITopic;
  readonly userPool: IUserPool;
  readonly appUrl: string;

  constructor(scope: Construct, id: string, props: ReviewOpsProps = {}) {
    super(scope, id);
    const { bucket: ownBucket, encryptionKey, userPool, userPoolUrl, identityProviders } = props;
    const app = Stage.of(this) as Stage;
    const settings = parseDeploymentSettings(props.settings);
    settings.run.encoder = encoderSetting(settings.run.encoder);
    const encoders = fetchEncoders(settings.run.encoder, (message) => console.warn(`Warning: ${message}`));
    const bundles = buildBundles(join(resolve(app.outdir), 'bundles', settings.name), encoders);

    const around = this.node.scopes.findLast(Stack.isStack);
    const env = props.env ?? (around && { account: around.account, region: around.region });
    const add = <Part, Props>(
      Kind: new (scope: Construct, id: string, props: Props) => Part,
      part: string,
      own: Props & StackProps,
    ): Part => {
      const name = stackName(settings.name, part);
      return new Kind(app, name, { ...own, env, stackName: name });
    };

    const web = add(WebStack, 'web', { settings, userPool, userPoolUrl, identityProviders });
    const appUrl = web.url;
    const storage = add(StorageStack, 'storage', { settings, appUrl, bucket: ownBucket, encryptionKey });
    const { bucket, topic, teamTable } = storage;
    const deployment: Deployment = { settings, bundles, bucket, topic, teamTable, appUrl };
    const models = add(ModelsStack, 'models', { deployment });
    const pipeline = add(PipelineStack, 'pipeline', { deployment, models });
    const api = add(ApiStack, 'api', { deployment, models, web, pipeline: pipeline.machine });
    const graph = settings.graph ? add(GraphStack, 'graph', { deployment }) : add(NoGraphStack, 'graph', {});
    // Earlier releases import from it, and CloudFormation changes no export that is in use.
    graph.addDependency(api);
    this.stacks = [web, storage, models, pipeline, api, graph];
    for (const stack of this.stacks) Tags.of(stack).add('application', settings.name);

    this.bucket = bucket;
    this.topic = topic;
    this.userPool = web.signIn.userPool;
    this.appUrl = appUrl;
  }
}
