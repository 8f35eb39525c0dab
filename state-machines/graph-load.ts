import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Chain, Choice, Condition, type IChainable, Pass, Wait, WaitTime } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import { lambdaStep, resultOf } from './steps';

/** Brings Neptune to the run's graph, and polls to the end; see lib/hosts/aws/graph/neptune-load.ts. */
export function graphLoad(scope: Construct, loader: IFunction): IChainable {
  const advance = lambdaStep(scope, 'graph: advance the load', loader, 'advance');
  const wait = new Wait(scope, 'graph: let Neptune work', { time: WaitTime.secondsPath(resultOf('wait_seconds')) });
  const loaded = new Pass(scope, 'graph: loaded');
  advance.next(
    new Choice(scope, 'graph: loaded?')
      .when(Condition.booleanEquals(resultOf('ready'), true), loaded)
      .otherwise(wait.next(advance)),
  );
  return Chain.custom(advance, [loaded], loaded);
}
