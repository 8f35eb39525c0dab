import {
  Annotations,
  CfnWaitConditionHandle,
  CustomResource,
  Duration,
  RemovalPolicy,
  Stack,
  type StackProps,
} from 'aws-cdk-lib';
import { GatewayVpcEndpointAwsService, Port, SecurityGroup, SubnetType, Vpc } from 'aws-cdk-lib/aws-ec2';
import { AnyPrincipal, PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { type CfnFunction, type IFunction, Function as LambdaFunction } from 'aws-cdk-lib/aws-lambda';
import { CfnDBCluster, CfnDBInstance, CfnDBSubnetGroup } from 'aws-cdk-lib/aws-neptune';
import type { Construct } from 'constructs';
import { GRAPH_KEY } from '../hosts/aws/graph/neptune-load';
import { loadFilesPrefix, stalePrefix } from '../pipeline/aggregate/graph';
import { CURRENT_KEY, runKeys } from '../workspace/run';
import { accept, allow, grantKey } from './access';
import { type Deployment, Handler, type HandlerProps } from './handler';

const ENGINE_VERSION = '1.4.8.0';
const PORT = 8182;

/** In Neptune capacity units, of 2 GiB each. It never scales to zero. */
const CAPACITY = { minCapacity: 1, maxCapacity: 32 };

/** What Lambda needs to join a network. It checks them against `*` when the function is made. */
const NETWORK_ACTIONS = [
  'ec2:CreateNetworkInterface',
  'ec2:DeleteNetworkInterface',
  'ec2:DescribeNetworkInterfaces',
  'ec2:DescribeSubnets',
  'ec2:AssignPrivateIpAddresses',
  'ec2:UnassignPrivateIpAddresses',
];

type GraphJob = 'load' | 'query';

const functionName = ({ settings }: Deployment, job: GraphJob): string => `${settings.name}-graph-${job}`;

/** By name, since a stack that imported it would keep Neptune's from being emptied or destroyed. */
export const graphFunction = (scope: Construct, deployment: Deployment, job: GraphJob): IFunction =>
  LambdaFunction.fromFunctionName(scope, 'GraphFunction', functionName(deployment, job));

/** Neptune Serverless in a network whose only way out is to the workspace's bucket, and the two functions inside it. */
export class GraphStack extends Stack {
  private readonly deployment: Deployment;
  private readonly vpc: Vpc;
  private readonly callers: SecurityGroup;
  private readonly cluster: CfnDBCluster;

  constructor(scope: Construct, id: string, { deployment, ...props }: StackProps & { deployment: Deployment }) {
    super(scope, id, props);
    Annotations.of(this).addInfo('Neptune costs over $100 a month, also when idle. See docs/methods/graph.md.');
    this.deployment = deployment;
    this.vpc = this.network();
    this.callers = new SecurityGroup(this, 'Callers', { vpc: this.vpc, description: 'Functions that call Neptune' });
    const loaderRole = this.loaderRole();
    this.cluster = this.neptune(loaderRole);
    this.forgetWithCluster();

    const loader = this.caller(
      'Load',
      [
        'ReadDataViaQuery',
        'ResetDatabase',
        'WriteDataViaQuery',
        'DeleteDataViaQuery',
        'StartLoaderJob',
        'GetLoaderJobStatus',
      ],
      {
        entry: 'graph-load',
        functionName: functionName(deployment, 'load'),
        description: "Brings Neptune's graph to the current run's",
        environment: { LOADER_ROLE_ARN: loaderRole.roleArn },
        read: [GRAPH_KEY, CURRENT_KEY, runKeys('*').run, runKeys('*').plan, stalePrefix('*')],
        write: [GRAPH_KEY],
        remove: [GRAPH_KEY],
      },
    );
    const runs = runKeys('*');
    const questions = this.caller('Query', ['ReadDataViaQuery'], {
      entry: 'graph-query',
      functionName: functionName(deployment, 'query'),
      description: 'Answers a question about the product graph',
      timeout: Duration.seconds(25),
      read: [GRAPH_KEY, runs.run, runs.plan, runs.table('graph_*'), runs.overlay('graph_*')],
    });
    // Released outputs, though no stack of ours imports them.
    for (const { functionArn } of [loader, questions]) this.exportValue(functionArn);
  }

  private network(): Vpc {
    const { bucket } = this.deployment;
    const vpc = new Vpc(this, 'Network', {
      maxAzs: 2,
      natGateways: 0,
      subnetConfiguration: [{ name: 'Isolated', subnetType: SubnetType.PRIVATE_ISOLATED }],
    });
    vpc.addGatewayEndpoint('S3', { service: GatewayVpcEndpointAwsService.S3 }).addToPolicy(
      new PolicyStatement({
        principals: [new AnyPrincipal()],
        actions: ['s3:*'],
        resources: [bucket.bucketArn, bucket.arnForObjects('*')],
      }),
    );
    accept(vpc, 'VPC7', 'It has no route out but to one bucket, and holds only Neptune and two functions.');
    return vpc;
  }

  private loaderRole(): Role {
    const { bucket } = this.deployment;
    const role = new Role(this, 'LoaderRole', { assumedBy: new ServicePrincipal('rds.amazonaws.com') });
    allow(role, ['s3:Get*', 's3:List*'], [bucket.bucketArn, bucket.arnForObjects(`${loadFilesPrefix('*')}*`)]);
    grantKey(role, bucket, { read: [loadFilesPrefix('*')] });
    accept(role, 'IAM5', "The actions are those that Neptune's guide asks for, on the load files of any run.");
    return role;
  }

  private neptune(loaderRole: Role): CfnDBCluster {
    const { vpc } = this;
    const group = new SecurityGroup(this, 'Database', { vpc, description: 'Neptune' });
    group.addIngressRule(this.callers, Port.tcp(PORT));
    const subnets = new CfnDBSubnetGroup(this, 'Subnets', {
      dbSubnetGroupDescription: 'The isolated subnets of the product graph',
      subnetIds: vpc.isolatedSubnets.map(({ subnetId }) => subnetId),
    });
    const cluster = new CfnDBCluster(this, 'Cluster', {
      engineVersion: ENGINE_VERSION,
      serverlessScalingConfiguration: CAPACITY,
      iamAuthEnabled: true,
      storageEncrypted: true,
      kmsKeyId: this.deployment.bucket.encryptionKey?.keyArn,
      dbSubnetGroupName: subnets.ref,
      vpcSecurityGroupIds: [group.securityGroupId],
      associatedRoles: [{ roleArn: loaderRole.roleArn }],
      backupRetentionPeriod: 1,
    });
    // A run can rebuild the graph from S3, so a snapshot would only cost money.
    cluster.applyRemovalPolicy(RemovalPolicy.DESTROY);
    accept(cluster, 'N3', 'A run can rebuild the graph from S3.');
    new CfnDBInstance(this, 'Instance', {
      dbClusterIdentifier: cluster.ref,
      dbInstanceClass: 'db.serverless',
      autoMinorVersionUpgrade: true,
    });
    return cluster;
  }

  private forgetWithCluster(): void {
    const handler = new Handler(this, 'Forget', {
      deployment: this.deployment,
      entry: 'forget-graph',
      description: 'Removes the record of what Neptune holds, when the cluster goes',
      size: 'light',
      remove: [GRAPH_KEY],
    });
    new CustomResource(this, 'Record', {
      serviceToken: handler.function.functionArn,
      properties: { Cluster: this.cluster.attrClusterResourceId },
    }).node.addDependency(handler);
  }

  private caller(id: string, actions: string[], props: Omit<HandlerProps, 'deployment' | 'size'>): IFunction {
    const { deployment, cluster, vpc, callers } = this;
    const environment = { ...props.environment, NEPTUNE_ENDPOINT: `https://${cluster.attrEndpoint}:${PORT}` };
    const handler = new Handler(this, id, { ...props, deployment, size: 'light', environment });
    (handler.function.node.defaultChild as CfnFunction).vpcConfig = {
      subnetIds: vpc.isolatedSubnets.map(({ subnetId }) => subnetId),
      securityGroupIds: [callers.securityGroupId],
    };
    handler.allow(NETWORK_ACTIONS, ['*']);
    handler.allow(
      actions.map((action) => `neptune-db:${action}`),
      [this.formatArn({ service: 'neptune-db', resource: cluster.attrClusterResourceId, resourceName: '*' })],
    );
    return handler.function;
  }
}

/** The same stack with `graph` off. The CDK leaves alone a stack that its app no longer names, and Neptune would bill on. */
export class NoGraphStack extends Stack {
  constructor(scope: Construct, id: string, props: StackProps) {
    super(scope, id, props);
    // A template needs a resource, and this one is free.
    new CfnWaitConditionHandle(this, 'Nothing');
  }
}
