import type { JSX } from 'preact';
import { shortened } from '../../../support/wording';
import type { ShownReview } from '../../answers';
import { Button } from '../components/controls';
import { SENTENCE_START } from '../components/highlight';
import { Highlighted, Stars } from '../components/quotes';
import { sentenceCase, shortDate } from '../format';
import { linkTo } from '../route';
import { useApp } from '../state/app-state';

/** In characters. A longer review is folded around its marked sentence. */
const FOLDED = { over: 600, before: 150, length: 450 };

function Body({ text, marked }: { text: string; marked?: string }): JSX.Element {
  const whole = (
    <p class="written" dir="auto">
      <Highlighted text={text} marked={marked} />
    </p>
  );
  if (text.length <= FOLDED.over) return whole;
  const lead = marked ? text.indexOf(marked.slice(0, SENTENCE_START)) - FOLDED.before : 0;
  const from = lead > 0 ? text.indexOf(' ', lead) + 1 : 0;
  return (
    <details class="folded">
      <summary>
        <span dir="auto">
          {from > 0 && '…'}
          <Highlighted text={shortened(text.slice(from), FOLDED.length)} marked={marked} />
        </span>{' '}
        <span class="more" />
      </summary>
      {whole}
    </details>
  );
}

function Tags({ review: { review_id, themes, urgent } }: { review: ShownReview }): JSX.Element | null {
  const { operator, perform } = useApp();
  const correct = (theme_id: string | null, what: string): unknown =>
    perform(async (server) => {
      const say = (stands: boolean): Promise<unknown> =>
        server.send('POST', '/v1/corrections', { review_id, theme_id, stands });
      await say(true);
      return { text: `Noted as ${what}. Like reviews follow at the next run.`, undo: () => say(false) };
    });
  const tags = [
    ...(urgent ? [{ id: null, label: `Urgent: ${urgent.class}`, look: 'rejected', denial: 'not urgent' }] : []),
    ...themes.map(({ id, name, sentiment }) => ({ id, label: name, look: sentiment, denial: `not "${name}"` })),
  ];
  if (tags.length === 0) return null;
  return (
    <ul class="tags">
      {tags.map(({ id, label, look, denial }) => (
        <li key={`${id} ${look}`} class={`badge ${look}`}>
          {label}
          {operator && (
            <Button look="quiet" label={sentenceCase(denial)} onClick={() => correct(id, denial)}>
              ✕
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}

export function ReviewCard({ review, namesProduct }: { review: ShownReview; namesProduct: boolean }): JSX.Element {
  const { review_id, product_id, product_title, star_rating, review_date, review_headline, review_body, attributes } =
    review;
  const marked = review.marked ?? undefined;
  const facts = [
    review_date && shortDate(review_date),
    ...Object.entries(attributes ?? {}).map(([name, value]) => `${name}: ${value}`),
    review_id,
  ];
  return (
    <li class="review">
      <p>
        {star_rating !== null && <Stars rating={star_rating} />}
        <strong dir="auto">
          <Highlighted text={review_headline ?? ''} marked={marked} />
        </strong>
      </p>
      {review_body && <Body text={review_body} marked={marked} />}
      <Tags review={review} />
      <p class="note facts">
        {namesProduct && product_id && (
          <>
            <a href={linkTo('products', { open: product_id })}>{shortened(product_title ?? product_id, 70)}</a>
            {' · '}
          </>
        )}
        {facts.filter(Boolean).join(' · ')}
      </p>
    </li>
  );
}
