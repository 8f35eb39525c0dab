import type { VineBias } from '../../analysis/vine/vine-bias';
import type { TrendKind } from '../../detectors/examine';
import { MIN_SHIFT_REVIEWS } from '../../detectors/language-shift/detector';
import { MIN_DECLINE_REVIEWS } from '../../detectors/rating-decline/detector';
import type { ReviewColumn } from '../../reviews/review';
import { ratio } from '../../support/numbers';
import { plural } from '../../support/wording';
import type { ProfileRow } from '../../web/report-data';
import type { ObjectStore } from '../../workspace/ports';
import type { Run } from '../../workspace/run';
import type { Skipped, Summary } from '../../workspace/summary';
import type { TrainedModels } from '../train/stage';

/** Each analysis that had nothing to work on, with the first thing it lacked. */
export function skippedAnalyses(
  profile: ProfileRow[],
  models: TrainedModels,
  tested: Record<TrendKind, number>,
  noVine: string | null,
): Skipped[] {
  const unless = (has: (row: ProfileRow) => boolean, what: string): string | false =>
    !profile.some(has) && `The reviews have no ${what}.`;
  const noProducts = unless((row) => row.products > 0, 'product ids');
  const noDates = unless((row) => row.month !== null, 'dates');
  const noStars = unless((row) => row.rated_reviews > 0, 'stars');
  const noText = unless((row) => row.mean_length !== null, 'text');
  const noCategoryModel = models.skipped.find(({ analysis }) => analysis === 'category_model')?.reason;
  const tooFew = (kind: TrendKind, least: number): string | false =>
    tested[kind] === 0 && `No product has ${least} reviews spread over time.`;

  const reasons = {
    misfiled_review: noProducts || noText || models.no_judge,
    miscategorized_product: noProducts || noText || noCategoryModel,
    rating_decline: noProducts || noDates || noStars || tooFew('rating_decline', MIN_DECLINE_REVIEWS),
    language_shift: noProducts || noDates || noText || tooFew('language_shift', MIN_SHIFT_REVIEWS),
    complaints_and_praises: noText || noStars,
    vine_bias: noVine,
  };
  return [
    ...Object.entries(reasons).flatMap(([analysis, reason]) => (reason ? { analysis, reason } : [])),
    ...models.skipped,
  ];
}

/** Null where the comparison stands, even if it has too few reviews to tell. */
export function whyNoVine({ files }: Run, profile: ProfileRow[], { vine, non_vine }: VineBias): string | null {
  if (vine.reviews + non_vine.reviews > 0) return null;
  if (!profile.some((row) => row.rated_reviews > 0)) return 'The reviews have no stars.';
  const has = (column: ReviewColumn): boolean => files.some(({ mapping }) => column in mapping);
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
