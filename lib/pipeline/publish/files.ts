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
import type { FindingSource } from './findings';
import { FINDINGS_CSV_HEADER, findingCsvRow } from './findings-csv';
import type { Named } from './news';
import { named } from './news';

/** Of each kind, in the report. The files have all. */
const REPORTED_PER_KIND = 1500;

export interface WrittenFindings {
  counts: Record<FindingKind, number>;
  all: Named[];
  /** The best of each kind, and their products. */
  top: Finding[];
  products: ProductDigest[];
}

/** Writes `findings.jsonl` and `findings.csv`, by kind and best first. */
export async function writeFindings(
  store: ObjectStore,
  runId: string,
  source: FindingSource,
): Promise<WrittenFindings> {
  const spool = new Spool<Finding | ProductDigest>();
  try {
    const ranks: (Named & { score: number; ticket: number; productTicket: number })[] = [];
    let parked = { id: '', ticket: -1 };
    await source((finding, digest) => {
      if (parked.id !== digest.product_id) parked = { id: digest.product_id, ticket: spool.park(digest) };
      ranks.push({
        ...named(finding),
        score: finding.score,
        ticket: spool.park(finding),
        productTicket: parked.ticket,
      });
    });
    ranks.sort((a, b) => b.score - a.score || compareText(a.id, b.id));
    const byKind = FINDING_KINDS.map((kind) => ranks.filter((rank) => rank.kind === kind));

    const write = (key: string, header: string, lineOf: (finding: Finding) => string): Promise<void> =>
      store.writeFile(key, (path) =>
        pipeline(function* () {
          yield header;
          for (const { ticket } of byKind.flat()) yield lineOf(spool.take(ticket) as Finding);
        }, createWriteStream(path)),
      );
    const keys = runKeys(runId);
    await write(keys.findings, '', (finding) => `${JSON.stringify({ ...finding, format_version: FORMAT_VERSION })}\n`);
    await write(keys.findingsCsv, FINDINGS_CSV_HEADER, findingCsvRow);

    const top = byKind.flatMap((ofKind) => ofKind.slice(0, REPORTED_PER_KIND));
    return {
      counts: Object.fromEntries(FINDING_KINDS.map((kind, i) => [kind, byKind[i].length])) as WrittenFindings['counts'],
      all: ranks,
      top: top.map(({ ticket }) => spool.take(ticket) as Finding),
      products: [...new Set(top.map((rank) => rank.productTicket))].map(
        (ticket) => spool.take(ticket) as ProductDigest,
      ),
    };
  } finally {
    spool.close();
  }
}
