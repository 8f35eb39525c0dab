import { inputFolder } from '../support/stages';

const CATEGORIES = ['Home Décor', 'home_décor', 'HOME DÉCOR', 'ΗΧΟΣ', 'Ηχος', 'İç Giyim', 'iç giyim', '玩具', null];
// U+FF5E sorts before an emoji in UTF-8, and after it in UTF-16.
const TITLES = ['Crème brûlée torch', '🔥 torch', '～ torch', null, 'Zèbre "XL"', 'back\\slash'];
const BODIES = [
  'Très bon café ☕',
  'Broke 👨‍👩‍👧‍👦 twice 😡',
  null,
  "tab\there, line\nthere; 100% 'fine'",
  '壊れた',
  'ok',
];
const DATES = ['2014-12-31', '2015-01-01', '2016-02-29', null, '2015-01-31'];

const pick = (values, i) => values[i % values.length];

function review(i) {
  return {
    marketplace: pick(['US', 'us', null, 'US', 'US', 'US', 'DE'], i),
    customer_id: i % 13 === 0 ? null : `Ç${i % 41}`,
    review_id: `R${i}`,
    product_id: i % 17 === 0 ? null : `P${i % 18}`,
    product_parent: i % 4 === 0 ? null : `F${i % 3}`,
    product_title: pick(TITLES, i >> 1),
    product_category: pick(CATEGORIES, i),
    star_rating: pick([5, 1, 5, 4, null, 2, 5, 3, 5, 5, 4], i),
    helpful_votes: pick([1, 2, 0, null, 30, 7, 3, 12], i),
    total_votes: pick([3, 6, 0, 30, null, 31, 32], i >> 1),
    vine: pick([true, false, false, null, true], i >> 2),
    verified_purchase: pick([true, null, false], i),
    review_headline: pick(['Génial', null], i),
    review_body: pick(BODIES, i),
    review_date: pick(DATES, i),
  };
}

/** Reviews with nulls in every column, accents, emoji, ties, each kind of repeat, and product metadata. */
export function awkwardInput(others = []) {
  const reviews = Array.from({ length: 600 }, (_, i) => review(i));
  return inputFolder({
    'a.jsonl': [...reviews, ...others],
    'b.jsonl': [
      ...reviews.slice(0, 40),
      ...reviews.slice(30, 60).map((row) => ({ ...row, total_votes: 99 })),
      ...reviews.slice(50, 70).map((row) => ({ ...row, review_body: 'An edit' })),
      ...reviews.slice(65, 80).map((row) => ({ ...row, product_id: 'P99' })),
    ],
    'meta.jsonl': [
      { asin: 'P8', title: '🔥 from metadata', main_cat: 'Jardín' },
      { asin: 'P8', title: '～ from metadata', main_cat: 'Jardin' },
      { asin: 'F1', title: 'Parent', main_cat: null },
    ],
  });
}

/** A later day: new, repeated and edited reviews, a new spelling, and an id that a second product now has. */
export function laterInput(from) {
  const some = (first, count) => Array.from({ length: count }, (_, i) => review(first + i));
  return inputFolder({
    [`later-${from}.jsonl`]: [
      ...some(600 + from, 12).map((row) => ({ ...row, product_category: 'home décor' })),
      ...some(from, 10),
      ...some(from + 10, 10).map((row) => ({
        ...row,
        customer_id: `Z${from}`,
        star_rating: 2,
        review_body: `Edit ${from}`,
      })),
      ...some(from + 20, 3).map((row) => ({ ...row, product_id: 'P0' })),
    ],
  });
}
