import type { ProductGraph } from '../analysis/graph/questions';
import type { CategoryCounts } from '../analysis/remarks/peers';
import type { CurrentRunId } from '../desk/current';
import { PerRun } from '../support/latest';
import { readCategoryCounts } from '../workspace/mention-table';
import type { ObjectStore } from '../workspace/ports';
import type { ProductDigest } from '../workspace/product-table';
import { besidePeers, readProductDigest } from '../workspace/product-table';
import { runKeys } from '../workspace/run';
import { RunTables } from '../workspace/run-tables';
import { type FindingFilter, FindingIndex, type FindingPage } from './finding-index';
import { unavailable } from './problems';

export type OpenGraph = (runId: string) => Promise<ProductGraph>;

/** Of one product. `GET /v1/findings` pages through more. */
const PRODUCT_FINDINGS = 100;
const NO_RUN_RETRY_SECONDS = 60;

/** Answers from whichever run is current. One answer never mixes two runs. */
export class CurrentRun {
  private readonly tables: PerRun<RunTables>;
  private readonly themeCounts: PerRun<(category: string | null) => CategoryCounts>;
  private readonly indexes: PerRun<FindingIndex>;
  private readonly graphs: PerRun<ProductGraph>;

  constructor(
    private readonly store: ObjectStore,
    openGraph: OpenGraph,
    private readonly current: CurrentRunId,
  ) {
    this.tables = new PerRun((runId) => RunTables.open(store, runId));
    this.themeCounts = new PerRun((runId) => readCategoryCounts(store, runId));
    this.graphs = new PerRun(openGraph);
    this.indexes = new PerRun((runId) => FindingIndex.open(store, runId));
  }

  findings(filter: FindingFilter, offset: number, limit: number): Promise<{ run_id: string } & FindingPage> {
    return this.use(async (run_id) => ({
      run_id,
      ...(await (await this.indexes.of(run_id)).page(filter, offset, limit)),
    }));
  }

  /** Null for a product that the run does not have. */
  product(product_id: string): Promise<({ run_id: string } & ProductDigest & Pick<FindingPage, 'findings'>) | null> {
    return this.use(async (run_id) => {
      const { findings } = await (await this.indexes.of(run_id)).page({ product_id }, 0, PRODUCT_FINDINGS);
      const digest = await readProductDigest(this.store, await this.tables.of(run_id), product_id);
      return digest && { run_id, ...besidePeers(digest, await this.themeCounts.of(run_id)), findings };
    });
  }

  ask<Answer>(question: (graph: ProductGraph) => Promise<Answer>): Promise<Answer> {
    return this.use(async (runId) => question(await this.graphs.of(runId)));
  }

  /** When the links between products were last worked out. */
  linkedAt(): Promise<string> {
    return this.use(async (runId) => (await this.tables.of(runId)).base.started_at);
  }

  report(): Promise<string> {
    return this.use(async (runId) => {
      const page = await this.store.read(runKeys(runId).report);
      if (page === null) throw unavailable('The current run has no report. Run again.', NO_RUN_RETRY_SECONDS);
      return page.toString();
    });
  }

  private use<Result>(work: (runId: string) => Promise<Result>): Promise<Result> {
    return this.current.use(async (runId) => {
      if (runId === null) throw unavailable('No run has finished yet.', NO_RUN_RETRY_SECONDS);
      return work(runId);
    });
  }
}
