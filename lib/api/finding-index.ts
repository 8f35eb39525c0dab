import type { Finding, FindingKind } from '../detectors/kinds';
import { categoryKey } from '../reviews/values/categories';
import { Spool } from '../support/spool';
import type { ObjectStore } from '../workspace/ports';
import { forEachFinding } from '../workspace/stored-findings';

export interface FindingFilter {
  kind?: FindingKind;
  category?: string;
  product_id?: string;
}

interface Entry {
  ticket: number;
  kind: FindingKind;
  category: string | null;
}

/** A run's findings in a temporary file, with only what they are looked up by in memory. */
export class FindingIndex {
  private readonly spool = new Spool<Finding>();
  private readonly all: Entry[] = [];
  private readonly byProduct = new Map<string, Entry[]>();

  static async open(store: ObjectStore, runId: string): Promise<FindingIndex> {
    const index = new FindingIndex();
    try {
      await forEachFinding(store, runId, (finding) => index.add(finding));
      return index;
    } catch (error) {
      index.close();
      throw error;
    }
  }

  /** By kind, and best first within a kind. */
  page({ kind, category, product_id }: FindingFilter, offset: number, limit: number): FindingPage {
    const key = category === undefined ? undefined : categoryKey(category);
    const matches = (product_id === undefined ? this.all : (this.byProduct.get(product_id) ?? [])).filter(
      (entry) => (kind === undefined || entry.kind === kind) && (key === undefined || entry.category === key),
    );
    const findings = matches.slice(offset, offset + limit).map(({ ticket }) => this.spool.take(ticket));
    return { total: matches.length, next_offset: offset + limit < matches.length ? offset + limit : null, findings };
  }

  close(): void {
    this.spool.close();
  }

  private add(finding: Finding): void {
    const { kind, product_id, product_category } = finding;
    const entry = {
      ticket: this.spool.park(finding),
      kind,
      category: product_category && categoryKey(product_category),
    };
    this.all.push(entry);
    const ofProduct = this.byProduct.get(product_id);
    if (ofProduct) ofProduct.push(entry);
    else this.byProduct.set(product_id, [entry]);
  }
}

export interface FindingPage {
  total: number;
  next_offset: number | null;
  findings: Finding[];
}
