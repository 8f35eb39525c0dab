import type { JSX } from 'preact';
import type { Finding } from '../../../../detectors/kinds';
import { count } from '../../../../support/wording';
import { TimelineCard } from '../../charts/timeline-card';
import type { Figure } from '../../components/layout';
import { Card } from '../../components/layout';
import { Quotes } from '../../components/quotes';
import { categoryLabel, chance } from '../../format';
import type { KindView } from './view';

function figures({ evidence, suggested_category }: Finding<'misfiled_review'>): Figure[] {
  return [
    ...(suggested_category ? [{ label: 'Reads like', value: categoryLabel(suggested_category) }] : []),
    { label: 'Confidence', value: chance(evidence.probability), note: 'That it is about another product' },
    { label: 'Reviews of the product', value: count(evidence.product_reviews) },
  ];
}

function ReviewBesideOthers({ evidence }: Pick<Finding<'misfiled_review'>, 'evidence'>): JSX.Element {
  const { quotes, foreign_words, product_words } = evidence;
  const wordsNote = (lead: string, words: string[]): string => (words.length > 0 ? `${lead}: ${words.join(', ')}` : '');
  return (
    <div class="columns">
      <Card title="The review" note={wordsNote('Words that point elsewhere', foreign_words)}>
        <Quotes quotes={quotes.slice(0, 1)} terms={foreign_words} />
      </Card>
      {quotes.length > 1 && (
        <Card title="Typical reviews of this product" note={wordsNote('Its usual words', product_words)}>
          <Quotes quotes={quotes.slice(1)} terms={product_words} />
        </Card>
      )}
    </div>
  );
}

export const misfiledReviewView: KindView<Finding<'misfiled_review'>> = {
  icon: 'swap',
  figures,
  terms: ({ evidence }) => evidence.foreign_words,
  review: ({ evidence }) => evidence.quotes[0],
  Detail: ({ report, finding }) => (
    <>
      <ReviewBesideOthers evidence={finding.evidence} />
      <TimelineCard report={report} subject={finding} />
    </>
  ),
};
