import { answerQuestion, type GraphQuestion } from '../lib/hosts/aws/graph/graph-function';
import { neptuneClient, neptuneGraph } from '../lib/hosts/aws/graph/neptune';
import { environment, workspace } from '../lib/hosts/aws/lambda';

const neptune = neptuneGraph(neptuneClient(environment('NEPTUNE_ENDPOINT')));

export const handler = (event: GraphQuestion): Promise<unknown> => answerQuestion(workspace(), neptune, event);
