import type {
  Finding,
  LanguageShift,
  MiscategorizedProduct,
  MisfiledReview,
  RatingDecline,
  Significance,
} from '../../../detectors/finding';
import { count, percent, plural } from '../../../support/wording';
import type { Figure } from '../components/layout';
import { categoryLabel, shortDate, shortMonth, stars } from '../format';

/** No model is certain. */
function chance(probability: number): string {
  return probability > 0.99 ? '>99%' : percent(probability);
}

function starChange(before: number | null, after: number | null): string {
  return `${stars(before)} → ${stars(after)} ★`;
}

function declineFigures({ evidence, since }: RatingDecline): Figure[] {
  const { before, after, drop, drop_interval, latest, ongoing, category_trend: trend } = evidence;
  return [
    {
      label: `Since ${shortMonth(since)}`,
      value: starChange(before.mean_stars, after.mean_stars),
      note: `${plural(before.reviews, 'review')} before, ${count(after.reviews)} since`,
    },
    {
      label: 'Drop',
      value: `${stars(drop)} ★`,
      note: `95% interval ${stars(drop_interval[0])} to ${stars(drop_interval[1])}`,
    },
    {
      label: ongoing ? 'Still down' : 'No longer down',
      value: `${stars(latest.mean_stars)} ★`,
      note: `Last ${plural(latest.reviews, 'review')}, to ${shortDate(latest.until)}`,
    },
    {
      label: 'Rest of the category',
      value: trend ? starChange(trend.before.mean_stars, trend.after.mean_stars) : 'Unknown',
      note: trend ? 'Over the same months' : 'Too few reviews to compare',
    },
  ];
}

function shiftFigures({ evidence, since, terms }: LanguageShift): Figure[] {
  const { reviews_before, reviews_since, stars_before, stars_since, complaint } = evidence;
  return [
    {
      label: complaint ? 'Complaint' : 'Not a complaint',
      value: `“${terms[0]}”`,
      note: terms.length > 1 ? `And ${plural(terms.length - 1, 'related term')}` : undefined,
    },
    {
      label: 'Since',
      value: shortMonth(since),
      note: `${plural(reviews_before, 'review')} before, ${count(reviews_since)} since`,
    },
    ...(stars_since === null
      ? []
      : [{ label: 'Rating', value: starChange(stars_before, stars_since), note: 'Before and since' }]),
  ];
}

function categoryFigures({ evidence, product_category, suggested_category }: MiscategorizedProduct): Figure[] {
  const { probability, agreeing_reviews, product_reviews, title_agrees } = evidence;
  const title = title_agrees ? 'So does the title' : 'The title does not';
  return [
    {
      label: 'Suggested category',
      value: categoryLabel(suggested_category),
      note: `Listed in ${categoryLabel(product_category)}`,
    },
    {
      label: 'Reviews that agree',
      value: `${count(agreeing_reviews)} of ${count(product_reviews)}`,
      note: title_agrees === null ? 'The product has no title' : title,
    },
    { label: 'Confidence', value: chance(probability), note: 'That the listed category is wrong' },
  ];
}

function misfiledFigures({ evidence, suggested_category }: MisfiledReview): Figure[] {
  return [
    ...(suggested_category ? [{ label: 'Reads like', value: categoryLabel(suggested_category) }] : []),
    { label: 'Confidence', value: chance(evidence.probability), note: 'That it is about another product' },
    { label: 'Reviews of the product', value: count(evidence.product_reviews) },
  ];
}

/** A finding's key figures. The first also stands beside it in lists. */
export function figuresOf(finding: Finding): Figure[] {
  switch (finding.kind) {
    case 'rating_decline':
      return declineFigures(finding);
    case 'language_shift':
      return shiftFigures(finding);
    case 'miscategorized_product':
      return categoryFigures(finding);
    case 'misfiled_review':
      return misfiledFigures(finding);
  }
}

export function significanceOf({ p_value, q_value }: Significance): string {
  const brief = (value: number): string => (value < 0.001 ? '< 0.001' : `= ${value.toPrecision(2)}`);
  return `p ${brief(p_value)}; allowing for all the products tested, q ${brief(q_value)}`;
}
