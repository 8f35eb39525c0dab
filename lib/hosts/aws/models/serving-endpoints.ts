import type { ObjectStore } from '../../../workspace/ports';
import { readServing } from '../../../workspace/serving-store';
import type { Assignment } from './slots';

/** What each endpoint is to serve, and the challenger whose test may open once they all do. */
export interface ServingPlan {
  assignments: Assignment[];
  challenger: string | null;
}

export async function servingPlan(store: ObjectStore): Promise<ServingPlan> {
  const { category, sentiment, test } = await readServing(store);
  const challenger = test?.challenger ?? null;
  const models = Object.entries({ category, sentiment, challenger }) as [Assignment['slot'], string | null][];
  return { assignments: models.flatMap(([slot, model_id]) => (model_id ? { slot, model_id } : [])), challenger };
}
