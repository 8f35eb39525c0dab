import { statSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../lib/support/collections';
import { sum } from '../../lib/support/numbers';
import { allReviews } from '../catalog';
import { recombine } from '../recombine';
import { split } from '../split';
import { runOnSpark } from './spark';
import type { RunCost, Spark } from './stage-costs';
import { costOfRun } from './stage-costs';

export const FULL_SIZE = 150_000_000;
export const DAILY = 50_000;

/** At full size, the encoder's budget is one sentence for so many reviews. */
const REVIEWS_PER_SENTENCE = 20;

/** A first run on generated reviews, without the encoder and with the SQL on Spark, and then a day's share on top. */
export interface SparkSize {
  reviews: number;
  textMegabytes: number;
  first: RunCost;
  day: RunCost;
}

/** bench/aws/rates.json */
export interface Rates {
  machine: string;
  spark: [smaller: SparkSize, larger: SparkSize];
  /** The catalog's real reviews with the encoder, on DuckDB: a first run, and an add of the latest hundredth. */
  encoded: RunCost;
  encodedDay: RunCost;
  /** Of the catalog: a number of reviews, and how many products have it. */
  productSizes: [reviews: number, products: number][];
}

export async function sparkRates(catalog: string, scratch: string, reviews: number): Promise<SparkSize> {
  const workspace = join(scratch, String(reviews));
  await recombine(catalog, `${workspace}.tsv`, reviews);
  const [history, day] = await split(
    `${workspace}.tsv`,
    workspace,
    [Math.ceil((reviews * DAILY) / FULL_SIZE)],
    'random',
  );
  const spark: Spark = (store, job) => runOnSpark(store, job, reviews / FULL_SIZE);
  return {
    reviews,
    textMegabytes: statSync(history).size / 2 ** 20,
    first: await costOfRun(workspace, history, { encoder: 'none' }, spark),
    day: await costOfRun(workspace, day, { encoder: 'none' }, spark),
  };
}

export async function encoderRates(
  catalog: string,
  scratch: string,
): Promise<Pick<Rates, 'encoded' | 'encodedDay' | 'productSizes'>> {
  const sizes = Array.from(groupBy(await allReviews(catalog), (it) => it.product_id).values(), ({ length }) => length);
  const reviews = sum(sizes);
  const workspace = join(scratch, 'encoded');
  const [history, day] = await split(catalog, workspace, [Math.ceil(reviews / 100)], 'latest');
  const options = { encoder: 'english', encoderBudget: Math.round(reviews / REVIEWS_PER_SENTENCE) };
  return {
    encoded: await costOfRun(workspace, history, options),
    encodedDay: await costOfRun(workspace, day, options),
    productSizes: Array.from(groupBy(sizes, Number), ([size, { length }]) => [size, length]),
  };
}
