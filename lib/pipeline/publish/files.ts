import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Finding, FindingKind } from '../../detectors/kinds';
import { FINDING_KINDS } from '../../detectors/kinds';
import { compareText } from '../../support/numbers';
import { Spool } from '../../support/spool';
import { FORMAT_VERSION } from '../../workspace/documents';
import type { ObjectStore } from '../../workspace/ports';
import type { ProductDigest } from '../../workspace/product-table';
import { runKeys } from '../../workspace/run';
import { type FindingPlace, writePlaces } from '../../workspace/stored-findings';
import type { FindingSource } from './findings';
import { FINDINGS_CSV_HEADER, findingCsvRow } from './findings-csv';
import type { Named } from './news';
import { named } from './news';

/** Of each kind, in the report. The files have all. */
const REPORTED_PER_KIND = 1500;
const LINES_PER_WRITE = 256;

export interface WrittenFindings {
  counts: Record<FindingKind, number>;
  all: Named[];
  /** The best of each kind, and their products. */
  top: Finding[];
  products: ProductDigest[];
}

type Ranked = Pick<Finding, 'id' | 'score'>;

const bestFirst = (a: Ranked, b: Ranked): number => b.score - a.score || compareText(a.id, b.id);

/** Of the findings of one kind. Only the best are held whole; the lines of all wait in a spool. */
class Ranking {
  readonly all: (Named & Ranked & Omit<FindingPlace, 'start'> & Record<'line' | 'csvRow', number>)[] = [];
  private leaders: { finding: Finding; digest: ProductDigest }[] = [];

  constructor(private readonly spool: Spool<never>) {}

  add(finding: Finding, digest: ProductDigest): void {
    const line = this.spool.parkText(`${JSON.stringify({ ...finding, format_version: FORMAT_VERSION })}\n`);
    const csvRow = this.spool.parkText(findingCsvRow(finding));
    const { id, kind, product_id, marks } = named(finding);
    const { product_category, score } = finding;
    this.all.push({
      id,
      kind,
      product_id,
      product_category,
      marks,
      score,
      line,
      csvRow,
      bytes: this.spool.bytesOf(line),
    });
    if (this.leaders.push({ finding, digest }) === 2 * REPORTED_PER_KIND) this.leaders = this.best();
  }

  best(): Ranking['leaders'] {
    return this.leaders.sort((a, b) => bestFirst(a.finding, b.finding)).slice(0, REPORTED_PER_KIND);
  }
}

/** Writes `findings.jsonl` and `findings.csv`, by kind and best first. */
export async function writeFindings(
  store: ObjectStore,
  runId: string,
  source: FindingSource,
): Promise<WrittenFindings> {
  const spool = new Spool<never>();
  try {
    const byKind = <Value>(make: (kind: FindingKind) => Value): Record<FindingKind, Value> =>
      Object.fromEntries(FINDING_KINDS.map((kind) => [kind, make(kind)])) as Record<FindingKind, Value>;
    const rankings = byKind(() => new Ranking(spool));
    await source((finding, digest) => rankings[finding.kind].add(finding, digest));
    const all = FINDING_KINDS.flatMap((kind) => rankings[kind].all.sort(bestFirst));

    const write = (key: string, header: string, form: 'line' | 'csvRow'): Promise<void> =>
      store.writeFile(key, (path) =>
        pipeline(function* () {
          yield header;
          for (let at = 0; at < all.length; at += LINES_PER_WRITE) {
            yield Buffer.concat(all.slice(at, at + LINES_PER_WRITE).map((it) => spool.takeBytes(it[form])));
          }
        }, createWriteStream(path)),
      );
    const keys = runKeys(runId);
    await write(keys.findings, '', 'line');
    await write(keys.findingsCsv, FINDINGS_CSV_HEADER, 'csvRow');
    await writePlaces(store, runId, all);

    const top = FINDING_KINDS.flatMap((kind) => rankings[kind].best());
    return {
      counts: byKind((kind) => rankings[kind].all.length),
      all,
      top: top.map(({ finding }) => finding),
      products: [...new Set(top.map(({ digest }) => digest))],
    };
  } finally {
    spool.close();
  }
}
