import type { Finding, FindingKind } from '../detectors/kinds';
import { categoryKey } from '../reviews/values/categories';
import { groupBy } from '../support/collections';
import type { ObjectStore } from '../workspace/ports';
import { type FindingPlace, placesOf, readFindingsAt } from '../workspace/stored-findings';

export interface FindingFilter {
  kind?: FindingKind;
  category?: string;
  product_id?: string;
}

export interface FindingPage {
  total: number;
  next_offset: number | null;
  findings: Finding[];
}

/** Pages through a run's findings, with only their places in memory. */
export class FindingIndex {
  private readonly categories: string[];
  private readonly byProduct: Map<string, FindingPlace[]>;

  private constructor(
    private readonly store: ObjectStore,
    private readonly runId: string,
    private readonly places: FindingPlace[],
  ) {
    this.categories = [...new Set(places.flatMap(({ product_category }) => product_category ?? []))];
    this.byProduct = groupBy(places, ({ product_id }) => product_id);
  }

  static async open(store: ObjectStore, runId: string): Promise<FindingIndex> {
    return new FindingIndex(store, runId, await placesOf(store, runId));
  }

  /** By kind, and best first within a kind. */
  async page({ kind, category, product_id }: FindingFilter, offset: number, limit: number): Promise<FindingPage> {
    const key = category === undefined ? undefined : categoryKey(category);
    const spellings = new Set<string | null>(
      this.categories.filter((it) => key !== undefined && categoryKey(it) === key),
    );
    const candidates = product_id === undefined ? this.places : (this.byProduct.get(product_id) ?? []);
    const matches = candidates.filter(
      (place) =>
        (kind === undefined || place.kind === kind) && (key === undefined || spellings.has(place.product_category)),
    );
    return {
      total: matches.length,
      next_offset: offset + limit < matches.length ? offset + limit : null,
      findings: await readFindingsAt(this.store, this.runId, matches.slice(offset, offset + limit)),
    };
  }
}
