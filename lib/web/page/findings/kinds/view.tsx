import type { JSX } from 'preact';
import type { Quote } from '../../../../analysis/products/quote';
import type { Finding } from '../../../../detectors/kinds';
import type { IconName } from '../../components/icon';
import type { Figure } from '../../components/layout';
import { Card } from '../../components/layout';
import { Quotes } from '../../components/quotes';
import type { Report } from '../../report';

export interface DetailProps<Of> {
  report: Report;
  finding: Of;
}

/** What a kind of finding does otherwise than the generic view, which shows its labelled evidence and its quotes. */
export interface KindView<Of = Finding> {
  icon?: IconName;
  /** The first also stands beside the finding in lists. */
  figures?(finding: Of): Figure[];
  /** Under the figures. */
  Detail?(props: DetailProps<Of>): JSX.Element;
  /** Further words to be found by. */
  terms?(finding: Of): string[];
  /** Words of a review that lists show under the reason. */
  excerpt?(finding: Of): string | undefined;
  /** Where the finding is about one review: that review, which lists quote and are sorted by. */
  review?(finding: Of): Quote | undefined;
}

export function CustomerQuotes({ quotes, terms = [] }: { quotes: Quote[]; terms?: string[] }): JSX.Element | null {
  if (quotes.length === 0) return null;
  return (
    <Card title="What customers wrote">
      <Quotes quotes={quotes} terms={terms} />
    </Card>
  );
}
