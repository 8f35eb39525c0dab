import { Duration } from 'aws-cdk-lib';
import { Rule } from 'aws-cdk-lib/aws-events';
import { SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import type { IStateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { INCOMING, TURN_KEY } from '../hosts/aws/storage/keys';
import { type Deployment, Handler } from './handler';
import { executionsArn } from './pipeline-handlers';

/** Starts a run when files arrive: S3, EventBridge, a queue, and a function that asks for one run for them all. */
export class UploadTrigger extends Construct {
  readonly queue: Queue;
  readonly deadLetters: Queue;
  readonly dispatch: Handler;

  constructor(scope: Construct, id: string, deployment: Deployment, pipeline: IStateMachine) {
    super(scope, id);
    const secured = { enforceSSL: true, encryption: QueueEncryption.SQS_MANAGED };
    this.deadLetters = new Queue(this, 'DeadLetters', { ...secured, retentionPeriod: Duration.days(14) });
    this.queue = new Queue(this, 'Queue', {
      ...secured,
      // Six times the function's time limit, and the batching window, as Lambda advises.
      visibilityTimeout: Duration.seconds(6 * 60 + 20),
      deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: 10 },
    });
    new Rule(this, 'Rule', {
      description: 'A file arrived in incoming/',
      eventPattern: {
        source: ['aws.s3'],
        detailType: ['Object Created'],
        detail: { bucket: { name: [deployment.bucket.bucketName] }, object: { key: [{ prefix: INCOMING }] } },
      },
      targets: [new SqsQueue(this.queue, { deadLetterQueue: this.deadLetters })],
    });

    this.dispatch = new Handler(this, 'Dispatch', {
      deployment,
      entry: 'dispatch',
      description: 'Makes sure that a run will cover the uploads',
      size: 'light',
      timeout: Duration.minutes(1),
      environment: { STATE_MACHINE_ARN: pipeline.stateMachineArn },
      read: [TURN_KEY],
    });
    this.dispatch.allow(['states:StartExecution'], [pipeline.stateMachineArn]);
    this.dispatch.allow(['states:DescribeExecution'], [executionsArn(this, deployment)]);
    this.dispatch.function.addEventSource(
      new SqsEventSource(this.queue, { batchSize: 1000, maxBatchingWindow: Duration.seconds(20), maxConcurrency: 2 }),
    );
  }
}
