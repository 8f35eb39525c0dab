import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { InvokeEndpointCommand, SageMakerRuntimeClient } from '@aws-sdk/client-sagemaker-runtime';
import { DescribeExecutionCommand, SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { obtainEncoder } from '../../../lib/hosts/encoder/obtain';
import { findDocument, readDocument } from '../../../lib/workspace/documents';
import { CURRENT_KEY, runKeys } from '../../../lib/workspace/run';
import { resolveTemplates } from '../../stacks/resolve';
import { synth } from '../../stacks/synth';
import { CLI } from '../../support/cli';
import { HostedApp } from './app/hosted-app';
import { Athena } from './athena';
import { deploy } from './deploy';
import { Events } from './events';
import { Gateway } from './gateway';
import { Glue } from './glue';
import { Lambdas } from './lambda';
import { awsEnvironment, clientConfig, startMoto } from './moto';
import { standInForNeptune } from './neptune';
import { openUri, standInForSelect } from './s3';
import { SageMaker } from './sagemaker';

/** The synthesized stacks, deployed to an account that exists only on loopback. REHEARSAL_LOG=1 shows its logs. */
export class Rehearsal {
  seen = new Set();

  /** `root` is another built checkout to deploy. */
  async start(settings = {}, root = undefined) {
    if (settings.run?.encoder) await obtainEncoder(settings.run.encoder);
    this.assembly = synth(settings, root);
    const { templates, assetOf } = this.assembly;
    this.deployed = resolveTemplates(templates);
    this.gateway = new Gateway(this.deployed);
    await this.gateway.start();
    this.moto = await startMoto(this.gateway.endpoint);
    this.gateway.moto = this.moto.endpoint;
    this.lambdas = new Lambdas(this.gateway, assetOf);
    this.glue = new Glue(this.gateway, assetOf);
    this.sagemaker = new SageMaker(this.gateway, assetOf);
    this.events = new Events(this.gateway, this.lambdas);
    this.athena = new Athena(this.gateway);
    standInForSelect(this.gateway);
    this.neptune = await standInForNeptune(this.gateway);
    this.app = await new HostedApp(this).start();
    await deploy(this.gateway, assetOf);
    await this.events.deploy();
    this.store = openUri(this.moto.endpoint, `s3://${this.deployed.named('S3::Bucket', 'Workspace').name}`).store;
  }

  stop() {
    for (const part of [this.app, this.lambdas, this.sagemaker, this.neptune, this.gateway, this.moto]) part?.stop();
  }

  /** Forgets the calls and intercepts of the last scenario, and gives its faults. */
  async nextScenario() {
    await this.neptune?.checkCalls();
    const { faults } = this.gateway;
    Object.assign(this.gateway, { calls: [], faults: [], intercepts: {} });
    return faults;
  }

  client(Client) {
    return new Client(clientConfig(this.gateway.endpoint));
  }

  /** The inputs of the scenario's calls of one action. */
  calls(action) {
    return this.gateway.calls.filter((call) => call.action === action).map(({ input }) => input);
  }

  /** Has `act` see the next few items of one step, before their function does. Gives how many of those are left. */
  onStep(step, times, act) {
    let left = times;
    const others = this.gateway.intercepts['lambda:InvokeFunction'];
    this.gateway.intercepts['lambda:InvokeFunction'] = (call) => {
      const event = JSON.parse(call.input.body);
      return event.step === step && 'item' in event && left-- > 0 ? act(event) : others?.(call);
    };
    return () => left;
  }

  /** Starts a state machine as its console would. */
  async execute(input = {}, machine = 'pipeline') {
    const { Arn } = this.deployed.ofType('StepFunctions::StateMachine').find(({ name }) => name.endsWith(machine));
    const start = new StartExecutionCommand({ stateMachineArn: Arn, name: randomUUID(), input: JSON.stringify(input) });
    return (await this.client(SFNClient).send(start)).executionArn;
  }

  /** Delivers events until nothing is queued or running. Gives the executions that no earlier call has given. */
  async settle() {
    while (await this.events.deliver()) await sleep(1000);
    const fresh = (await this.events.executions()).filter(({ executionArn }) => !this.seen.has(executionArn));
    for (const { executionArn } of fresh) this.seen.add(executionArn);
    return Promise.all(fresh.map((it) => this.client(SFNClient).send(new DescribeExecutionCommand(it))));
  }

  async currentRunId() {
    return (await findDocument(this.store, CURRENT_KEY))?.run_id;
  }

  /** Settles, and gives how each of those executions ended. */
  async outcomes() {
    return (await this.settle()).map(({ status, cause }) => cause ?? status);
  }

  async summary() {
    return readDocument(this.store, runKeys(await this.currentRunId()).summary);
  }

  /** The id of the model that the category endpoint answers with. */
  async servedModel() {
    const request = { EndpointName: 'reviewops-category', Body: '{"reviews":[{"review_body":"A good book."}]}' };
    const { Body } = await this.client(SageMakerRuntimeClient).send(new InvokeEndpointCommand(request));
    return JSON.parse(Body.transformToString()).model_id;
  }

  /** Runs the built command line against this account, without blocking the gateway. */
  reviewops(...args) {
    return new Promise((resolve) =>
      execFile(
        process.execPath,
        [CLI, ...args],
        { env: awsEnvironment(this.gateway.endpoint) },
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );
  }
}

/** A rehearsal for the tests of a file. Any call that a role's policy does not allow fails the test that made it. */
export function useRehearsal(settings) {
  const rehearsal = new Rehearsal();
  jest.setTimeout(60 * 60_000);
  beforeAll(() => rehearsal.start(settings));
  afterEach(async () => expect(await rehearsal.nextScenario()).toEqual([]));
  afterAll(() => rehearsal.stop());
  return rehearsal;
}
