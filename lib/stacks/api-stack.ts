import { CfnOutput, Duration, RemovalPolicy, Stack, type StackProps } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import { HttpApi, HttpMethod, HttpStage, LogGroupLogDestination } from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpIamAuthorizer } from 'aws-cdk-lib/aws-apigatewayv2-authorizers';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import { TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { AttributeType, BillingMode, Table } from 'aws-cdk-lib/aws-dynamodb';
import { Rule, RuleTargetInput, Schedule } from 'aws-cdk-lib/aws-events';
import { SfnStateMachine } from 'aws-cdk-lib/aws-events-targets';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { DefinitionBody, LogLevel, StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import { splitTestDefinition } from '../../state-machines/split-test';
import type { ApiOutputs } from '../hosts/aws/deployment/outputs';
import { EVENT_KEYS } from '../hosts/aws/experiments/dynamo-events';
import { CURRENT_KEY } from '../workspace/run';
import { SERVING_KEY } from '../workspace/serving-store';
import { accept } from './access';
import { type Deployment, Handler, logGroup } from './handler';
import type { ModelsStack } from './models-stack';

export interface ApiStackProps extends StackProps {
  deployment: Deployment;
  models: ModelsStack;
  /** The function that asks Neptune. Without it, graph questions are answered from Parquet. */
  graph?: IFunction;
}

/** No request body, and so no review, is logged. */
const ACCESS_LOG = {
  request_id: '$context.requestId',
  at: '$context.requestTime',
  caller: '$context.identity.userArn',
  address: '$context.identity.sourceIp',
  method: '$context.httpMethod',
  path: '$context.path',
  status: '$context.status',
  milliseconds: '$context.responseLatency',
  error: '$context.integrationErrorMessage',
};

/** The HTTP API, the predictions and feedback that it stores, and the state machine that acts on them. */
export class ApiStack extends Stack {
  constructor(scope: Construct, id: string, { deployment, models, graph, ...props }: ApiStackProps) {
    super(scope, id, props);
    const events = new Table(this, 'Events', {
      partitionKey: { name: EVENT_KEYS.partition, type: AttributeType.STRING },
      sortKey: { name: EVENT_KEYS.sort, type: AttributeType.STRING },
      billingMode: BillingMode.PAY_PER_REQUEST,
      pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
      removalPolicy: RemovalPolicy.RETAIN,
    });
    const handler = new Handler(this, 'Api', {
      deployment,
      entry: 'api',
      description: 'Answers the HTTP API',
      size: 'heavy',
      timeout: Duration.seconds(29),
      environment: { EVENTS_TABLE: events.tableName, ...(graph && { GRAPH_FUNCTION: graph.functionArn }) },
      read: ['runs/', SERVING_KEY, CURRENT_KEY],
    });
    handler.allow(
      ['GetItem', 'PutItem', 'UpdateItem', 'Query'].map((action) => `dynamodb:${action}`),
      [events.tableArn],
    );
    handler.allow(
      ['sagemaker:InvokeEndpoint'],
      (['category', 'challenger', 'sentiment'] as const).map((slot) => models.endpointArn(slot)),
    );

    if (graph) handler.allow(['lambda:InvokeFunction'], [graph.functionArn]);

    const outputs: ApiOutputs = {
      ApiUrl: this.gateway(deployment, handler.function).apiEndpoint,
      EventsTable: events.tableName,
      StateMachineArn: this.splitTest(deployment, models, events).stateMachineArn,
    };
    for (const [name, value] of Object.entries(outputs)) new CfnOutput(this, name, { value });
  }

  /** An HTTP API, since a REST API's access log needs a role that is set for the whole account. */
  private gateway({ settings, topic }: Deployment, handler: IFunction): HttpApi {
    const api = new HttpApi(this, 'Gateway', {
      apiName: settings.name,
      defaultAuthorizer: new HttpIamAuthorizer(),
      createDefaultStage: false,
    });
    api.addRoutes({
      path: '/{proxy+}',
      methods: [HttpMethod.GET, HttpMethod.POST],
      integration: new HttpLambdaIntegration('Handler', handler),
    });
    const stage = new HttpStage(this, 'Stage', {
      httpApi: api,
      autoDeploy: true,
      throttle: { rateLimit: settings.apiRequestsPerSecond, burstLimit: 2 * settings.apiRequestsPerSecond },
      accessLogSettings: {
        destination: new LogGroupLogDestination(logGroup(this, 'AccessLogs', `/aws/vendedlogs/api/${settings.name}`)),
        format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
      },
    });
    stage
      .metricServerError({ period: Duration.minutes(5), statistic: 'Average' })
      .createAlarm(this, 'ApiFailing', {
        alarmDescription: 'A tenth of the requests to the API have failed for 15 minutes. Read the log of Api.',
        threshold: 0.1,
        evaluationPeriods: 3,
        treatMissingData: TreatMissingData.NOT_BREACHING,
      })
      .addAlarmAction(new SnsAction(topic));
    return api;
  }

  private splitTest(deployment: Deployment, models: ModelsStack, events: Table): StateMachine {
    const { settings, topic } = deployment;
    const handler = new Handler(this, 'Verdict', {
      deployment,
      entry: 'split-test',
      description: 'Evaluates the split test, and promotes, retires or rolls back a category model',
      size: 'light',
      environment: { EVENTS_TABLE: events.tableName, TOPIC_ARN: topic.topicArn },
      read: [SERVING_KEY],
      write: [SERVING_KEY],
    });
    handler.allow(['dynamodb:Query'], [events.tableArn]);
    handler.allow(['sns:Publish'], [topic.topicArn]);

    const stateMachineName = `${settings.name}-split-test`;
    const machine = new StateMachine(this, 'SplitTest', {
      stateMachineName,
      definitionBody: DefinitionBody.fromChainable(splitTestDefinition(this, handler.function, models.endpoints)),
      timeout: Duration.hours(6),
      logs: {
        destination: logGroup(this, 'SplitTestLogs', `/aws/vendedlogs/states/${stateMachineName}`),
        level: LogLevel.ERROR,
      },
    });
    accept(machine, 'IAM5', "A function's versions are granted by prefix. Log delivery takes no resource.");
    accept(machine, 'SF1', 'The execution history has every event. The log keeps the errors for longer.');
    accept(machine, 'SF2', 'It has three steps, and its history has the time of each.');
    new Rule(this, 'Hourly', {
      description: 'Evaluates the split test',
      schedule: Schedule.rate(Duration.hours(1)),
      targets: [new SfnStateMachine(machine, { input: RuleTargetInput.fromObject({ action: 'evaluate' }) })],
    });
    return machine;
  }
}
