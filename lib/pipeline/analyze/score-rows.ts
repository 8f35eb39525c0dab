import { encodeNote } from '../../analysis/products/notes';
import { lossPerComplaint } from '../../analysis/remarks/remark';
import { plainnessOf } from '../../analysis/topics/contradictions';
import type { ProductExplanation } from '../../analysis/topics/explainer';
import type { Contradiction } from '../../analysis/topics/explanations';
import { openingQuote } from '../../analysis/topics/quotes';
import type { CategoryJudge, Opinion } from '../../detectors/category-judge';
import type { ProductReview } from '../../reviews/review';
import { indexOfHighest, rounded } from '../../support/numbers';
import type { MENTION_COLUMNS } from '../../workspace/mention-table';
import type { ScoreRow } from '../../workspace/score-table';
import type { CellValue } from '../../workspace/tables/encoded-rows';
import type { ShardProduct } from './shard-products';

/** A row for each review of a product that has no note yet, or whose note is of another fold. */
export function scoreRows(
  product: ShardProduct,
  opinion: Opinion | null,
  { happiness, contradicting, topics }: ProductExplanation,
  judge: CategoryJudge | null,
): ScoreRow[] {
  const { corpus, notes } = product;
  const fold = opinion?.fold ?? -1;
  return product.reviews.flatMap((review, at) => {
    if (notes[at]?.fold === fold) return [];
    const hasText = corpus.starts[at + 1] > corpus.starts[at];
    const probabilities = opinion?.probabilities[at] ?? null;
    const label = probabilities && hasText && judge?.knowsCategories ? indexOfHighest(probabilities) : -1;
    const contradiction = contradicting[at] ? contradictionOf(review, happiness[at]) : null;
    const topic = topics[at]?.id ?? null;
    return {
      review_id: review.review_id,
      product_id: review.product_id,
      predicted_category: judge?.classes[label] ?? null,
      category_probability: probabilities && label >= 0 ? inMillionths(probabilities[label]) : null,
      positive_probability: hasText ? inMillionths(happiness[at]) : null,
      contradicts_stars: contradicting[at],
      topic,
      topic_label: topics[at]?.label ?? null,
      urgent_class: product.meaning.readings[at]?.urgent?.class ?? null,
      star_rating: review.star_rating,
      month: review.review_date?.slice(0, 7) ?? null,
      plainness: contradiction && plainnessOf(contradiction),
      contradiction: contradiction && JSON.stringify(contradiction),
      version_key: review.version_key,
      note: encodeNote({ happiness: happiness[at], topic, fold, probabilities }),
      reading: review.reading,
      vectors: review.vectors,
    };
  });
}

/** Of the reviews that have just been read. */
export function mentionRows({
  reviews,
  notes,
  meaning,
}: ShardProduct): Record<keyof typeof MENTION_COLUMNS, CellValue>[] {
  return meaning.readings.flatMap((reading, at) => {
    const { review_id, product_id, star_rating, version_key } = reviews[at];
    return (notes[at] ? [] : reading.mentions).map(({ theme, sentiment, score, clause }) => {
      const loss = sentiment === 'negative' ? lossPerComplaint(star_rating, reading) : 0;
      return {
        review_id,
        product_id,
        theme_id: theme.id,
        theme: theme.name,
        sentiment,
        score,
        clause,
        loss,
        version_key,
      };
    });
  });
}

/** Further digits say nothing, and are slow to write. */
function inMillionths(probability: number): number {
  return Math.round(probability * 1e6) / 1e6;
}

function contradictionOf(review: ProductReview, happiness: number): Contradiction {
  const { product_id, product_title } = review;
  return { product_id, product_title, positive_probability: rounded(happiness, 5), quote: openingQuote(review) };
}
