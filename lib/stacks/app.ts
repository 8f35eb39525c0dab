import { join, resolve } from 'node:path';
import { type App, Tags, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import type { Construct } from 'constructs';
import { graphLoad } from '../../state-machines/graph-load';
import { stackName } from '../hosts/aws/deployment/outputs';
import { CONTEXT_KEY, parseDeploymentSettings } from '../hosts/aws/deployment/settings';
import { encoderSetting } from '../hosts/encoder/setting';
import { ApiStack } from './api-stack';
import { buildBundles } from './bundles';
import { fetchEncoders } from './encoders';
import { GraphStack } from './graph-stack';
import type { Deployment } from './handler';
import { ModelsStack } from './models-stack';
import { PipelineStack } from './pipeline-stack';
import { StorageStack } from './storage-stack';

/** Adds every stack. They name no account or region, so synth looks nothing up. */
export function defineStacks(app: App): void {
  const settings = parseDeploymentSettings(app.node.tryGetContext(CONTEXT_KEY));
  settings.run.encoder = encoderSetting(settings.run.encoder);
  const encoders = fetchEncoders(settings.run.encoder, (message) => console.warn(`Warning: ${message}`));
  const idOf = (part: string): string => stackName(settings.name, part);
  const bundles = buildBundles(join(resolve(app.outdir), 'bundles'), encoders);

  const { bucket, topic } = new StorageStack(app, idOf('storage'), { settings });
  const deployment: Deployment = { settings, bundles, bucket, topic };
  const models = new ModelsStack(app, idOf('models'), { deployment });
  const graph = settings.graph ? new GraphStack(app, idOf('graph'), { deployment }) : undefined;
  const releaseSteps = graph ? [(scope: Construct) => graphLoad(scope, graph.loader)] : [];
  new PipelineStack(app, idOf('pipeline'), { deployment, models, releaseSteps });
  new ApiStack(app, idOf('api'), { deployment, models, graph: graph?.questions });

  Tags.of(app).add('application', settings.name);
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
}
