import type { MonthOfRatings } from '../../analysis/products/timeline';
import type { TrendTrial } from '../../detectors/examine';
import { conclude } from '../../detectors/examine';
import { qValues } from '../../detectors/false-discovery';
import type { Finding } from '../../detectors/kinds';
import { TREND_DETECTORS } from '../../detectors/kinds';
import { groupBy } from '../../support/collections';
import { sum } from '../../support/numbers';
import type { ObjectStore } from '../../workspace/ports';
import type { ProductDigest } from '../../workspace/product-table';
import type { ProfileRow } from '../../workspace/profile-table';
import { runKeys } from '../../workspace/run';
import type { ShardCandidates, ShardTrials } from '../../workspace/shard-documents';
import { shardDocuments } from '../../workspace/shard-documents';
import type { Run } from '../run';

export interface Discoveries {
  /** How many products each trend detector tested. */
  tested: Record<string, number>;
  /** The q-value of each trend that is to be reported, by finding id. */
  reported: Map<string, number>;
}

/** Holds each trend detector to the false discovery rate over the products of all shards. */
export async function controlDiscoveries(store: ObjectStore, run: Run): Promise<Discoveries> {
  const shards: ShardTrials[] = [];
  for await (const shard of shardDocuments<ShardTrials>(store, run, runKeys(run.run_id).trials)) shards.push(shard);
  const reported = new Map<string, number>();
  const control = (kind: string): number => {
    const parts = shards.map((shard) => shard.kinds[kind]);
    const hopeful = parts.flatMap((part) => part.hopeful);
    qValues(hopeful, sum(parts.map((part) => part.weight))).forEach((q, i) => {
      if (q <= run.settings.falseDiscoveryRate) reported.set(hopeful[i].id, q);
    });
    return sum(parts.map((part) => part.products));
  };
  return { tested: Object.fromEntries(TREND_DETECTORS.map(({ kind }) => [kind, control(kind)])), reported };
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
  const findingOf = ({ candidate, p_value }: TrendTrial, digest: ProductDigest): Finding[] => {
    const q_value = reported.get(candidate?.subject.id ?? '');
    if (!candidate || q_value === undefined) return [];
    const category = digest.product_category;
    const categoryMonths = monthsByCategory.get(category) ?? [];
    const significance = { p_value: significant(p_value), q_value: significant(q_value) };
    return [conclude(candidate, significance, { category, lastDate, productMonths: digest.timeline, categoryMonths })];
  };

  for await (const shard of shardDocuments<ShardCandidates>(store, run, runKeys(run.run_id).candidates)) {
    for (const { digest, findings, trials } of shard.products) {
      for (const finding of [...findings, ...trials.flatMap((trial) => findingOf(trial, digest))]) {
        yield { finding, digest };
      }
    }
  }
}

function significant(value: number): number {
  return Number(value.toPrecision(3));
}
