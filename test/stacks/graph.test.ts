import validateDefinition from 'asl-validator';
import { App, Stack, Validations } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import { Chain, StateGraph, Succeed } from 'aws-cdk-lib/aws-stepfunctions';
import { AwsSolutionsChecks } from 'cdk-nag';
import { context } from '../../cdk.json';
import { parseDeploymentSettings } from '../../lib/hosts/aws/deployment/settings';
import { GraphStack, graphFunction } from '../../lib/stacks/graph-stack';
import { StorageStack } from '../../lib/stacks/storage-stack';
import { graphLoad } from '../../state-machines/graph-load';
import { temporaryFolder } from '../support/temporary';

const app = new App({ context, outdir: temporaryFolder() });
const settings = parseDeploymentSettings();
const { bucket, topic } = new StorageStack(app, 'storage', { settings });
const bundles = { lambdas: temporaryFolder(), container: temporaryFolder() };
const deployment = { settings, bundles, bucket, topic };
const stack = new GraphStack(app, 'graph', { deployment });
// Synth fails on any finding.
Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
const template = Template.fromStack(stack);

const ofType = (type) =>
  Object.entries(template.findResources(`AWS::${type}`)).map(([id, { Properties }]) => ({ id, ...Properties }));
const statementsOf = (role) => ofType('IAM::Policy').find(({ id }) => id.startsWith(role)).PolicyDocument.Statement;

test('Neptune is serverless and encrypted, and takes only signed calls', () => {
  expect(ofType('Neptune::DBCluster')).toMatchObject([
    { IamAuthEnabled: true, StorageEncrypted: true, ServerlessScalingConfiguration: { MinCapacity: 1 } },
  ]);
  expect(ofType('Neptune::DBInstance')).toMatchObject([{ DBInstanceClass: 'db.serverless' }]);
});

test('the network spans two zones, and its only way out is to the bucket', () => {
  const [endpoint] = ofType('EC2::VPCEndpoint');

  expect(ofType('Neptune::DBSubnetGroup')[0].SubnetIds).toHaveLength(2);
  expect(['NatGateway', 'InternetGateway', 'Route'].flatMap((type) => ofType(`EC2::${type}`))).toEqual([]);
  expect(endpoint).toMatchObject({ VpcEndpointType: 'Gateway', RouteTableIds: { length: 2 } });
  expect(JSON.stringify(endpoint.PolicyDocument.Statement[0].Resource)).toContain('Workspace');
});

test("only the two functions reach Neptune's port", () => {
  const [ingress, ...others] = ofType('EC2::SecurityGroupIngress');

  expect([ingress.FromPort, ingress.ToPort, others]).toEqual([8182, 8182, []]);
  expect(
    ofType('Lambda::Function').flatMap(({ VpcConfig }) => (VpcConfig ? [VpcConfig.SecurityGroupIds] : [])),
  ).toEqual([[ingress.SourceSecurityGroupId], [ingress.SourceSecurityGroupId]]);
});

test("the loader's role is the cluster's, and reads the load files", () => {
  const role = ofType('IAM::Role').find(({ id }) => id.startsWith('LoaderRole'));

  expect(role.AssumeRolePolicyDocument.Statement[0].Principal).toEqual({ Service: 'rds.amazonaws.com' });
  expect(ofType('Neptune::DBCluster')[0].AssociatedRoles).toEqual([{ RoleArn: { 'Fn::GetAtt': [role.id, 'Arn'] } }]);
  expect(JSON.stringify(statementsOf('LoaderRole')).match(/"\/[^"]*"/g)).toEqual(['"/runs/*/neptune/*"']);
});

test.each([
  ['QueryRole', ['ReadDataViaQuery']],
  [
    'LoadRole',
    [
      'DeleteDataViaQuery',
      'GetLoaderJobStatus',
      'ReadDataViaQuery',
      'ResetDatabase',
      'StartLoaderJob',
      'WriteDataViaQuery',
    ],
  ],
])('%s may only %j, on the resource id of the cluster', (role, actions) => {
  const { Action, Resource } = statementsOf(role).find(({ Action }) => String(Action).includes('neptune-db'));

  expect([Action].flat()).toEqual(actions.map((action) => `neptune-db:${action}`));
  expect(JSON.stringify(Resource)).toContain('ClusterResourceId');
});

test('the state machine polls the load until it is ready, then goes on', () => {
  const pipeline = new Stack(app, 'pipeline');
  const loader = graphFunction(pipeline, deployment, 'load');
  const { startState } = Chain.start(graphLoad(pipeline, loader)).next(new Succeed(pipeline, 'Done'));
  const definition = new StateGraph(startState, 'the load').toGraphJson() as never;
  const { StartAt, States } = definition as { StartAt: string; States: object };
  const choice = States[States[StartAt].Next];

  expect(States[choice.Default]).toMatchObject({ SecondsPath: '$.step.result.wait_seconds', Next: StartAt });
  expect(States[choice.Choices[0].Next].Next).toBe('Done');
  const { isValid, errorsText } = validateDefinition(
    JSON.parse(JSON.stringify(definition).replace(/\$\{Token.*?\}/g, 'aws')),
  );
  expect(isValid || errorsText()).toBe(true);
});
