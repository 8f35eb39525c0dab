import { CfnOutput, Duration, RemovalPolicy, Stack, type StackProps } from 'aws-cdk-lib';
import type { Table } from 'aws-cdk-lib/aws-dynamodb';
import { CfnDatabase, CfnTable } from 'aws-cdk-lib/aws-glue';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import {
  BlockPublicAccess,
  Bucket,
  BucketEncryption,
  type CfnBucket,
  HttpMethods,
  type IBucket,
  StorageClass,
} from 'aws-cdk-lib/aws-s3';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Construct } from 'constructs';
import { type CatalogTable, FINDINGS_COLUMNS, FORMATS, REVIEWS_COLUMNS } from '../hosts/aws/catalog/athena-tables';
import type { DeploymentSettings } from '../hosts/aws/deployment/settings';
import { ATHENA_FINDINGS, SCRATCH, SCRATCH_DAYS, UPLOADS } from '../hosts/aws/storage/keys';
import { InputError } from '../support/errors';
import { runKeys } from '../workspace/run';
import { accept } from './access';
import { lastingTable } from './tables';

/** An upload that the next day's has replaced is an old version, and must outlast any spell of failing runs. */
const UNREAD_UPLOAD_DAYS = 30;
/** What runs make from the uploads. */
const DERIVED = ['runs/', 'staged/', 'collection/', 'models/', 'cases/', 'athena/'];

export interface OwnStorage {
  /** For the workspace alone, since runs remove what they no longer need. It is not changed; see docs/reference/aws-construct.md. */
  bucket?: IBucket;
  /** Encrypts the workspace, the tables and the graph. By default it is the key of `bucket`, if that has one. */
  encryptionKey?: IKey;
}

export interface StorageStackProps extends StackProps, OwnStorage {
  settings: DeploymentSettings;
  appUrl: string;
}

/** The workspace's bucket, its tables for Athena, the team's decisions, and the topic that people subscribe to. */
export class StorageStack extends Stack {
  readonly bucket: IBucket;
  readonly teamTable: Table;
  readonly topic: Topic;

  constructor(scope: Construct, id: string, { settings, appUrl, bucket, encryptionKey, ...props }: StorageStackProps) {
    super(scope, id, props);
    this.bucket = bucket ? this.adopted(bucket, encryptionKey) : this.workspace(settings, appUrl, encryptionKey);
    this.teamTable = lastingTable(this, 'Team', { partition: 'pk', sort: 'sk' }, this.bucket.encryptionKey);
    this.topic = this.messages(settings);

    const database = new CfnDatabase(this, 'Database', {
      catalogId: this.account,
      databaseInput: { name: settings.name, description: 'The current run of reviewops' },
    });
    const findings = this.bucket.s3UrlForObject(ATHENA_FINDINGS);
    this.table(database, { name: 'findings', location: findings, format: 'json', columns: FINDINGS_COLUMNS });
    // Empty until a release points it at a run (lib/hosts/aws/catalog/catalog.ts).
    const reviews = this.bucket.s3UrlForObject(runKeys('none').reviews);
    this.table(database, { name: 'reviews', location: reviews, format: 'parquet', columns: REVIEWS_COLUMNS });

    new CfnOutput(this, 'Bucket', { value: this.bucket.bucketName });
    new CfnOutput(this, 'TopicArn', { value: this.topic.topicArn });
  }

  private adopted(bucket: IBucket, encryptionKey?: IKey): IBucket {
    if (!encryptionKey || encryptionKey === bucket.encryptionKey) return bucket;
    if (bucket.encryptionKey)
      throw new InputError('The "bucket" has a key of its own, and a deployment uses one. Leave "encryptionKey" out.');
    return Bucket.fromBucketAttributes(this, 'Workspace', { bucketName: bucket.bucketName, encryptionKey });
  }

  private workspace({ oldVersionDays }: DeploymentSettings, appUrl: string, encryptionKey?: IKey): Bucket {
    const bucket = new Bucket(this, 'Workspace', {
      encryption: BucketEncryption.S3_MANAGED,
      ...(encryptionKey && { encryption: BucketEncryption.KMS, encryptionKey, bucketKeyEnabled: true }),
      // The page uploads by a presigned form.
      cors: [{ allowedOrigins: [appUrl], allowedMethods: [HttpMethods.POST], allowedHeaders: ['*'] }],
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      enforceSSL: true,
      versioned: true,
      removalPolicy: RemovalPolicy.RETAIN,
      // No rule expires runs/ by age, which would take the current run in a quiet month. Each run prunes the oldest.
      lifecycleRules: [
        {
          id: 'pruned-runs-and-old-versions',
          noncurrentVersionExpiration: Duration.days(Math.max(oldVersionDays, UNREAD_UPLOAD_DAYS)),
          expiredObjectDeleteMarker: true,
          abortIncompleteMultipartUploadAfter: Duration.days(2),
        },
        // Where two rules apply, the shorter one wins.
        ...(oldVersionDays < UNREAD_UPLOAD_DAYS ? DERIVED : []).map((prefix) => ({
          id: `old-versions-of-${prefix.slice(0, -1)}`,
          prefix,
          noncurrentVersionExpiration: Duration.days(oldVersionDays),
        })),
        {
          id: 'old-runs',
          prefix: 'runs/',
          transitions: [{ storageClass: StorageClass.INTELLIGENT_TIERING, transitionAfter: Duration.days(30) }],
        },
        {
          id: 'scratch',
          prefix: SCRATCH,
          expiration: Duration.days(SCRATCH_DAYS),
          noncurrentVersionExpiration: Duration.days(1),
        },
        { id: 'uploads', prefix: UPLOADS, expiration: Duration.days(1), noncurrentVersionExpiration: Duration.days(1) },
      ],
    });
    // The construct's own switch would add a custom resource, with a function and a role.
    (bucket.node.defaultChild as CfnBucket).notificationConfiguration = {
      eventBridgeConfiguration: { eventBridgeEnabled: true },
    };
    accept(bucket, 'S1', 'Versioning keeps each change. Who read what is for the CloudTrail of the account to record.');
    return bucket;
  }

  private messages({ email }: DeploymentSettings): Topic {
    const topic = new Topic(this, 'Messages', { enforceSSL: true });
    if (email) topic.addSubscription(new EmailSubscription(email));
    // A topic with a policy loses the default one, which lets alarms publish.
    topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
        actions: ['sns:Publish'],
        resources: [topic.topicArn],
        conditions: { StringEquals: { 'aws:SourceAccount': this.account } },
      }),
    );
    return topic;
  }

  private table(database: CfnDatabase, { name, location, format, columns }: CatalogTable): void {
    new CfnTable(this, `${name}Table`, {
      catalogId: this.account,
      databaseName: database.ref,
      tableInput: {
        name,
        tableType: 'EXTERNAL_TABLE',
        parameters: { classification: format },
        storageDescriptor: {
          location,
          columns: Object.entries(columns).map(([column, type]) => ({ name: column, type })),
          inputFormat: FORMATS[format].input,
          outputFormat: FORMATS[format].output,
          serdeInfo: { serializationLibrary: FORMATS[format].serde },
        },
      },
    });
  }
}
