import type { MonthOfRatings } from '../../analysis/products/timeline';
import type { TrendKind, TrendTrial } from '../../detectors/examine';
import { qValues } from '../../detectors/false-discovery';
import type { Finding } from '../../detectors/finding';
import { shiftFinding } from '../../detectors/language-shift/detector';
import { declineFinding } from '../../detectors/rating-decline/detector';
import { groupBy } from '../../support/collections';
import { sum } from '../../support/numbers';
import type { ProductDigest, ProfileRow } from '../../web/report-data';
import type { ObjectStore } from '../../workspace/ports';
import { type Run, runKeys } from '../../workspace/run';
import { shardDocuments } from '../../workspace/shard-documents';
import type { ShardCandidates, ShardTrials } from '../analyze/stage';

export interface Discoveries {
  /** How many products each trend detector tested. */
  tested: Record<TrendKind, number>;
  /** The q-value of each trend that is to be reported, by finding id. */
  reported: Map<string, number>;
}

/** Holds each trend detector to the false discovery rate over the products of all shards. */
export async function controlDiscoveries(store: ObjectStore, run: Run): Promise<Discoveries> {
  const shards: ShardTrials[] = [];
  for await (const shard of shardDocuments<ShardTrials>(store, run, runKeys(run.run_id).trials)) shards.push(shard);
  const reported = new Map<string, number>();
  const control = (kind: TrendKind): number => {
    const parts = shards.map((shard) => shard.kinds[kind]);
    const hopeful = parts.flatMap((part) => part.hopeful);
    qValues(hopeful, sum(parts.map((part) => part.weight))).forEach((q, i) => {
      if (q <= run.settings.falseDiscoveryRate) reported.set(hopeful[i].id, q);
    });
    return sum(parts.map((part) => part.products));
  };
  return { tested: { rating_decline: control('rating_decline'), language_shift: control('language_shift') }, reported };
}

/** Every finding of the run with its product, a shard at a time and in no order. */
export async function* findingsOf(
  store: ObjectStore,
  run: Run,
  { reported }: Discoveries,
  profile: ProfileRow[],
  lastDate: string,
): AsyncIterable<{ finding: Finding; digest: ProductDigest }> {
  const dated = profile.filter((row): row is ProfileRow & MonthOfRatings => row.month !== null);
  const monthsByCategory = groupBy(dated, (row) => row.category);
  const conclude = ({ candidate, p_value }: TrendTrial, digest: ProductDigest): Finding[] => {
    const q_value = reported.get(candidate?.id ?? '');
    if (!candidate || q_value === undefined) return [];
    const context = { p_value: significant(p_value), q_value: significant(q_value), lastDate };
    if (candidate.kind === 'language_shift') return [shiftFinding(candidate, context)];
    const categoryMonths = monthsByCategory.get(digest.product_category) ?? [];
    return [declineFinding(candidate, { ...context, productMonths: digest.timeline, categoryMonths })];
  };

  for await (const shard of shardDocuments<ShardCandidates>(store, run, runKeys(run.run_id).candidates)) {
    for (const { digest, findings, trials } of shard.products) {
      for (const finding of [...findings, ...trials.flatMap((trial) => conclude(trial, digest))]) {
        yield { finding, digest };
      }
    }
  }
}

function significant(value: number): number {
  return Number(value.toPrecision(3));
}
