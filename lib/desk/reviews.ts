import { sentenceKey } from '../analysis/encoder/vector-memo';
import { storedNotes } from '../analysis/meaning/stored-reading';
import { clausesOf } from '../analysis/text/clauses';
import { themeCalled } from '../analysis/themes/book-edits';
import type { Case } from '../cases/case';
import { type Sign, sentenceShowing } from '../detectors/signs';
import {
  type Page,
  patternOf,
  type ReviewFinder,
  type ReviewQuery,
  type StoredReview,
  wordsOf,
} from '../search/finder';
import { InputError } from '../support/errors';
import { rounded } from '../support/numbers';
import { count } from '../support/wording';
import type { ReviewPage, ShownReview } from '../web/answers';
import type { CaseShelf } from './case-shelf';
import type { CurrentRunId } from './current';
import { type Meaning, MOST_MATCHES, type Nearness } from './meaning';
import { firstDayOf, lastDayOf, type ReviewRequest, starsIn } from './review-request';
import { shownReview } from './shown-review';
import type { ThemeShelf } from './theme-shelf';

/** Reviews with the query's words that are weighed by meaning too. Each costs a call of the encoder. */
const WORD_HITS = 20;

interface Parts {
  current: CurrentRunId;
  cases: CaseShelf;
  themes: ThemeShelf;
  finder: ReviewFinder;
  meaning: Meaning;
}

/** A review, with the sentence that it was found by. */
export type Hit = Pick<ShownReview, 'marked' | 'score'> & { review: StoredReview };

export class ReviewDesk {
  constructor(private readonly parts: Parts) {}

  search(request: ReviewRequest, page: Page): Promise<ReviewPage> {
    return this.parts.current.use(async (run_id) => {
      if (run_id === null) return { run_id, total: 0, next_offset: null, reviews: [], note: null };
      const { themes, book } = await this.parts.themes.of(run_id);
      const subject = request.case ? (await this.parts.cases.get(request.case)).subject : null;
      const query = queryOf(request, subject, request.theme ? themeCalled(request.theme, themes).id : undefined);
      const search = { runId: run_id, q: request.q ?? '', query, subject };
      const { total, hits, note } =
        request.mode === 'meaning' && request.q?.trim()
          ? await this.byMeaning(search, page)
          : await this.byWords(search, page);

      const names = new Map(themes.map(({ id, name }) => [id, name]));
      const reviews = hits.map(({ review, marked, score }) => {
        const shown = shownReview(review, (id) => names.get(id) ?? id, book.corrections);
        const ofTheme = shown.themes.find(
          ({ id, sentiment }) => id === query.theme_id && (query.sentiment ?? sentiment) === sentiment,
        );
        return { ...shown, score, marked: marked ?? ofTheme?.text ?? (query.urgent && shown.urgent?.text) ?? null };
      });
      const end = page.offset + page.limit;
      return { run_id, total, next_offset: end < total ? end : null, reviews, note };
    });
  }

  /** The reviews nearest to some texts that pass a query, nearest first. */
  async nearest(runId: string, nearness: Nearness, query: ReviewQuery): Promise<{ hits: Hit[]; isWhole: boolean }> {
    const { matches, isWhole } = await this.parts.meaning.nearest(runId, nearness);
    const wanted = query.ids && new Set(query.ids);
    const ids = matches.map(({ review_id }) => review_id).filter((id) => wanted?.has(id) ?? true);
    const { reviews } = await this.parts.finder.find(runId, { ...query, ids }, { offset: 0, limit: ids.length || 1 });
    const byId = new Map(reviews.map((review) => [review.review_id, review]));
    const hits = matches.flatMap(({ review_id, key, score }) => {
      const review = byId.get(review_id);
      if (!review) return [];
      const sentences = [...clausesOf(review), storedNotes(review.reading).urgent?.text ?? ''];
      return { review, score: rounded(score), marked: sentences.find((it) => sentenceKey(it) === key) ?? null };
    });
    return { hits, isWhole };
  }

  private async byWords({ runId, q, query, subject }: Search, page: Page): Promise<Result> {
    const words = wordsOf(q);
    if (q.trim() && words.length === 0)
      return { total: 0, hits: [], note: 'Only letters and digits can be searched for.' };
    const { total, reviews } = await this.parts.finder.find(runId, { ...query, words }, page);
    const hits = reviews.map((review) => ({
      review,
      marked: words.length > 0 ? sentenceWith(words, review) : subject && sentenceOfCase(subject, review),
    }));
    const isCut = subject && subject.review_ids.length < subject.reviews;
    return { total, hits, note: isCut ? `A case lists its latest ${count(subject.review_ids.length)} reviews.` : null };
  }

  private async byMeaning(search: Search, page: Page): Promise<Result> {
    const { runId, q, query, subject } = search;
    const byWords = await this.byWords(search, { offset: 0, limit: WORD_HITS });
    const beside = byWords.hits.flatMap(({ review: { review_id, star_rating }, marked }) =>
      marked ? { review_id, star_rating, text: marked } : [],
    );
    const product_ids = query.product_id ? [query.product_id] : subject?.product_ids;
    const { hits, isWhole } = await this.nearest(runId, { texts: [q], product_ids, beside }, query);
    const among = isWhole ? '' : ', among a part of the collection';
    const note = `Nearest first: of the ${MOST_MATCHES} nearest sentences that the encoder has read${among}.`;
    return { total: hits.length, hits: hits.slice(page.offset, page.offset + page.limit), note };
  }
}

type Search = { runId: string; q: string; query: ReviewQuery; subject: Case | null };

type Result = Pick<ReviewPage, 'total' | 'note'> & { hits: Hit[] };

function queryOf(request: ReviewRequest, subject: Case | null, theme_id: string | undefined): ReviewQuery {
  const { product_id, category, sentiment, topic, urgent, attribute, stars, since, until } = request;
  if (sentiment && !theme_id) throw new InputError("A sentiment is that of a theme's mention. Name a theme too.");
  const cut = attribute?.indexOf('=') ?? 0;
  return {
    ids: subject?.review_ids,
    product_ids: subject?.product_ids,
    product_id: product_id || undefined,
    category: category || undefined,
    theme_id,
    sentiment,
    topic: topic || undefined,
    urgent,
    attribute: attribute ? [attribute.slice(0, cut), attribute.slice(cut + 1)] : undefined,
    stars: stars ? starsIn(stars) : undefined,
    since: since ? firstDayOf(since) : undefined,
    until: until ? lastDayOf(until) : undefined,
  };
}

/** The one with the most of the words. */
function sentenceWith(words: string[], review: StoredReview): string | null {
  const patterns = words.map((word) => new RegExp(patternOf(word), 'iu'));
  const scored = clausesOf(review).map((text) => ({ text, uses: patterns.filter((it) => it.test(text)).length }));
  return scored.sort((a, b) => b.uses - a.uses).find(({ uses }) => uses > 0)?.text ?? null;
}

function sentenceOfCase({ products }: Case, review: StoredReview): string | null {
  const signs: Sign[] = products.find(({ product_id }) => product_id === review.product_id)?.signs ?? [];
  const { mentions, urgent } = storedNotes(review.reading);
  const complaints = mentions
    .filter((it) => it.sentiment === 'negative')
    .map(({ id, clause }) => ({ theme: id, clause }));
  return sentenceShowing(signs, { ...review, complaints, urgent });
}
