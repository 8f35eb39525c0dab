import { z } from 'zod';
import { separation } from '../../analysis/models/resemblance';
import type { Product } from '../../analysis/products/product';
import { highest } from '../../support/collections';
import { indexOfHighest, logistic, range, rounded } from '../../support/numbers';
import { categoryName, count, plural } from '../../support/wording';
import { directDetector, type Lens } from '../detector';
import type { Found } from '../finding';
import { quoteOf } from '../quotes';
import { doubtOf } from './form';

/** With fewer, what reviewers happen to dwell on (the baby at a party game) outweighs what the product is. */
const MIN_REVIEWS = 5;
/** Distinct content words at which a review counts in full. */
const FULL_WORDS = 8;
/** Between two reviews of one product, which share its quirks. So any number count as at most 1 / 0.3 independent ones. */
const CORRELATION = 0.3;
/** Categories with a lower `separation` are neighbours, like games and software: some products fit both. */
const UNRELATED = 6.5;
/** The parts of the log-odds that a product is miscategorized, chosen on planted products; see docs/methods/findings.md. */
const WEIGHTS = { prior: -2.8, reviews: 0.55, title: 0.2, nearness: -1.2 };

const fields = z.object({ suggested_category: z.string() });

const evidence = z.object({
  /** That the product is not in its listed category. */
  probability: z.number().describe('Probability'),
  product_reviews: z.int(),
  /** Reviews that read more like the suggested category than the listed one. */
  agreeing_reviews: z.int(),
  /** Whether the title does too; null without a title. */
  title_agrees: z.boolean().nullable(),
});

export const miscategorizedProduct = directDetector({
  kind: 'miscategorized_product',
  wording: {
    one: 'Wrong category',
    many: 'Wrong categories',
    heading: 'Products in the wrong category',
    meaning: 'Products that belong elsewhere',
    advice: 'Check the listing, and move it if the suggested category fits.',
  },
  priority: 40,
  needs: ['products', 'text', 'categories'],
  fields,
  evidence,
  find,
  matter: ({ product_category, suggested_category: to, evidence: { probability } }) => ({
    problem: `Belongs in ${categoryName(to)}`,
    owner: 'catalog',
    signs: [{ listed_in: product_category ?? '' }],
    // Its reviews lack stars for other reasons. It costs the sales of people who do not find it.
    blame: 0,
    floor: 4 * probability,
    refiling: { review_id: null, to },
  }),
});

/** A product whose reviews and title, taken together, fit an unrelated category far better than the listed one. */
async function find(product: Product, { filing, meaning }: Lens): Promise<Found<typeof fields, typeof evidence>[]> {
  if (!filing) return [];
  const { opinion, judge } = filing;
  const { listed, probabilities } = opinion;
  if (listed < 0 || product.reviews.length < MIN_REVIEWS) return [];
  const support = (of: Float32Array, c: number): number => Math.log(of[c] / judge.shares[c]);

  const pooled = new Float64Array(judge.classes.length);
  let weight = 0;
  probabilities.forEach((of, review) => {
    const share = Math.min(1, product.wordCount(review) / FULL_WORDS);
    for (let c = 0; c < pooled.length; c++) pooled[c] += share * support(of, c);
    weight += share;
  });
  const suggested = indexOfHighest(pooled);
  if (weight < MIN_REVIEWS / 2 || judge.areAlike(suggested, listed)) return [];

  const lean = (of: Float32Array): number => support(of, suggested) - support(of, listed);
  const [title] = product.title === null ? [] : judge.classifier.probabilities(product.titleCorpus(), opinion.fold);
  const bestAlike = Math.max(...pooled.filter((_, c) => judge.areAlike(c, listed)));
  const byWords =
    WEIGHTS.prior +
    (WEIGHTS.reviews * (pooled[suggested] - bestAlike)) / (1 + CORRELATION * (weight - 1)) +
    WEIGHTS.title * (title ? lean(title) : 0) +
    WEIGHTS.nearness * Math.max(0, UNRELATED - separation(judge.model.resemblance, listed, suggested));
  if (byWords <= 0) return [];
  const [from, to] = [listed, suggested].map((c) => categoryName(judge.classes[c]));
  const logOdds = byWords - (meaning ? await doubtOf(product, from, to, meaning) : 0);
  if (logOdds <= 0) return [];

  const agreeing = range(probabilities.length).filter((review) => lean(probabilities[review]) > 0);
  const titleAgrees = title ? lean(title) > 0 : null;
  const witnesses = `${count(agreeing.length)} of its ${plural(probabilities.length, 'review')}`;
  return [
    {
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
    },
  ];
}
