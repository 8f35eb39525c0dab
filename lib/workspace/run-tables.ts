import type { ObjectStore } from './ports';
import { runKeys } from './run';
import type { Base } from './run-record';
import { baseOf } from './run-record';
import type { JobBuilder } from './tables/job-builder';
import { sqlNamed } from './tables/sql-files';
import type { OverlaidTable } from './tables/stored-tables';

/** The tables that are too large to write at each run, with their first column: the key that an overlay replaces by. */
export const LAYERED_TABLES = {
  scores: 'review_id',
  mentions: 'review_id',
  review_id_table: 'review_id',
  vine_table: 'review_id',
  graph_customers: 'review_id',
  customers_table: 'customer_id',
  products: 'product_id',
  products_table: 'product_id',
  trials: 'product_id',
  candidates: 'product_id',
  graph_products: 'product_id',
  graph_predictions: 'product_id',
} as const;

export type LayeredTable = keyof typeof LAYERED_TABLES;

/** Finds a run's large tables: those of its base, under the run's own overlay of what has changed since. */
export class RunTables {
  constructor(
    readonly runId: string,
    readonly base: Base,
  ) {}

  static async open(store: ObjectStore, runId: string): Promise<RunTables> {
    return new RunTables(runId, await baseOf(store, runId));
  }

  get isBase(): boolean {
    return this.runId === this.base.run_id;
  }

  basePrefix(name: LayeredTable | 'graph_similar'): string {
    return runKeys(this.base.run_id).table(name);
  }

  /** With `parts`, only those files or folders of the base are read. */
  of(name: LayeredTable, parts = ['']): OverlaidTable {
    const base = parts.map((part) => this.basePrefix(name) + part);
    return {
      base,
      overlay: this.isBase ? null : { prefix: runKeys(this.runId).overlay(name), key: LAYERED_TABLES[name] },
    };
  }

  /** Gives a job the table under the name `as`. */
  addTo(job: JobBuilder, name: LayeredTable, as: string): void {
    const { base, overlay } = this.of(name);
    job.input(overlay ? `${as}_base` : as, base);
    if (!overlay) return;
    job.input(`${as}_overlay`, [overlay.prefix]);
    job.view(as, sqlNamed('overlaid', { base: `${as}_base`, overlay: `${as}_overlay`, key: overlay.key }));
  }
}

/** Where analysis puts a table: in place for a base, and otherwise where the aggregate job makes an overlay of it. */
export function analyzedPrefix({ runId, isBase }: RunTables, name: string): string {
  return isBase ? runKeys(runId).table(name) : `${runKeys(runId).work}analyzed/${name}/`;
}
