import { vineBias } from '../../lib/analysis/vine/vine-bias';

const quoteSaying = (text, star_rating) => ({
  review_id: 'R7',
  review_date: '2025-06-09',
  star_rating,
  headline: null,
  text,
});

/** `extra` goes into every text that a customer wrote. */
export function someRemarks(extra = '') {
  const remark = (phrase, mean_stars, star_effect) => ({
    phrase,
    reviews: 18,
    mean_stars,
    star_effect,
    quotes: [quoteSaying(`Mine ${phrase} from the first day. ${extra}`, Math.round(mean_stars))],
  });
  return {
    complaints: [remark('stopped working', 1.4, -0.18), remark('leaks', 2.2, -0.07)],
    praises: [remark('pours cleanly', 4.9, 0.05)],
  };
}

export function someExplanations(categories, months, extra = '') {
  const topic = (side, number, label) => ({
    id: `${side}-${number}`,
    side,
    label,
    words: ['lid', 'hinge', 'spout'],
    phrases: ['lid cracked'],
    coherence: 0.21,
    quotes: [quoteSaying(`The lid and its hinge. ${extra}`, side === 'bad' ? 1 : 5)],
    reviews: 300 / number,
    mean_stars: side === 'bad' ? 1.4 : 4.7,
    star_effect: (side === 'bad' ? -0.2 : 0.1) / number,
    months: Object.fromEntries(months.map((month, index) => [month, 1 + (index % 5)])),
  });
  const terms = (...words) => words.map((term, rank) => ({ term, reviews: 90 - 20 * rank }));
  const clouds = { reviews: 400, words: terms('lid', 'hinge', 'spout'), phrases: terms('lid cracked', 'too small') };
  const years = [
    { year: '2024', reviews: 200, top: terms('kettle', 'spout'), rising: [], falling: [] },
    { year: '2025', reviews: 300, top: terms('kettle', 'lid'), rising: ['hinge'], falling: ['spout'] },
  ];
  return {
    topics: [
      topic('bad', 1, 'Lid, hinge: cracked'),
      topic('bad', 2, 'Cord: too short'),
      topic('good', 1, 'Tea: fresh'),
    ],
    clouds: { bad: clouds, good: clouds },
    categories: categories.map((category) => ({
      category,
      reviews: 500,
      ...someRemarks(extra),
      years: months.length > 0 ? years : [],
    })),
    contradictions: [
      {
        product_id: 'P0',
        product_title: `Product 0 ${extra}`,
        positive_probability: 0.99,
        quote: quoteSaying(`I love it. ${extra}`, 1),
      },
    ],
    largest_products: [],
  };
}

export const NO_EXPLANATIONS = { topics: [], clouds: {}, categories: [], contradictions: [], largest_products: [] };

/** Vine reviews give five stars more often in the first category, and the second has none. */
export function aVineBias() {
  const row = (category, vine, reviews, five_star) => ({ category, vine, reviews, five_star });
  const paired = { vine_reviews: 4, vine_five_star: 3, other_reviews: 10, other_five_star: 4, products: 20 };
  return vineBias(
    { min_votes: 20, min_helpful_share: 0.5 },
    [row('Category_0', true, 100, 80), row('Category_0', false, 1000, 500), row('Category_1', false, 200, 100)],
    [{ category: 'Category_0', ...paired }],
  );
}
