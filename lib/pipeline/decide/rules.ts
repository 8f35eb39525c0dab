import { sum } from '../../support/numbers';
import type { Setting, SettingGroup } from '../../support/setting';
import { flagOf } from '../../support/setting';
import { categoryName, count, listed, plural } from '../../support/wording';
import type { Base, Training } from '../../workspace/run-record';
import type { RunSettings } from '../settings';
import { SETTINGS } from '../settings';

/** Models are trained again once the collection is this many times what it was when they were trained. */
const RETRAIN_GROWTH = 2;
/**
 * Every product is worked on again once this many reviews have been added or edited since the base. By then similar
 * products are out of date, and each look-up reads a large overlay.
 */
export const REFRESH_AFTER = { share: 0.25, reviews: 2_000_000 };

export const sampledShare = (reviews: number, { sample, sampleCap }: RunSettings): number =>
  sample ?? Math.min(1, sampleCap / reviews);

/** The categories that would have enough reviews in the sample to be learned. */
export function learnableCategories(sizes: Map<string | null, number>, settings: RunSettings): string[] {
  const reviews = sum([...sizes.values()]);
  const share = sampledShare(reviews, settings);
  const { minCategorySize: floor } = settings;
  const least = floor < 1 ? floor * reviews : floor / share;
  return [...sizes].flatMap(([category, size]) => (category !== null && size >= least ? [category] : [])).sort();
}

function changedSettings(before: RunSettings, now: RunSettings, groups: SettingGroup[]): string[] {
  const names = Object.keys(SETTINGS) as (keyof typeof SETTINGS)[];
  // A run of an earlier release had the default of a setting that came later.
  const had = (name: keyof typeof SETTINGS): unknown => before[name] ?? (SETTINGS[name] as Setting).default;
  return names.filter((name) => groups.includes(SETTINGS[name].group) && had(name) !== now[name]).map(flagOf);
}

/** The reason to train again, as the end of a sentence. Null where the pinned models will do. */
export function whyRetrain(
  pinned: Training,
  now: Pick<Training, 'reviews' | 'categories'>,
  settings: [before: RunSettings, now: RunSettings],
): string | null {
  const changed = changedSettings(...settings, ['scope', 'training', 'topics']);
  // Whether another name is another encoder shows only once it is at hand.
  if (settings[0].encoderBudget !== settings[1].encoderBudget) changed.push(flagOf('encoderBudget'));
  if (changed.length > 0) return `${listed(changed)} changed`;
  if (now.reviews >= RETRAIN_GROWTH * pinned.reviews) {
    return `the collection has grown from ${count(pinned.reviews)} to ${plural(now.reviews, 'review')}`;
  }
  const fresh = now.categories.filter((category) => !pinned.categories.includes(category));
  return fresh.length > 0 ? `there are enough reviews to learn ${listed(fresh.slice(0, 5).map(categoryName))}` : null;
}

export function isRefreshDue(base: Base, changed: number, settings: [before: RunSettings, now: RunSettings]): boolean {
  const most = Math.min(REFRESH_AFTER.share * base.reviews, REFRESH_AFTER.reviews);
  return changed > most || changedSettings(...settings, ['scope', 'findings', 'vine']).length > 0;
}
