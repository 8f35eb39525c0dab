// A run's analysis has all reviews of a product in one shard. A large collection keeps those files from its base on,
// so that a product's reviews are read without the collection's. Erasing removes them with the rest of `work/`.
import { shardingPrefix } from '../../../pipeline/prepare';
import { loadRun } from '../../../pipeline/run';
import { NOTE_TABLES, type ReviewFiles } from '../../../search/parquet-reviews';
import { groupBy } from '../../../support/collections';
import { sumBy } from '../../../support/numbers';
import type { ObjectStore } from '../../../workspace/ports';
import { foldersIn } from '../../../workspace/prune';
import { runKeys } from '../../../workspace/run';
import { RunTables } from '../../../workspace/run-tables';
import { shardHashOf } from '../../../workspace/staged-file';
import { fileList, PARQUET_FILES, withSharedDatabase } from '../../../workspace/tables/database';
import { parquetKeys, readTable, writeTable } from '../../../workspace/tables/stored-tables';
import { inParallel } from '../sdk/in-parallel';

/** For each product that has changed since the base: the last run that worked on it, and how many shards that had. */
export const shardIndexKey = (runId: string): string => `${runKeys(runId).work}shard-index.parquet`;

const INDEX_COLUMNS = { shard_hash: 'INTEGER', run_id: 'VARCHAR', shards: 'INTEGER' } as const;

interface Entry {
  shard_hash: number;
  run_id: string;
  shards: number;
}

const isIndexed = async (store: ObjectStore, runId: string): Promise<boolean> =>
  (await store.versionOf(shardIndexKey(runId))) !== null;

/** False where the shards of a run since the base are gone. Then there is no index until the next base. */
export async function indexShards(store: ObjectStore, runId: string): Promise<boolean> {
  if (await isIndexed(store, runId)) return true;
  if ((await RunTables.open(store, runId)).isBase) {
    if ((await store.list(runKeys(runId).shards)).length === 0) return false;
    await writeTable(store, shardIndexKey(runId), INDEX_COLUMNS, []);
    return true;
  }
  const [sharding] = await readTable<{ shards: number }>(store, [shardingPrefix(runId)]);
  const { follows } = await loadRun(store, runId);
  // The run before has no index if it failed after it was published.
  if (!sharding || follows === null || !(await indexShards(store, follows))) return false;

  const changes = await parquetKeys(store, [runKeys(runId).merged('changes')]);
  const sql = `
    COPY (
      WITH changed AS (SELECT DISTINCT shard_hash, $run_id AS run_id, $shards::INTEGER AS shards FROM ${PARQUET_FILES})
      FROM changed UNION ALL FROM ${PARQUET_FILES.replace('$files', '$earlier')} ANTI JOIN changed USING (shard_hash)
    ) TO $path (FORMAT parquet)`;
  await store.withFiles([shardIndexKey(follows), ...changes], ([earlier, ...files]) =>
    store.writeFile(shardIndexKey(runId), (path) =>
      withSharedDatabase(async (connection) => {
        const paths = { earlier: fileList([earlier]), files: fileList(files), path };
        await connection.run(sql, { ...paths, run_id: runId, shards: sharding.shards });
      }),
    ),
  );
  return true;
}

/** The keys and prefixes that `shardsOf` may read for a run, beside its base's tables. */
export async function keptFor(store: ObjectStore, runId: string): Promise<string[]> {
  if (!(await isIndexed(store, runId))) return [];
  const { base } = await RunTables.open(store, runId);
  const query = { sql: 'SELECT DISTINCT run_id FROM stored' };
  const later = await readTable<Pick<Entry, 'run_id'>>(store, [shardIndexKey(runId)], query);
  return [shardIndexKey(runId), ...[base, ...later].map(({ run_id }) => runKeys(run_id).shards)];
}

/** Of every run, but for what is `kept`. */
export async function removeWork(store: ObjectStore, kept: string[]): Promise<void> {
  const stored = (await store.list('runs/')).map(({ key }) => key);
  for (const { work } of foldersIn(stored, 'runs/').map(runKeys)) {
    const own = kept.filter((it) => it.startsWith(work));
    const spent = stored.filter((key) => key.startsWith(work) && !own.some((it) => key.startsWith(it)));
    if (own.length > 0) await inParallel(spent, (key) => store.remove(key));
    else if (spent.length > 0) await store.remove(work);
  }
}

/** A shard may also hold outdated reviews of other products than these. */
export interface Shard {
  product_ids: string[];
  files(): Promise<ReviewFiles>;
}

/** As much as one request should fetch. */
const MOST_OVERLAY_BYTES = 2 ** 29;

/** Null where the run has no index, or too much has changed since its base. */
export async function shardsOf(store: ObjectStore, runId: string, productIds: string[]): Promise<Shard[] | null> {
  if (!(await isIndexed(store, runId))) return null;
  const tables = await RunTables.open(store, runId);
  const { base } = tables;
  const entries = await readTable<Entry>(store, [shardIndexKey(runId)], {
    sql: `FROM stored WHERE shard_hash IN (SELECT unnest(from_json($hashes, '["INTEGER"]')))`,
    parameters: { hashes: JSON.stringify(productIds.map(shardHashOf)) },
  });
  const changed = new Map(entries.map((entry) => [entry.shard_hash, entry]));
  const places = productIds.map((id) => {
    const { run_id, shards } = changed.get(shardHashOf(id)) ?? base;
    return {
      id,
      reviews: runKeys(run_id).shard(shardHashOf(id) % shards),
      notes: `${shardHashOf(id) % base.shards}.parquet`,
    };
  });
  const groups = [...groupBy(places, ({ reviews, notes }) => reviews + notes).values()];

  // A later run scores only its new reviews, so what the models have said is in the base's shard and the overlays.
  const overlays = await Promise.all(
    NOTE_TABLES.map(async (name) => (tables.isBase ? [] : store.list(runKeys(runId).overlay(name)))),
  );
  if (groups.length * sumBy(overlays.flat(), ({ size }) => size) > MOST_OVERLAY_BYTES) return null;
  return groups.map((group) => ({
    product_ids: group.map(({ id }) => id),
    async files() {
      const files: ReviewFiles = { reviews: await parquetKeys(store, [group[0].reviews]) };
      for (const [i, name] of NOTE_TABLES.entries()) {
        files[`${name}_base`] = [tables.basePrefix(name) + group[0].notes];
        const overlay = overlays[i].map(({ key }) => key).filter((key) => key.endsWith('.parquet'));
        if (overlay.length > 0) files[`${name}_overlay`] = overlay;
      }
      return files;
    },
  }));
}
