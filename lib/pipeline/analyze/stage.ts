import type { Product } from '../../analysis/products/product';
import { meanStars, timelineOf } from '../../analysis/products/timeline';
import { Explainer, type ProductExplanation } from '../../analysis/topics/explainer';
import { type Examination, examine, type TrendKind, type TrendTrial } from '../../detectors/examine';
import type { Trial } from '../../detectors/false-discovery';
import { indexOfHighest } from '../../support/numbers';
import type { ProductDigest } from '../../web/report-data';
import { writeDocument } from '../../workspace/documents';
import type { Advance, ObjectStore } from '../../workspace/ports';
import { PRODUCT_COLUMNS, productRow, productTableKey } from '../../workspace/product-table';
import { runKeys } from '../../workspace/run';
import { writeTable } from '../../workspace/tables/stored-tables';
import { gatheredKey } from '../publish/explanations';
import type { RunSettings } from '../settings';
import { loadRunModels, type RunModels } from './run-models';
import { scanProducts } from './shard-products';

/** What false-discovery control needs of a shard: small, so that all shards' can be held at once. */
export interface ShardTrials {
  kinds: Record<TrendKind, { products: number; weight: number; hopeful: (Trial & { id: string })[] }>;
}

/** The products of a shard that have, or may have, a finding. */
export interface ShardCandidates {
  products: { digest: ProductDigest; findings: Examination['findings']; trials: TrendTrial[] }[];
}

/** `tables/scores/`: what the models make of each review. */
export const SCORE_COLUMNS = {
  review_id: 'VARCHAR',
  product_id: 'VARCHAR',
  predicted_category: 'VARCHAR',
  category_probability: 'DOUBLE',
  positive_probability: 'DOUBLE',
  contradicts_stars: 'BOOLEAN',
  topic: 'VARCHAR',
  topic_label: 'VARCHAR',
} as const;

type ScoreRow = Record<keyof typeof SCORE_COLUMNS, string | number | boolean | null>;

/** Scores every review of a shard and tests each of its products. */
export async function analyzeShard(
  store: ObjectStore,
  runId: string,
  { seed, falseDiscoveryRate }: RunSettings,
  shard: number,
  advance: Advance = () => {},
): Promise<void> {
  const keys = runKeys(runId);
  const models = await loadRunModels(store, runId);
  const examiner = { judge: models.judge, tone: models.tone, seed, falseDiscoveryRate };
  const explainer = new Explainer(models);
  const untested = (): ShardTrials['kinds'][TrendKind] => ({ products: 0, weight: 0, hopeful: [] });
  const trials: ShardTrials = { kinds: { rating_decline: untested(), language_shift: untested() } };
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
  await writeDocument(store, gatheredKey(runId, shard), explainer.result());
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
    if (candidate) kinds[kind].hopeful.push({ id: candidate.id, p_value, weight });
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
