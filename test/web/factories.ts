import { FINDING_KINDS } from '../../lib/detectors/kinds';
import { aVineBias, someExplanations, someRemarks } from './explanation-factories';

export const MARKUP = `</script><!--<img src=x onerror="document.title='ran'"><b>bold</b> &amp; {a|b}`;

const range = (length) => Array.from({ length }, (_, index) => index);
const monthsTo2025 = (length) =>
  range(length).map((i) => new Date(Date.UTC(2026, i - length)).toISOString().slice(0, 7));

export function aQuote(changes = {}) {
  return {
    review_id: 'R1',
    review_date: '2025-06-09',
    star_rating: 2,
    headline: 'Not for long',
    text: 'The lid cracked within a week.',
    ...changes,
  };
}

const period = (reviews, mean_stars) => ({ reviews, mean_stars });
const significance = { p_value: 0.00001, q_value: 0.004 };

const BY_KIND = {
  urgent_report: {
    class: 'fire',
    reason: '2 of its 280 reviews report fire, smoke or sparks, the latest in June 2025.',
    evidence: { reports: 2, product_reviews: 280, probability: 0.99, first: '2025-02-11', latest: '2025-06-09' },
  },
  lasting_complaint: {
    theme: 'Leaks or drips',
    theme_id: 'leaks',
    about: 'product',
    reason: '"Leaks or drips" is in 14 of its 40 reviews since March 2025, and costs it 0.8 stars.',
    evidence: {
      mentions: 14,
      reviews: 40,
      from: '2025-03-04',
      latest: '2025-12-20',
      mean_stars: 1.6,
      stars_lost: 0.8,
      ever: { mentions: 60, reviews: 280 },
      peers_rate: 0.02,
    },
  },
  rating_decline: {
    since: '2025-03-04',
    reason: 'The rating fell from 4.5 to 2.9 stars in March 2025 and is still down.',
    evidence: {
      ...significance,
      before: period(200, 4.5),
      after: period(80, 2.9),
      drop: 1.6,
      drop_interval: [1.3, 1.9],
      latest: { ...period(10, 2.8), until: '2025-12-20' },
      ongoing: true,
      category_trend: { before: period(900, 4.2), after: period(300, 4.2) },
    },
  },
  language_shift: {
    since: '2025-06-01',
    terms: ['lid cracked'],
    reason: 'Since June 2025, 18 of 50 reviews say "lid cracked".',
    evidence: {
      ...significance,
      reviews_before: 230,
      reviews_since: 50,
      terms: [{ term: 'lid cracked', before: 1, since: 18 }],
      stars_before: 4.3,
      stars_since: 4.2,
      complaint: true,
    },
  },
  miscategorized_product: {
    suggested_category: 'Category_2',
    reason: 'Most of its reviews read like Category 2.',
    evidence: { probability: 0.998, product_reviews: 40, agreeing_reviews: 37, title_agrees: true },
  },
  misfiled_review: {
    review_id: 'R1',
    suggested_category: 'Category_2',
    reason: 'This review seems to be about another product.',
    evidence: { probability: 0.93, product_reviews: 280, foreign_words: ['lid'], product_words: ['week'] },
  },
};

export function aFinding(kind, number = 0, { quotes = [aQuote(), aQuote({ review_id: 'R2' })], ...changes } = {}) {
  return {
    id: `${kind}-${number}`,
    kind,
    product_id: `P${number}`,
    product_title: `Product ${number}`,
    product_category: `Category_${number % 2}`,
    score: 1 / (number + 1),
    ...BY_KIND[kind],
    evidence: { ...BY_KIND[kind].evidence, quotes },
    ...changes,
  };
}

export function findingsOfEachKind(each, changes = {}) {
  return FINDING_KINDS.flatMap((kind) => range(each).map((number) => aFinding(kind, number, changes)));
}

function aCategoryModel(labels) {
  const reviews = 78 + 2 * labels.length;
  const share = 80 / reviews;
  return {
    id: 'model-1',
    training_reviews: 5000,
    held_out: {
      reviews: reviews * labels.length,
      accuracy: share,
      macro_f1: share,
      calibration_error: 0.02,
      classes: labels.map((label) => ({ label, reviews, precision: share, recall: share, f1: share })),
      confusion: labels.map((actual) => labels.map((predicted) => (actual === predicted ? 80 : 2))),
      calibration: [0.3, 0.6, 0.9].map((level) => ({
        reviews: 100 * level,
        mean_confidence: level,
        accuracy: level - 0.02,
      })),
    },
    siblings: [labels.slice(0, 2)],
    left_out: ['Tiny_Category'],
  };
}

function aSentimentModel() {
  const { held_out, training_reviews } = aCategoryModel(['negative', 'positive']);
  return { id: 'model-2', training_reviews, held_out: { ...held_out, balanced_accuracy: 0.941, auc: 0.982 } };
}

const TOPIC_MODEL = { id: 'model-3', sides: { bad: { topics: 2, training_reviews: 400, coherence: 0.21 } } };

/** With no months, the reviews have no dates. `written` is added to the quotes of topics and remarks. */
const aNeighbour = (fields) => ({
  product_id: 'untitled',
  product_title: null,
  product_category: null,
  score: 0.1,
  shared_reviewers: 4,
  reason: '4 customers reviewed both.',
  ...fields,
});

export function aReport({
  findings = findingsOfEachKind(2),
  months = 36,
  categories = 3,
  summary = {},
  changes = null,
  written = '',
} = {}) {
  const labels = range(categories).map((number) => `Category_${number}`);
  const span = monthsTo2025(months);
  const profile = labels.flatMap((category) =>
    (months ? span : [null]).map((month, index) => ({
      month,
      category,
      reviews: 40 + index,
      products: 12,
      products_with_several_reviews: 7,
      rated_reviews: 40,
      mean_length: 210.5,
      mean_stars: 4.2,
    })),
  );
  const kept = profile.reduce((total, row) => total + row.reviews, 0);
  const timeline = span.map((month, index) => ({
    month,
    reviews: 4 + (index % 7),
    mean_stars: (month < '2025-03' ? 4.3 : 2.7) + (index % 5) / 10,
  }));
  const named = new Map(findings.map((finding) => [finding.product_id, finding]));
  const products = [...named.values()].map(({ product_id, product_title, product_category }, index) => ({
    product_id,
    product_title,
    product_category,
    reviews: 280 + index,
    mean_stars: 4,
    timeline,
    topics: [{ id: 'bad-1', side: 'bad', label: 'Lid, hinge: cracked', reviews: 40 }],
    ...someRemarks(written),
  }));
  return {
    summary: {
      run_id: 'run-2',
      started_at: '2026-01-05T07:30:00.000Z',
      synthetic: false,
      rows: { read: kept + 9, kept, duplicates: 4, filtered: 2, rejected: 3 },
      products: 120,
      period: months ? { from: `${span[0]}-01`, until: '2025-12-31' } : null,
      files: [
        {
          name: 'reviews.csv',
          format: 'comma-separated, UTF-8',
          mapping: { review_body: 'Text', star_rating: 'star_rating' },
          read: kept + 9,
          rejected: 3,
          causes: [{ cause: 'too few fields', rows: 3 }],
          rejects: 'staged/rejects.jsonl',
        },
      ],
      passed_over: [{ name: 'notes.txt', reason: 'It holds no reviews.' }],
      warnings: [],
      findings: Object.fromEntries(FINDING_KINDS.map((kind) => [kind, findings.filter((f) => f.kind === kind).length])),
      false_discovery_rate: 0.05,
      skipped: [],
      models: {
        category: categories > 1 ? aCategoryModel(labels) : null,
        sentiment: aSentimentModel(),
        topics: TOPIC_MODEL,
      },
      sentiment: { scored_by: 'model', contradicting_reviews: 14 },
      vine: aVineBias(),
      timings: { ingest: 1.2, train: 75 },
      paths: { report: 'report.html', findings: 'findings.jsonl', findings_csv: 'findings.csv' },
      ...summary,
    },
    findings,
    products,
    largest: products.slice(-2).reverse(),
    neighbours: [
      {
        product_id: 'P0',
        similar: [
          aNeighbour({ product_id: 'P1', product_title: 'Product 1', product_category: products[0]?.product_category }),
          aNeighbour({ product_id: 'lid', product_title: `Lid ${written}` }),
          aNeighbour({ score: 0.001, shared_reviewers: 0, reason: 'Reviews of both mention "spout".' }),
        ],
      },
      { product_id: 'P1', similar: [] },
    ],
    explanations: someExplanations(labels, span, written),
    profile,
    changes,
  };
}
