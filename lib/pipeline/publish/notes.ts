import type { VineBias } from '../../analysis/vine/vine-bias';
import type { Detector, Need } from '../../detectors/detector';
import { DETECTORS } from '../../detectors/kinds';
import type { ReviewColumn } from '../../reviews/columns/schema';
import { ratio } from '../../support/numbers';
import { count, plural } from '../../support/wording';
import { collectionKeys } from '../../workspace/collection';
import type { ObjectStore } from '../../workspace/ports';
import type { ProfileRow } from '../../workspace/profile-table';
import type { Plan } from '../../workspace/run-record';
import type { CollectionCounts, Skipped, Summary, TrainedModels } from '../../workspace/summary';
import { reviewCount } from '../../workspace/summary';
import type { Run } from '../run';

export function whyNoEncoder({ settings }: Run, { encoder_fault }: Plan): string {
  if (encoder_fault !== null) return 'No encoder was to be had.';
  return settings.encoder === 'none'
    ? 'It needs an encoder, and --encoder is none.'
    : 'The pinned models were trained without an encoder. Train them again with "add --retrain".';
}

/** Each analysis that had nothing to work on, with the first thing it lacked. */
export function skippedAnalyses(
  profile: ProfileRow[],
  models: TrainedModels,
  tested: Record<string, number>,
  why: { vine: string | null; encoder: string },
): Skipped[] {
  const unless = (has: (row: ProfileRow) => boolean, what: string): string | false =>
    !profile.some(has) && `The reviews have no ${what}.`;
  const lacking: Record<Need, string | false | null | undefined> = {
    products: unless((row) => row.products > 0, 'product ids'),
    dates: unless((row) => row.month !== null, 'dates'),
    stars: unless((row) => row.rated_reviews > 0, 'stars'),
    text: unless((row) => row.mean_length !== null, 'text'),
    meaning: !models.summaries.meaning && why.encoder,
    judge: models.no_judge,
    categories: models.skipped.find(({ analysis }) => analysis === 'category_model')?.reason,
  };
  const whySkipped = (detector: Detector): string | false =>
    detector.needs.map((need) => lacking[need]).find(Boolean) ||
    ('test' in detector && !tested[detector.kind] && `No product has ${detector.minReviews} reviews spread over time.`);

  const reasons = {
    ...Object.fromEntries(DETECTORS.map((detector) => [detector.kind, whySkipped(detector)])),
    complaints_and_praises: lacking.text || lacking.stars || lacking.meaning,
    vine_bias: why.vine,
  };
  return [
    ...Object.entries(reasons).flatMap(([analysis, reason]) => (reason ? { analysis, reason } : [])),
    ...models.skipped,
  ];
}

/** Null where the comparison stands, even if it has too few reviews to tell. */
export function whyNoVine({ collection }: Run, profile: ProfileRow[], { vine, non_vine }: VineBias): string | null {
  if (vine.reviews + non_vine.reviews > 0) return null;
  if (!profile.some((row) => row.rated_reviews > 0)) return 'The reviews have no stars.';
  const has = (column: ReviewColumn): boolean => collection.sources.some(({ columns }) => columns.includes(column));
  if (!has('vine')) return 'The reviews do not say which are Vine reviews.';
  return has('total_votes') ? null : 'The reviews have no votes. With --vine-min-votes 0, all are compared.';
}

export function sentimentNote(
  profile: ProfileRow[],
  models: TrainedModels,
  contradicting: number,
): Summary['sentiment'] {
  if (models.summaries.sentiment) return { scored_by: 'model', contradicting_reviews: contradicting };
  return profile.some((row) => row.mean_length !== null) ? { scored_by: 'vader', contradicting_reviews: null } : null;
}

/** What the summary says of the run's files. */
export function fileNotes(store: ObjectStore, run: Run): Pick<Summary, 'files' | 'passed_over' | 'warnings'> {
  const used = run.files.filter((file) => file.passed_over === null);
  const files = used.map(({ name, format, mapping, read, rejected, causes, rejects_key }) => {
    return { name, format, mapping, read, rejected, causes, rejects: rejects_key && store.locate(rejects_key) };
  });
  // The files that lost most rows come first, and a file's first warning is of the rows it lost.
  const warnings = used
    .toSorted((a, b) => ratio(b.rejected, b.read) - ratio(a.rejected, a.read))
    .flatMap(({ name, warnings: own }) => own.map((warning) => `${name}: ${warning}`));
  const { length } = run.unreadable;
  const unreadable = length > 0 ? [`${plural(length, 'file')} could not be read. ${run.unreadable[0].reason}`] : [];
  return {
    files,
    passed_over: [
      ...run.unreadable,
      ...run.files.flatMap(({ name, passed_over }) => (passed_over === null ? [] : { name, reason: passed_over })),
    ],
    warnings: [...unreadable, ...warnings],
  };
}

/** `run` is easily taken for `add`, so it says when it has left little of what the workspace held. */
export function dropWarning(
  store: ObjectStore,
  run: Run,
  counts: CollectionCounts,
  plan: Plan,
  previous: Summary | null,
): string[] {
  const held = previous ? reviewCount(previous) : 0;
  const dropped = run.former ? counts.removed : held - counts.reviews;
  if (run.intent.adds || run.synthetic || dropped <= held / 2) return [];
  const wayBack = plan.displaced
    ? ` To bring them back: reviewops add ${store.locate(collectionKeys(plan.displaced).allRows)}`
    : '';
  return [
    `"run" works on the given files alone, so it dropped ${count(dropped)} of the ${plural(held, 'review')} that the workspace held. "reviewops add" keeps them.${wayBack}`,
  ];
}

export function trainingWarning({ postponed }: Plan): string[] {
  if (!postponed) return [];
  return [
    `The models were not trained again, since ${postponed.cause}. The pinned ones made these findings, and the next run trains.`,
  ];
}

export function encoderWarning({ encoder_fault, training }: Plan): string[] {
  if (encoder_fault === null) return [];
  const loss = training.encoder
    ? 'Many reviews are not in English, and the English encoder reads those poorly.'
    : 'Urgent reports and complaints were not looked for.';
  return [`${loss} ${encoder_fault}`];
}
