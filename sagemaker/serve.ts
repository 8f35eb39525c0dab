import { basename, join } from 'node:path';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { z } from 'zod';
import { Classifier } from '../lib/analysis/models/classifier';
import { Labeller } from '../lib/analysis/models/labeller';
import { predictionsOf } from '../lib/api/predictor';
import { FolderStore } from '../lib/hosts/local/storage/folder-store';
import { loadModel } from '../lib/workspace/model-store';

const text = z.string().nullable().default(null);
const requestSchema = z.object({ reviews: z.array(z.object({ review_headline: text, review_body: text })) });

/** Answers SageMaker's two routes with the one model in the model folder. */
export async function serveModel(root: string, port: number): Promise<void> {
  const store = new FolderStore(join(root, 'model'));
  const files = await store.list('models/');
  if (files.length !== 1) throw new Error(`${store.locate('models')} must hold one model, and holds ${files.length}.`);
  const model_id = basename(files[0].key, '.model');
  const model = new Classifier((await loadModel<'category' | 'sentiment'>(store, model_id)).classifier);
  const labeller = new Labeller({ model });

  const app = new Hono()
    .get('/ping', (context) => context.body(null))
    .post('/invocations', async (context) => {
      const { data, error } = requestSchema.safeParse(await context.req.json().catch(() => null));
      if (error) {
        const expected = 'Send JSON such as {"reviews": [{"review_headline": "...", "review_body": "..."}]}.';
        return context.json({ error: `${expected}\n${z.prettifyError(error)}` }, 400);
      }
      const { probabilities, ...described } = predictionsOf(model_id, labeller, data.reviews);
      return context.json({ ...described, probabilities: probabilities.map((row) => Array.from(row)) });
    });
  // SageMaker calls from outside the container, so by default this listens on every interface.
  serve({ fetch: app.fetch, port, hostname: process.env.BIND_HOST });
}
