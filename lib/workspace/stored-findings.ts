import { Readable } from 'node:stream';
import type { Finding } from '../detectors/kinds';
import { linesIn } from '../support/lines';
import type { ObjectStore } from './ports';
import { runKeys } from './run';
import { scanTable, TableDraft } from './tables/stored-tables';

/** Where a finding's line is in `findings.jsonl`, with what it is looked up by. At full size, that file has gigabytes. */
export interface FindingPlace extends Pick<Finding, 'id' | 'kind' | 'product_id' | 'product_category'> {
  start: number;
  bytes: number;
}

const PLACE_COLUMNS = {
  id: 'VARCHAR',
  kind: 'VARCHAR',
  product_id: 'VARCHAR',
  product_category: 'VARCHAR',
  start: 'BIGINT',
  bytes: 'INTEGER',
} as const;

/** Lines are read together where a request would cost more than the gap between them. */
const SPAN_BYTES = { gap: 2 ** 19, most: 2 ** 22 };
const SPANS_AT_ONCE = 12;

/** `lines` are in the order of the file. */
export function writePlaces(store: ObjectStore, runId: string, lines: Omit<FindingPlace, 'start'>[]): Promise<void> {
  const draft = new TableDraft(PLACE_COLUMNS);
  let start = 0;
  for (const { id, kind, product_id, product_category, bytes } of lines) {
    draft.add({ id, kind, product_id, product_category, start, bytes });
    start += bytes;
  }
  return draft.store(store, runKeys(runId).findingPlaces);
}

/** Those places of a published run that are `wanted`, which is asked by kind and best first. Ranks start at 0. */
export async function placesOf(
  store: ObjectStore,
  runId: string,
  wanted: (place: FindingPlace, rankInKind: number) => boolean = () => true,
): Promise<FindingPlace[]> {
  const { findings, findingPlaces } = runKeys(runId);
  const places: FindingPlace[] = [];
  let [kind, rank] = ['', 0];
  const offer = (place: FindingPlace): void => {
    rank = place.kind === kind ? rank + 1 : 0;
    kind = place.kind;
    if (wanted(place, rank)) places.push(place);
  };
  if ((await store.versionOf(findingPlaces)) === null) {
    await store.withFiles([findings], ([path]) => scanLines(path, offer));
  } else {
    await scanTable<FindingPlace>(store, [findingPlaces], { sql: 'FROM stored' }, (rows) => rows.forEach(offer));
  }
  return places;
}

/** For a run of format 1, or one that `forget` has rewritten. */
async function scanLines(path: string, visit: (place: FindingPlace) => void): Promise<void> {
  let start = 0;
  for await (const line of linesIn(path)) {
    const { id, kind, product_id, product_category }: Finding = JSON.parse(line);
    const bytes = Buffer.byteLength(line) + 1;
    visit({ id, kind, product_id, product_category, start, bytes });
    start += bytes;
  }
}

/** `places` are in the order of the file. */
export function findingsAt(store: ObjectStore, runId: string, places: FindingPlace[]): AsyncIterable<Finding> {
  const read = async (span: FindingPlace[]): Promise<Finding[]> => {
    const from = span[0].start;
    const lines = await store.readRange(runKeys(runId).findings, from, endOf(span));
    return span.map(({ start, bytes }) => JSON.parse(lines.toString('utf8', start - from, start - from + bytes)));
  };
  return Readable.from(spansOf(places)).flatMap(read, { concurrency: SPANS_AT_ONCE });
}

const endOf = (span: FindingPlace[]): number => span[span.length - 1].start + span[span.length - 1].bytes;

function spansOf(places: FindingPlace[]): FindingPlace[][] {
  const spans: FindingPlace[][] = [];
  for (const place of places) {
    const span = spans.at(-1);
    const isNear =
      span && place.start - endOf(span) <= SPAN_BYTES.gap && place.start - span[0].start <= SPAN_BYTES.most;
    if (isNear) span.push(place);
    else spans.push([place]);
  }
  return spans;
}

export async function readFindingsAt(store: ObjectStore, runId: string, places: FindingPlace[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for await (const finding of findingsAt(store, runId, places)) findings.push(finding);
  return findings;
}

/** The best few of each kind: among those with one of `ids`, if any are given. */
export async function bestFindings(
  store: ObjectStore,
  runId: string,
  perKind: number,
  ids: ReadonlySet<string> | null = null,
): Promise<Finding[]> {
  const taken = new Map<string, number>();
  const places = await placesOf(store, runId, ({ id, kind }) => {
    if (ids && !ids.has(id)) return false;
    const before = taken.get(kind) ?? 0;
    taken.set(kind, before + 1);
    return before < perKind;
  });
  return readFindingsAt(store, runId, places);
}

/** `runs/<id>/changes.json`: the news in the findings since the run before. */
export interface Changes {
  previous_run_id: string;
  new_ids: string[];
  gone_count: number;
  /** The highest ranked of those that are gone. */
  gone: (Pick<Finding, 'id' | 'kind' | 'product_id' | 'product_title' | 'reason'> & { review_id?: string })[];
}
