import { neptuneClient } from '../lib/hosts/aws/graph/neptune';
import { NeptuneLoader } from '../lib/hosts/aws/graph/neptune-load';
import { environment, type RunEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';

const loader = new NeptuneLoader(workspace(), neptuneClient(environment('NEPTUNE_ENDPOINT')), {
  roleArn: environment('LOADER_ROLE_ARN'),
  region: environment('AWS_REGION'),
});

export const handler = stepHandler({ advance: ({ run_id }: RunEvent) => loader.advance(run_id) });
