import type { Page } from '../search/finder';
import { PerRun } from '../support/latest';
import {
  type ProductFilter,
  type ProductList,
  ProductRanking,
  type ProductRow,
  rowOfDigest,
} from '../web/product-ranking';
import { jsonOfReport } from '../web/render';
import type { ReportData } from '../web/report-data';
import { readDocument } from '../workspace/documents';
import type { ObjectStore } from '../workspace/ports';
import type { ProfileRow } from '../workspace/profile-table';
import { runKeys } from '../workspace/run';
import { RunTables } from '../workspace/run-tables';
import type { Summary } from '../workspace/summary';
import { readTable } from '../workspace/tables/stored-tables';
import type { CurrentRunId } from './current';

/** With more, only those of the report are ranked. Each still has its page. */
const MOST_PRODUCTS = 500_000;

/** Format 1 has no `rated_reviews`. */
const ROWS = `
  SELECT product_id, product_title, product_category, COLUMNS('^(rated_)?reviews$'), mean_stars,
    timeline ->> '$[#-1].month' AS last_month, (complaints ->> '$[*].phrase')[:3] AS complaints
  FROM stored`;

export class ProductDesk {
  private readonly rankings: PerRun<ProductRanking>;

  constructor(
    store: ObjectStore,
    private readonly current: CurrentRunId,
  ) {
    this.rankings = new PerRun((runId) => openRanking(store, runId));
  }

  list(filter: ProductFilter, page: Page): Promise<ProductList> {
    return this.current.use(async (runId) =>
      (runId === null ? new ProductRanking([], [], 0) : await this.rankings.of(runId)).page(filter, page),
    );
  }
}

async function openRanking(store: ObjectStore, runId: string): Promise<ProductRanking> {
  const keys = runKeys(runId);
  const { products } = await readDocument<Summary>(store, keys.summary);
  const profile = await readTable<ProfileRow>(store, [keys.table('profile')]);
  if (products <= MOST_PRODUCTS) {
    const table = (await RunTables.open(store, runId)).of('products');
    return new ProductRanking(await readTable<ProductRow>(store, table, { sql: ROWS }), profile, products);
  }
  const report: ReportData = JSON.parse(jsonOfReport(String(await store.read(keys.report))));
  return new ProductRanking([...report.largest, ...report.products].map(rowOfDigest), profile, products);
}
