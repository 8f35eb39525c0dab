import { Duration } from 'aws-cdk-lib';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Choice, Condition, JsonPath, Map as MapState, Succeed, Wait, WaitTime } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import { lambdaStep, resultOf } from './steps';

/**
 * Gives each slot the model that the last step's `assignments` name (lib/hosts/aws/models/slots.ts), and waits until it serves it.
 * One at a time, to stay within the account's serverless concurrency while an old and a new model overlap.
 */
export function rollOut(scope: Construct, stage: string, endpoints: IFunction): MapState {
  const advance = lambdaStep(scope, `${stage}: advance the endpoint`, endpoints, 'advance', {
    item: JsonPath.objectAt('$.step.result'),
  });
  const wait = new Wait(scope, `${stage}: let the endpoint change`, { time: WaitTime.duration(Duration.seconds(30)) });
  advance.next(
    new Choice(scope, `${stage}: in service?`)
      .when(Condition.booleanEquals(resultOf('ready'), true), new Succeed(scope, `${stage}: in service`))
      .otherwise(wait.next(advance)),
  );
  return new MapState(scope, `${stage}: each endpoint`, {
    itemsPath: resultOf('assignments'),
    itemSelector: { step: { result: JsonPath.objectAt('$$.Map.Item.Value') } },
    maxConcurrency: 1,
    resultPath: JsonPath.DISCARD,
  }).itemProcessor(advance);
}
