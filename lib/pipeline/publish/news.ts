import type { Finding } from '../../detectors/kinds';
import { groupBy } from '../../support/collections';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import type { Changes } from '../../workspace/stored-findings';
import { findingsAt, placesOf } from '../../workspace/stored-findings';
import type { Summary } from '../../workspace/summary';
import { readTable } from '../../workspace/tables/stored-tables';
import { hindsightPrefix } from '../../workspace/trial-tables';
import type { Run } from '../run';
import type { Discoveries } from './findings';

export interface Named extends Pick<Finding, 'id' | 'kind' | 'product_id'> {
  /** Where its id may change with its wording: the words and reviews that it is known by. */
  marks?: string[];
}

export function named(finding: Finding): Named {
  const { id, kind, product_id, evidence } = finding;
  if (!('terms' in finding)) return { id, kind, product_id };
  const words = finding.terms.flatMap((term) => term.split(' '));
  return { id, kind, product_id, marks: [...words, finding.since, ...evidence.quotes.map((quote) => quote.review_id)] };
}

const GONE_SHOWN = 50;

export interface News {
  changes: Changes;
  by_retraining: { new: number; gone: number };
}

/** How a run's findings differ from an earlier run's. What only new models have changed is counted apart, and is no news. */
export async function newsSince(
  store: ObjectStore,
  run: Run,
  previous: Summary,
  findings: Named[],
  retrained: Discoveries | null,
): Promise<News> {
  const previous_run_id = previous.run_id;
  const fresh = new Map(findings.map((finding) => [finding.id, finding]));
  const missing: (Changes['gone'][number] & Named)[] = [];
  const places = await placesOf(store, previous_run_id, ({ id }) => !fresh.delete(id));
  for await (const finding of findingsAt(store, previous_run_id, places)) {
    const { product_title, reason } = finding;
    const review_id = 'review_id' in finding ? finding.review_id : undefined;
    missing.push({ ...named(finding), product_title, reason, review_id });
  }
  const byProduct = groupBy(fresh.values(), (it) => it.product_id);
  const lost = missing.flatMap(({ marks, ...old }) => {
    const renamed =
      byProduct.get(old.product_id)?.filter((it) => it.marks?.some((mark) => marks?.includes(mark))) ?? [];
    for (const { id } of renamed) fresh.delete(id);
    return renamed.length > 0 ? [] : old;
  });

  let [come, gone] = [[...fresh.values()], lost];
  // The reviews of a run of format 1 cannot be compared, and its release could not have made these findings.
  if (!run.former && !previous.collection) come = come.filter((it) => it.kind in previous.findings && !it.marks);
  if (retrained && run.former) {
    const losses = await lossesOf(store, run, [...come, ...gone]);
    const isInHindsight = await hindsightOf(store, run, retrained);
    come = come.filter((it) => losses.has(it.product_id) && !isInHindsight(it));
    // What the models would say with a review that has been taken out cannot be told, so then it counts as news.
    gone = gone.filter((it) => losses.get(it.product_id) || isInHindsight(it));
  }
  return {
    changes: {
      previous_run_id,
      new_ids: come.map(({ id }) => id),
      gone_count: gone.length,
      // The reason of a finding about one review quotes it, and it may just have been forgotten.
      gone: gone.filter(({ review_id }) => !(run.erases && review_id)).slice(0, GONE_SHOWN),
    },
    by_retraining: { new: fresh.size - come.length, gone: lost.length - gone.length },
  };
}

const LOSSES = `
  SELECT product_id, min(delta) < 0 AS has_lost
  FROM (
    SELECT product_id, sum(delta) AS delta FROM stored
    WHERE product_id IN (SELECT unnest(from_json($ids, '["VARCHAR"]')))
    GROUP BY product_id, version_key, product_category HAVING sum(delta) <> 0
  )
  GROUP BY product_id`;

/** For each of the findings' products that has changed in more than votes: whether it has lost a review or a text. */
async function lossesOf(store: ObjectStore, { run_id }: Run, findings: Named[]): Promise<Map<string, boolean>> {
  const query = { sql: LOSSES, parameters: { ids: JSON.stringify(findings.map((it) => it.product_id)) } };
  const rows = await readTable<{ product_id: string; has_lost: boolean }>(
    store,
    [runKeys(run_id).merged('changes')],
    query,
  );
  return new Map(rows.map(({ product_id, has_lost }) => [product_id, has_lost]));
}

/** Tells whether the new models report a finding without the new reviews too. */
async function hindsightOf(
  store: ObjectStore,
  { run_id }: Run,
  { cuts }: Discoveries,
): Promise<(finding: Named) => boolean> {
  const rows = await readTable<{ finding_id: string; weighted_p_value: number | null }>(store, [
    hindsightPrefix(run_id),
  ]);
  const found = new Map(rows.map((row) => [row.finding_id, row.weighted_p_value ?? 0]));
  return ({ id, kind }) => (found.get(id) ?? Infinity) <= (cuts[kind] ?? 0);
}
