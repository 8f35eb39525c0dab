import { separation } from '../../analysis/models/resemblance';
import type { Product } from '../../analysis/products/product';
import { highest } from '../../support/collections';
import { indexOfHighest, logistic, range, rounded } from '../../support/numbers';
import { categoryName, count, plural } from '../../support/wording';
import type { CategoryJudge, Opinion } from '../category-judge';
import type { MiscategorizedProduct } from '../finding';
import { quoteOf } from '../quotes';

/** With fewer, what reviewers happen to dwell on (the baby at a party game) outweighs what the product is. */
const MIN_REVIEWS = 5;
/** Distinct content words at which a review counts in full. */
const FULL_WORDS = 8;
/** Reviews of one product share its quirks, so each further one tells less. */
const CORRELATION = 0.3;
/** Categories less separated than this are neighbours, like games and software: some products fit both. */
const UNRELATED = 6.5;
/** The parts of the log-odds that a product is miscategorized; see docs/findings.md. */
const WEIGHTS = { prior: -2.8, reviews: 0.55, title: 0.2, nearness: -1.2 };

/** A product whose reviews and title, taken together, fit an unrelated category far better than the listed one. */
export function findMiscategorizedProduct(
  product: Product,
  opinion: Opinion,
  judge: CategoryJudge,
): MiscategorizedProduct | null {
  const { listed, probabilities } = opinion;
  if (listed < 0 || product.reviews.length < MIN_REVIEWS) return null;
  const support = (of: Float32Array, c: number): number => Math.log(of[c] / judge.shares[c]);

  const pooled = new Float64Array(judge.classes.length);
  let weight = 0;
  probabilities.forEach((of, review) => {
    const share = Math.min(1, product.wordCount(review) / FULL_WORDS);
    for (let c = 0; c < pooled.length; c++) pooled[c] += share * support(of, c);
    weight += share;
  });
  const suggested = indexOfHighest(pooled);
  if (weight < MIN_REVIEWS / 2 || judge.areAlike(suggested, listed)) return null;

  const lean = (of: Float32Array): number => support(of, suggested) - support(of, listed);
  const [title] = product.title === null ? [] : judge.classifier.probabilities(product.titleCorpus(), opinion.fold);
  const bestAlike = Math.max(...pooled.filter((_, c) => judge.areAlike(c, listed)));
  const logOdds =
    WEIGHTS.prior +
    (WEIGHTS.reviews * (pooled[suggested] - bestAlike)) / (1 + CORRELATION * (weight - 1)) +
    WEIGHTS.title * (title ? lean(title) : 0) +
    WEIGHTS.nearness * Math.max(0, UNRELATED - separation(judge.model.resemblance, listed, suggested));
  if (logOdds <= 0) return null;

  const agreeing = range(probabilities.length).filter((review) => lean(probabilities[review]) > 0);
  const titleAgrees = title ? lean(title) > 0 : null;
  const [from, to] = [listed, suggested].map((c) => categoryName(judge.classes[c]));
  const witnesses = `${count(agreeing.length)} of its ${plural(probabilities.length, 'review')}`;
  return {
    ...product.subject('miscategorized_product'),
    suggested_category: judge.classes[suggested],
    score: rounded(logistic(logOdds / 4), 4),
    reason: `It is listed in ${from}, but ${titleAgrees ? 'its title and ' : ''}${witnesses} read more like ${to}.`,
    evidence: {
      probability: rounded(logistic(logOdds)),
      product_reviews: probabilities.length,
      agreeing_reviews: agreeing.length,
      title_agrees: titleAgrees,
      quotes: highest(agreeing, 3, (review) => lean(probabilities[review])).map((it) => quoteOf(product.reviews[it])),
    },
  };
}
