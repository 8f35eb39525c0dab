import type { Product } from '../../analysis/products/product';
import { meanStars, timelineOf } from '../../analysis/products/timeline';
import { Explainer, type ProductExplanation } from '../../analysis/topics/explainer';
import { type Examination, examine } from '../../detectors/examine';
import { TREND_DETECTORS } from '../../detectors/kinds';
import { indexOfHighest, range } from '../../support/numbers';
import { writeDocument } from '../../workspace/documents';
import type { ProductDigest } from '../../workspace/product-table';
import { PRODUCT_COLUMNS, productRow, productTableKey } from '../../workspace/product-table';
import { runKeys, stagedRows } from '../../workspace/run';
import type { ScoreRow } from '../../workspace/score-table';
import { SCORE_COLUMNS } from '../../workspace/score-table';
import type { ShardCandidates, ShardTrials } from '../../workspace/shard-documents';
import { writeTable } from '../../workspace/tables/stored-tables';
import type { MapStage, WorkerContext } from '../stage';
import { loadRunModels, type RunModels } from './run-models';
import { scanProducts } from './shard-products';

export const analyzeStage: MapStage<number, void> = {
  name: 'analyze',
  on: 'lambda-map',
  unit: 'reviews',
  plan: async ({ run }) => ({ items: Array.from(range(run.shards)), total: stagedRows(run.files) }),
  each: analyzeShard,
};

/** Scores every review of a shard and tests each of its products. */
async function analyzeShard(shard: number, { store, request, advance }: WorkerContext): Promise<void> {
  const { run_id: runId, settings } = request;
  const { seed, falseDiscoveryRate } = settings;
  const keys = runKeys(runId);
  const models = await loadRunModels(store, runId);
  const examiner = { judge: models.judge, tone: models.tone, seed, falseDiscoveryRate };
  const explainer = new Explainer(models);
  const trials: ShardTrials = {
    kinds: Object.fromEntries(TREND_DETECTORS.map(({ kind }) => [kind, { products: 0, weight: 0, hopeful: [] }])),
  };
  const candidates: ShardCandidates = { products: [] };

  await writeTable(store, productTableKey(runId, shard), PRODUCT_COLUMNS, (addProduct) =>
    writeTable(store, `${keys.table('scores')}${shard}.parquet`, SCORE_COLUMNS, (addScore) =>
      scanProducts(store, keys.shard(shard), advance, (products) => {
        const examinations = examine(products, examiner);
        const explanations = explainer.explain(products);
        products.forEach((product, i) => {
          for (const row of scoreRows(product, examinations[i], explanations[i], models)) addScore(row);
          const digest = digestOf(product, explanations[i]);
          if (product.reviews[0].product_id !== null) addProduct(productRow(digest));
          record(examinations[i], digest, trials, candidates);
        });
      }),
    ),
  );
  await writeDocument(store, keys.gathered(shard), explainer.result());
  await writeDocument(store, keys.candidates(shard), candidates);
  await writeDocument(store, keys.trials(shard), trials);
}

function record(
  { findings, trials }: Examination,
  digest: ProductDigest,
  { kinds }: ShardTrials,
  candidates: ShardCandidates,
): void {
  for (const { kind, p_value, weight, candidate } of trials) {
    kinds[kind].products++;
    kinds[kind].weight += weight;
    if (candidate) kinds[kind].hopeful.push({ id: candidate.subject.id, p_value, weight });
  }
  const hopeful = trials.filter((trial) => trial.candidate !== null);
  if (findings.length + hopeful.length > 0) candidates.products.push({ digest, findings, trials: hopeful });
}

function scoreRows(
  product: Product,
  { opinion }: Examination,
  { happiness, contradicting, topics }: ProductExplanation,
  { judge }: RunModels,
): ScoreRow[] {
  const { corpus } = product;
  return product.reviews.map(({ review_id, product_id }, review) => {
    const hasText = corpus.starts[review + 1] > corpus.starts[review];
    const probabilities = hasText && judge?.knowsCategories ? opinion?.probabilities[review] : undefined;
    const label = probabilities ? indexOfHighest(probabilities) : -1;
    return {
      review_id,
      product_id,
      predicted_category: judge?.classes[label] ?? null,
      category_probability: probabilities ? inMillionths(probabilities[label]) : null,
      positive_probability: hasText ? inMillionths(happiness[review]) : null,
      contradicts_stars: contradicting[review],
      topic: topics[review]?.id ?? null,
      topic_label: topics[review]?.label ?? null,
    };
  });
}

/** Further digits say nothing, and are slow to write. */
function inMillionths(probability: number): number {
  return Math.round(probability * 1e6) / 1e6;
}

function digestOf({ id, title, category, reviews }: Product, { digest }: ProductExplanation): ProductDigest {
  return {
    product_id: id,
    product_title: title,
    product_category: category,
    reviews: reviews.length,
    mean_stars: meanStars(reviews),
    timeline: timelineOf(reviews),
    ...digest,
  };
}
