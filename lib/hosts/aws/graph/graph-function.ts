import type { ProductGraph } from '../../../analysis/graph/questions';
import { messageOf } from '../../../support/errors';
import { openParquetGraph } from '../../../workspace/parquet-graph';
import type { ObjectStore } from '../../../workspace/ports';
import { isLoaded } from './neptune-load';

/** What the API sends to the function inside Neptune's network. */
export interface GraphQuestion {
  run_id: string;
  question: keyof ProductGraph;
  args: (string | number)[];
}

/** The function's side. Neptune answers only for the run that it holds whole; otherwise, or if it fails, Parquet does. */
export async function answerQuestion(
  store: ObjectStore,
  neptune: ProductGraph,
  { run_id, question, args }: GraphQuestion,
): Promise<unknown> {
  const ask = (graph: ProductGraph): Promise<unknown> => Reflect.apply(graph[question], graph, args);
  try {
    if (await isLoaded(store, run_id)) return await ask(neptune);
  } catch (error) {
    console.warn({ run_id, question, answered_from: 'parquet', error: messageOf(error) });
  }
  return ask(await openParquetGraph(store, run_id));
}

/** The API's side. `invoke` calls the function and gives its parsed answer. */
export function remoteGraph(run_id: string, invoke: (event: GraphQuestion) => Promise<unknown>): ProductGraph {
  const asking =
    (question: keyof ProductGraph) =>
    (...args: GraphQuestion['args']): Promise<never> =>
      invoke({ run_id, question, args }) as Promise<never>;
  return {
    similarProducts: asking('similarProducts'),
    recommendations: asking('recommendations'),
    neighbourhood: asking('neighbourhood'),
    disputedProducts: asking('disputedProducts'),
  };
}
