import { bucketDigits } from '../../analysis/graph/buckets';
import { addReviews, FACTS } from '../../workspace/collection';
import { runKeys } from '../../workspace/run';
import type { LayeredTable } from '../../workspace/run-tables';
import { analyzedPrefix, LAYERED_TABLES, RunTables } from '../../workspace/run-tables';
import { JobBuilder, unionOf } from '../../workspace/tables/job-builder';
import { sqlNamed } from '../../workspace/tables/sql-files';
import { touchedPrefix } from '../prepare';
import type { Run } from '../run';

/** The tables that some query reads as `all_<name>`. Opening the others' bases would only cost time. */
const READ_WHOLE: LayeredTable[] = ['scores', 'products_table', 'graph_products', 'graph_predictions'];

/**
 * Lets the aggregate job be written once for two cases. A base works on all reviews and writes whole tables. Any other
 * run works on the changed products, adds to the sums of the run before, and writes overlays. Its steps can read:
 *
 * - `changes`: the reviews gained, with a `delta` of 1, and lost, with -1; `new_reviews` are those gained.
 * - `rewritten`: the ids among them that differ in more than votes and the like, and so lose their scores.
 * - `touched`: all reviews of the changed products; `signed_reviews` has them as they are and as they were.
 */
export class TableJob extends JobBuilder {
  /** Null for a base. */
  readonly previous: RunTables | null;

  constructor(
    run: Run,
    readonly tables: RunTables,
  ) {
    super();
    this.previous = tables.isBase || run.follows === null ? null : new RunTables(run.follows, tables.base);
    addReviews(this, run);
    if (this.previous) {
      this.input('changes', [runKeys(run.run_id).merged('changes')]);
      this.view('new_reviews', 'SELECT * FROM changes WHERE delta > 0');
      this.view('rewritten', 'SELECT review_id FROM changes GROUP BY review_id, version_key HAVING sum(delta) <> 0');
      this.input('touched', [touchedPrefix(run.run_id)]);
      this.step('signed_reviews', { sql: sqlNamed('signed_reviews', { facts: FACTS.join(', ') }), keep: true });
    } else {
      this.view('changes', 'SELECT *, 1 AS delta FROM reviews');
      for (const name of ['new_reviews', 'touched', 'signed_reviews']) this.alias(name, 'changes');
    }
  }

  /** A small table, which every run writes whole. */
  whole(name: string): void {
    this.step(name, { output: { prefix: runKeys(this.tables.runId).table(name) } });
  }

  /** A small table whose query gives what it gains. */
  summed(name: string, by: string[], sums: string[]): void {
    const previous = this.previous && runKeys(this.previous.runId).table(name);
    this.sums(name, { by, sums }, previous, runKeys(this.tables.runId).table(name));
  }

  /** A large table whose rows for the changed keys analysis has written. */
  analyzed(name: LayeredTable): void {
    this.input(name, [analyzedPrefix(this.tables, name)]);
    this.layer(name);
  }

  /** A large table whose query gives the rows for the changed keys. With `bucketBy`, a base parts it by that id. */
  layered(name: LayeredTable, { bucketBy, keep }: { bucketBy?: string; keep?: boolean } = {}): void {
    const isPlain = !this.previous && !bucketBy;
    this.step(name, {
      keep: keep || this.previous !== null,
      output: isPlain ? { prefix: this.tables.basePrefix(name) } : undefined,
    });
    if (!this.previous && bucketBy) this.inBuckets(name, bucketBy);
    this.layer(name);
  }

  inBuckets(table: LayeredTable | 'graph_similar', id: string): void {
    const sql = sqlNamed('in_buckets', { table, id, digits: bucketDigits(this.tables.base.reviews) });
    this.step(`${table}_in_buckets`, { sql, output: { prefix: this.tables.basePrefix(table), partitionBy: 'bucket' } });
    // Without rows there are no buckets, and a later job could not learn the table's columns.
    this.step(`${table}_blank`, {
      sql: `SELECT * FROM ${table} WHERE false`,
      output: { prefix: `${this.tables.basePrefix(table)}bucket=none/` },
    });
  }

  private layer(name: LayeredTable): void {
    if (!this.previous) {
      if (READ_WHOLE.includes(name)) this.alias(`all_${name}`, name);
      return;
    }
    const key = LAYERED_TABLES[name];
    const changed = name === 'scores' || name === 'mentions' ? 'rewritten' : 'changes';
    const keys = `SELECT ${key} FROM ${changed} WHERE ${key} IS NOT NULL UNION SELECT ${key} FROM ${name}`;
    const parts = [sqlNamed('overlay', { keys, fresh: name, key })];
    if (!this.previous.isBase) {
      this.input(`${name}_earlier`, [runKeys(this.previous.runId).overlay(name)]);
      parts.push(
        `SELECT * FROM ${name}_earlier AS e WHERE NOT EXISTS (SELECT 1 FROM (${keys}) AS k WHERE k.${key} = e.${key})`,
      );
    }
    const isRead = READ_WHOLE.includes(name);
    this.step(`${name}_overlay`, {
      sql: unionOf(...parts),
      keep: isRead,
      output: { prefix: runKeys(this.tables.runId).overlay(name) },
    });
    if (!isRead) return;
    this.input(`${name}_base`, [this.tables.basePrefix(name)]);
    this.view(`all_${name}`, sqlNamed('overlaid', { base: `${name}_base`, overlay: `${name}_overlay`, key }));
  }
}
