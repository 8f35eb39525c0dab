import { copyFile } from 'node:fs/promises';
import {
  CreateEndpointCommand,
  CreateEndpointConfigCommand,
  CreateModelCommand,
  DeleteEndpointCommand,
  DeleteEndpointConfigCommand,
  DeleteModelCommand,
  DescribeEndpointCommand,
  type DescribeEndpointOutput,
  paginateListEndpointConfigs,
  paginateListModels,
  SageMakerClient,
  UpdateEndpointCommand,
} from '@aws-sdk/client-sagemaker';
import { digestOf } from '../../../support/digest';
import { orNull } from '../sdk/errors';
import { ENDPOINT_MODELS } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { packModel } from './model-archive';
import { type Assignment, endpointName, type Slot } from './slots';

export interface EndpointSettings {
  deployment: string;
  roleArn: string;
  image: string;
  blazingTextImage?: string;
  memoryMegabytes: number;
  concurrency: number;
}

/** An assignment on its way into service. The state machine hands it back until it is `ready`. */
export interface Rollout extends Assignment {
  ready?: boolean;
  /** Whether SageMaker has been asked for the change. */
  requested?: boolean;
  polls?: number;
}

/** An hour, at the state machine's pace. */
const MAX_POLLS = 120;

// SageMaker gives both of these as a ValidationException, so only the message tells them from a bad request.
const isMissing = (error: Error): boolean => /could not find/i.test(error.message);
const isDuplicate = (error: Error): boolean => /already exist/i.test(error.message);

/** A deployment's serverless endpoints. Each method looks at what is there and takes the next step, so it can be repeated. */
export class Endpoints {
  constructor(
    private readonly store: S3Store,
    private readonly settings: EndpointSettings,
    private readonly sagemaker = new SageMakerClient({ maxAttempts: 8 }),
  ) {}

  /** The old model answers until SageMaker has switched to the new, and is removed only then. */
  async advance(rollout: Rollout): Promise<Rollout> {
    const EndpointName = endpointName(this.settings.deployment, rollout.slot);
    const EndpointConfigName = `${EndpointName}-${digestOf([rollout.model_id, this.settings])}`;
    const waiting = { ...rollout, ready: false, polls: (rollout.polls ?? 0) + 1 };
    const endpoint = await this.describe(EndpointName);
    const status = endpoint?.EndpointStatus;

    if (status === 'InService' && endpoint?.EndpointConfigName === EndpointConfigName) {
      await this.removeVersions(EndpointName, EndpointConfigName);
      return { ...rollout, ready: true };
    }
    if (isChanging(endpoint)) {
      if (waiting.polls > MAX_POLLS) throw new Error(`The endpoint ${EndpointName} is still ${status} after an hour.`);
      return waiting;
    }
    if (rollout.requested) {
      const kept = status === 'InService' ? ' It still serves its earlier model.' : '';
      const cause = endpoint?.FailureReason ?? 'SageMaker gave no reason.';
      throw new Error(`The endpoint ${EndpointName} did not take ${rollout.model_id}: ${cause}${kept}`);
    }
    if (endpoint && status !== 'InService') {
      // A failed endpoint cannot be updated.
      await this.sagemaker.send(new DeleteEndpointCommand({ EndpointName }));
      return waiting;
    }
    await this.createVersion(EndpointConfigName, rollout);
    if (endpoint) await this.sagemaker.send(new UpdateEndpointCommand({ EndpointName, EndpointConfigName }));
    else await this.sagemaker.send(new CreateEndpointCommand({ EndpointName, EndpointConfigName }));
    return { ...waiting, requested: true };
  }

  /** Removes a slot's endpoint with its configurations and models. False while a change under way prevents that. */
  async remove(slot: Slot): Promise<boolean> {
    const EndpointName = endpointName(this.settings.deployment, slot);
    const endpoint = await this.describe(EndpointName);
    if (isChanging(endpoint)) return false;
    if (endpoint) {
      await this.sagemaker.send(new DeleteEndpointCommand({ EndpointName }));
      // Deleting takes time and needs the serving role, which goes once this says true.
      if (await this.describe(EndpointName)) return false;
    }
    await this.removeVersions(EndpointName, null);
    return true;
  }

  private describe(EndpointName: string): Promise<DescribeEndpointOutput | null> {
    return orNull(this.sagemaker.send(new DescribeEndpointCommand({ EndpointName })), isMissing);
  }

  /** A version is an archive, a model and an endpoint configuration that share a name. */
  private async createVersion(name: string, { model_id, archive }: Assignment): Promise<void> {
    const { store, sagemaker, settings } = this;
    const key = `${ENDPOINT_MODELS}${name}/model.tar.gz`;
    if (archive === undefined) await packModel(store, model_id, key);
    else await store.withFiles([archive], ([path]) => store.writeFile(key, (to) => copyFile(path, to)));

    const Image = archive === undefined ? settings.image : settings.blazingTextImage;
    const PrimaryContainer = { Image, ModelDataUrl: store.locate(key) };
    const model = new CreateModelCommand({ ModelName: name, ExecutionRoleArn: settings.roleArn, PrimaryContainer });
    await orNull(sagemaker.send(model), isDuplicate);
    const ServerlessConfig = { MemorySizeInMB: settings.memoryMegabytes, MaxConcurrency: settings.concurrency };
    const ProductionVariants = [{ VariantName: 'AllTraffic', ModelName: name, ServerlessConfig }];
    const config = new CreateEndpointConfigCommand({ EndpointConfigName: name, ProductionVariants });
    await orNull(sagemaker.send(config), isDuplicate);
  }

  private async removeVersions(endpoint: string, kept: string | null): Promise<void> {
    const paging = { client: this.sagemaker };
    const names = new Set<string | undefined>();
    for await (const page of paginateListEndpointConfigs(paging, { NameContains: endpoint })) {
      for (const config of page.EndpointConfigs ?? []) names.add(config.EndpointConfigName);
    }
    for await (const page of paginateListModels(paging, { NameContains: endpoint })) {
      for (const model of page.Models ?? []) names.add(model.ModelName);
    }
    const ours = new RegExp(`^${endpoint}-[0-9a-f]{20}$`);
    for (const name of names) {
      if (name === kept || !ours.test(name ?? '')) continue;
      await orNull(this.sagemaker.send(new DeleteEndpointConfigCommand({ EndpointConfigName: name })), isMissing);
      await orNull(this.sagemaker.send(new DeleteModelCommand({ ModelName: name })), isMissing);
      await this.store.remove(`${ENDPOINT_MODELS}${name}/`);
    }
  }
}

function isChanging(endpoint: DescribeEndpointOutput | null): boolean {
  return ['Creating', 'Updating', 'SystemUpdating', 'RollingBack', 'Deleting'].includes(endpoint?.EndpointStatus ?? '');
}
