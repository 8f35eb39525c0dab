import { environment, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { Endpoints, type Rollout } from '../lib/hosts/aws/models/endpoints';

const endpoints = new Endpoints(workspace(), JSON.parse(environment('ENDPOINT_SETTINGS')));

export const handler = stepHandler({ advance: ({ item }: { item: Rollout }) => endpoints.advance(item) });
