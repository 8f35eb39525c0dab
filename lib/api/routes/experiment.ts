import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { CHANGE_KINDS } from '../../experiments/serving';
import { VERDICTS } from '../../experiments/verdict';
import type { ObjectStore } from '../../workspace/ports';
import { experimentStatus, type Tallies } from '../../workspace/serving-store';
import { json } from './responses';

const standing = z
  .object({
    model_id: z.string(),
    predictions: z.int(),
    failures: z.int(),
    outcomes: z.int().openapi({ description: 'Predictions that have feedback.' }),
    correct: z.int(),
    accuracy: z.number().nullable(),
  })
  .openapi('Standing');

const test = z.object({
  id: z.string(),
  share: z.number(),
  max_days: z.number(),
  expected_accuracy: z.number(),
  started_at: z.string().nullable(),
  champion: standing,
  challenger: standing,
  difference: z
    .object({ low: z.number(), high: z.number() })
    .openapi({ description: "The always-valid 95% interval of the challenger's accuracy less the champion's." }),
  sample_ratio_p: z.number(),
  verdict: z.enum(VERDICTS),
  reason: z.string(),
});

const change = z.object({
  at: z.string(),
  kind: z.enum(CHANGE_KINDS),
  model_id: z.string(),
  champion: z.string().nullable(),
  reason: z.string(),
  request: z.string().optional(),
});

const status = z.object({
  champion: z.string().nullable(),
  test: test.nullable(),
  previous_champion: z.string().nullable(),
  history: z.array(change),
});

const experiment = createRoute({
  method: 'get',
  path: '/v1/experiment',
  operationId: 'getExperiment',
  summary: 'The split test so far, and the latest changes of champion',
  responses: { 200: json('`test` is null when none is running.', status) },
});

export function experimentRoutes(app: OpenAPIHono, store: ObjectStore, events: Tallies): void {
  app.openapi(experiment, async (context) => context.json(await experimentStatus(store, events), 200));
}
