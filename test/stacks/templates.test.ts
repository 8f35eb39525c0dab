import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import validateDefinition from 'asl-validator';
import { STAGE_NAMES } from '../../lib/pipeline/stages';
import { temporaryFolder } from '../support/temporary';
import { isAllowed } from './permissions';
import { arn, resolveTemplates } from './resolve';
import { synth } from './synth';

const SETTINGS = {
  email: 'ops@example.com',
  run: { seed: 5 },
  searchGigabytes: 3,
  oldVersionDays: 3,
  alertsSecret: 'webhooks',
  requireMfa: true,
  oidc: { issuer: 'https://login.example.com', clientId: 'reviews', clientSecret: 'login' },
};

// Synth takes seconds, so all assertions on the templates share this one. It fails on any finding of cdk-nag.
const noEncoder = { REVIEWOPS_ENCODER: '', REVIEWOPS_CACHE: temporaryFolder() };
const { templates, assetOf, stderr, outdir } = synth(SETTINGS, undefined, noEncoder);
const deployed = resolveTemplates(templates);
const { ofType, named } = deployed;
const bucket = named('S3::Bucket', 'Workspace');
const functionOf = (entry) => ofType('Lambda::Function').find(({ Handler }) => Handler === `${entry}.handler`);
const definition = JSON.parse(
  ofType('StepFunctions::StateMachine').find(({ name }) => name === 'reviewops-pipeline').DefinitionString,
);
const states = Object.entries(definition.States);

describe('the bucket', () => {
  test('is encrypted, private, versioned and outlives the stack', () => {
    expect(bucket).toMatchObject({
      BucketEncryption: {
        ServerSideEncryptionConfiguration: [{ ServerSideEncryptionByDefault: { SSEAlgorithm: 'AES256' } }],
      },
      VersioningConfiguration: { Status: 'Enabled' },
      DeletionPolicy: 'Retain',
    });
    expect(Object.values(bucket.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
  });

  test('refuses plain HTTP', () => {
    expect(named('S3::BucketPolicy', 'Workspace').PolicyDocument.Statement).toContainEqual(
      expect.objectContaining({ Effect: 'Deny', Condition: { Bool: { 'aws:SecureTransport': 'false' } } }),
    );
  });

  test('expires only scratch files and uploads that nobody added by age, so never the current run', () => {
    const expiring = bucket.LifecycleConfiguration.Rules.filter((rule) => rule.ExpirationInDays);

    expect(expiring.map(({ Prefix }) => Prefix)).toEqual(['scratch/', 'uploads/']);
  });

  test('keeps a replaced upload for a month, however soon the old versions of results go', () => {
    const daysFor = (key) =>
      Math.min(
        ...bucket.LifecycleConfiguration.Rules.filter(({ Prefix = '' }) => key.startsWith(Prefix)).map(
          (rule) => rule.NoncurrentVersionExpiration?.NoncurrentDays ?? Infinity,
        ),
      );

    expect(['incoming/a.csv', 'runs/r/findings.jsonl'].map(daysFor)).toEqual([30, 3]);
  });
});

describe('the state machine', () => {
  test('is valid JSONPath ASL', () => {
    const { isValid, errorsText } = validateDefinition(definition);

    expect(isValid || errorsText()).toBe(true);
    expect(JSON.stringify(definition)).not.toContain('JSONata');
  });

  test('has every stage', () => {
    expect(states.map(([name]) => name.split(':')[0])).toEqual(expect.arrayContaining(STAGE_NAMES));
  });

  test('retries every task, and hands every failure to the one state that reports it', () => {
    const working = states.filter(
      ([name, { Type }]) => ['Task', 'Map'].includes(Type) && name !== 'Report the failure',
    );

    expect(working.length).toBeGreaterThan(STAGE_NAMES.length);
    for (const [, { Catch }] of working) {
      expect(Catch.at(-1)).toEqual({
        ErrorEquals: ['States.ALL'],
        ResultPath: '$.failure',
        Next: 'Report the failure',
      });
    }
    const inMaps = states.flatMap(([, { ItemProcessor }]) => Object.entries(ItemProcessor?.States ?? {}));
    for (const [name, { Type, Retry }] of [...working, ...inMaps]) {
      if (Type === 'Task') expect([name, Retry?.[0].BackoffRate]).toEqual([name, 2]);
    }
  });

  test.each(['ingest', 'count', 'sample', 'analyze'])('keeps the items and results of %s out of the state', (stage) => {
    expect(definition.States[`${stage}: map`]).toMatchObject({
      ItemProcessor: { ProcessorConfig: { Mode: 'DISTRIBUTED', ExecutionType: 'STANDARD' } },
      ItemReader: { Resource: 'arn:aws:states:::s3:getObject' },
      ResultWriter: { Resource: 'arn:aws:states:::s3:putObject' },
      ResultPath: null,
      MaxConcurrency: 6,
    });
  });

  test('trains on spot capacity', () => {
    expect(functionOf('training').Environment.Variables.SPOT_TRAINING).toBe('true');
  });
});

describe('the functions', () => {
  test('fit a new account, and log JSON', () => {
    for (const { MemorySize, ReservedConcurrentExecutions, LoggingConfig } of ofType('Lambda::Function')) {
      expect(MemorySize).toBeLessThanOrEqual(3008);
      expect(ReservedConcurrentExecutions).toBeUndefined();
      expect(LoggingConfig.LogFormat).toBe('JSON');
    }
  });

  test("come with DuckDB for Linux x64 and the report's assets", () => {
    const { Code, Architectures } = functionOf('stage');
    const binding = readFileSync(join(assetOf(Code.S3Key), 'node_modules/@duckdb/node-bindings-linux-x64/duckdb.node'));

    // ELF, for machine 62.
    expect([binding.toString('latin1', 1, 4), binding[18], Architectures]).toEqual(['ELF', 62, ['x86_64']]);
    expect(existsSync(join(assetOf(Code.S3Key), 'assets/report.js'))).toBe(true);
  });

  test('come without SQLite', () => {
    const folder = assetOf(functionOf('stage').Code.S3Key);
    const bundles = readdirSync(folder).filter((name) => name.endsWith('.js'));

    expect(bundles).toContain('api.js');
    expect(bundles.filter((name) => readFileSync(join(folder, name)).includes('@photostructure'))).toEqual([]);
  });

  test("get the deployment's run settings", () => {
    expect(JSON.parse(functionOf('begin').Environment.Variables.RUN_SETTINGS).seed).toBe(5);
  });
});

describe('the API', () => {
  test("takes only IAM, and on the page's routes only tokens with the app's scope", () => {
    const routes = ofType('ApiGatewayV2::Route').map((it) => [
      it.RouteKey,
      it.AuthorizationType,
      it.AuthorizationScopes,
    ]);

    expect(routes.sort()).toEqual(
      ['DELETE', 'GET', 'PATCH', 'POST', 'PUT'].flatMap((method) => [
        [`${method} /app/v1/{proxy+}`, 'JWT', ['reviewops/app']],
        [`${method} /{proxy+}`, 'AWS_IAM', undefined],
      ]),
    );
  });

  test('is throttled, and logs who called', () => {
    expect(ofType('ApiGatewayV2::Stage')).toMatchObject(
      [/claims\.email/, /userArn/].map((caller) => ({
        DefaultRouteSettings: { ThrottlingRateLimit: 20 },
        AccessLogSettings: { Format: expect.stringMatching(caller) },
      })),
    );
  });

  test('searches in a workgroup whose cap a query cannot lift', () => {
    expect(ofType('Athena::WorkGroup')).toMatchObject([
      {
        Name: functionOf('api').Environment.Variables.ATHENA_WORKGROUP,
        WorkGroupConfiguration: { BytesScannedCutoffPerQuery: 3e9, EnforceWorkGroupConfiguration: true },
      },
    ]);
  });

  test('has a valid split-test machine on a schedule, and new models are split-tested by default', () => {
    const machine = ofType('StepFunctions::StateMachine').find(({ name }) => name === 'reviewops-split-test');
    const { isValid, errorsText } = validateDefinition(JSON.parse(machine.DefinitionString));

    expect(isValid || errorsText()).toBe(true);
    expect(named('Events::Rule', 'Hourly').Targets[0].Arn).toBe(machine.Arn);
    expect(JSON.parse(functionOf('begin').Environment.Variables.RUN_SETTINGS).promotion).toBe('split-test');
  });
});

describe('the app', () => {
  const [client] = ofType('Cognito::UserPoolClient');

  test('lets nobody sign up, and can require a second factor', () => {
    expect(ofType('Cognito::UserPool')).toMatchObject([
      { AdminCreateUserConfig: { AllowAdminCreateUserOnly: true }, MfaConfiguration: 'ON', DeletionPolicy: 'Retain' },
    ]);
  });

  test('gets tokens by the code flow alone, at the address that the deploy prints', () => {
    const url = deployed.outputsOf('reviewops-web').AppUrl.Value;

    expect(client).toMatchObject({ AllowedOAuthFlows: ['code'], CallbackURLs: [`${url}/`] });
    expect(bucket.CorsConfiguration.CorsRules).toMatchObject([{ AllowedOrigins: [url], AllowedMethods: ['POST'] }]);
    for (const entry of ['api', 'notify']) expect(functionOf(entry).Environment.Variables.APP_URL).toBe(url);
  });

  test("signs in through the company's provider alone, whose secret is not in the template", () => {
    const [{ ProviderName, ProviderDetails }] = ofType('Cognito::UserPoolIdentityProvider');

    expect(client.SupportedIdentityProviders).toEqual([ProviderName]);
    expect(ProviderDetails.client_secret).toMatch(/^{{resolve:secretsmanager:login:/);
  });

  test('comes from a bucket that only CloudFront reads', () => {
    const grants = named('S3::BucketPolicy', 'Site').PolicyDocument.Statement.filter((it) => it.Effect === 'Allow');

    expect(grants).toMatchObject([{ Action: 's3:GetObject', Principal: { Service: 'cloudfront.amazonaws.com' } }]);
    expect(Object.values(named('S3::Bucket', 'Site').PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
  });

  test("keeps the team's decisions, and retries alerts", () => {
    expect(named('DynamoDB::Table', 'Team')).toMatchObject({
      name: functionOf('notify').Environment.Variables.TEAM_TABLE,
      DeletionPolicy: 'Retain',
      PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
    });
    expect(named('Events::Rule', 'NotifyRetry')).toMatchObject({
      ScheduleExpression: 'rate(5 minutes)',
      Targets: [{ Arn: functionOf('notify').Arn }],
    });
  });
});

test("with the graph off, Neptune's stack is still deployed, empty, after those that may import from it", () => {
  const { artifacts } = JSON.parse(readFileSync(join(outdir, 'manifest.json'), 'utf8'));
  const types = Object.values(templates['reviewops-graph'].Resources).map(({ Type }) => Type);

  expect(types).toEqual(['AWS::CloudFormation::WaitConditionHandle']);
  expect(artifacts['reviewops-graph'].dependencies).toContain('reviewops-api');
  expect(artifacts['reviewops-api'].dependencies).toContain('reviewops-pipeline');
});

describe('the roles', () => {
  const allowedTo = async (action, resource) => {
    const roles = ofType('IAM::Role').map(({ name }) => name);
    const verdicts = await Promise.all(roles.map((role) => isAllowed(deployed, role, { action, resource })));
    return roles.filter((_, i) => verdicts[i]).map((role) => role.replace(/Role.*/, ''));
  };

  test.each([
    ['s3:GetObject', `${bucket.Arn}/incoming/reviews.csv`, ['Ingest']],
    ['s3:PutObject', `${bucket.Arn}/incoming/reviews.csv`, []],
    ['s3:PutObject', `${bucket.Arn}/incoming/app/1/reviews.csv`, ['Api']],
    ['s3:PutObject', `${bucket.Arn}/uploads/reviews.csv`, ['Api']],
    ['secretsmanager:GetSecretValue', arn('secretsmanager', 'secret:webhooks-a1B2c3'), ['Notify']],
    ['secretsmanager:GetSecretValue', arn('secretsmanager', 'secret:webhooks-of-sales-a1B2c3'), []],
    ['s3:DeleteObject', `${bucket.Arn}/incoming/reviews.csv`, []],
    ['s3:PutObject', `${bucket.Arn}/current.json`, ['Publish']],
    ['s3:DeleteObjectVersion', `${bucket.Arn}/runs/1/findings.jsonl`, []],
    ['sagemaker:DeleteEndpoint', arn('sagemaker', 'endpoint/reviewops-of-another-team'), []],
  ])('%s on %s is for %j alone', async (action, resource, roles) => {
    expect(await allowedTo(action, resource)).toEqual(roles);
  });
});

test('Glue is pinned to the Spark that the tests run', () => {
  expect(ofType('Glue::Job').map(({ GlueVersion }) => GlueVersion)).toEqual(['5.1']);
  expect(readFileSync(join(__dirname, '../../requirements-dev.txt'), 'utf8')).toMatch(/^pyspark==3\.5\.6/m);
});

test('Athena has tables of reviews and findings', () => {
  expect(ofType('Glue::Table').map(({ TableInput }) => TableInput.Name)).toEqual(['findings', 'reviews']);
});

test('uploads that start no run end in a dead-letter queue, whose alarm reaches the subscriber', () => {
  const queue = ofType('SQS::Queue').find(({ Arn }) => Arn === ofType('Lambda::EventSourceMapping')[0].EventSourceArn);
  const watched = queue.RedrivePolicy.deadLetterTargetArn.split(':').at(-1);
  const alarm = ofType('CloudWatch::Alarm').find(({ Dimensions }) => Dimensions[0].Value === watched);

  expect(ofType('SNS::Subscription')).toMatchObject([{ TopicArn: alarm.AlarmActions[0], Endpoint: 'ops@example.com' }]);
  expect(ofType('CloudWatch::Dashboard')[0].DashboardBody).toContain(alarm.Arn);
});

test('with no network and an empty cache, synth warns that the deployment carries no encoder', () => {
  expect(stderr).toMatch(/Warning: The deployment will carry no english encoder.*HF_HUB_OFFLINE/);
  expect(functionOf('work').Environment.Variables.ENCODERS).toBe('[]');
});
