import { range } from '../support/numbers';
import { readDocument } from './documents';
import type { ObjectStore } from './ports';
import type { Run } from './run';

/** Shard documents read at once. */
const READ_AHEAD = 16;

/** One document of every shard, in order. */
export async function* shardDocuments<Document>(
  store: ObjectStore,
  run: Run,
  keyOf: (shard: number) => string,
): AsyncIterable<Document> {
  const keys = Array.from(range(run.shards), keyOf);
  for (let from = 0; from < keys.length; from += READ_AHEAD) {
    yield* await Promise.all(keys.slice(from, from + READ_AHEAD).map((key) => readDocument<Document>(store, key)));
  }
}
