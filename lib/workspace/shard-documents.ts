import type { TrendTrial } from '../detectors/examine';
import type { Trial } from '../detectors/false-discovery';
import type { Finding } from '../detectors/kinds';
import { range } from '../support/numbers';
import { readDocument } from './documents';
import type { ObjectStore } from './ports';
import type { ProductDigest } from './product-table';
import type { RunRecord } from './run';

/** Shard documents read at once. */
const READ_AHEAD = 16;

/** One document of every shard, in order. */
export async function* shardDocuments<Document>(
  store: ObjectStore,
  run: RunRecord,
  keyOf: (shard: number) => string,
): AsyncIterable<Document> {
  const keys = Array.from(range(run.shards), keyOf);
  for (let from = 0; from < keys.length; from += READ_AHEAD) {
    yield* await Promise.all(keys.slice(from, from + READ_AHEAD).map((key) => readDocument<Document>(store, key)));
  }
}

/** What false-discovery control needs of a shard, by kind: small, so that all shards' can be held at once. */
export interface ShardTrials {
  kinds: Record<string, { products: number; weight: number; hopeful: (Trial & { id: string })[] }>;
}

/** The products of a shard that have, or may have, a finding. */
export interface ShardCandidates {
  products: { digest: ProductDigest; findings: Finding[]; trials: TrendTrial[] }[];
}
