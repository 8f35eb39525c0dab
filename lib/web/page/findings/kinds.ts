import type { Finding, FindingKind } from '../../../detectors/finding';
import type { IconName } from '../components/icon';

interface KindWording {
  one: string;
  many: string;
  icon: IconName;
  meaning: string;
  /** What an operator does about it. */
  advice: string;
}

export const KINDS: Record<FindingKind, KindWording> = {
  rating_decline: {
    one: 'Falling rating',
    many: 'Falling ratings',
    icon: 'falling',
    meaning: 'Products whose stars dropped',
    advice: 'Check what changed around that date: supplier, design, packaging or listing.',
  },
  language_shift: {
    one: 'New theme',
    many: 'New themes',
    icon: 'speech',
    meaning: 'What customers newly mention',
    advice: 'Read the quotes, and pass a real fault to whoever owns the product.',
  },
  miscategorized_product: {
    one: 'Wrong category',
    many: 'Wrong categories',
    icon: 'tag',
    meaning: 'Products that belong elsewhere',
    advice: 'Check the listing, and move it if the suggested category fits.',
  },
  misfiled_review: {
    one: 'Misfiled review',
    many: 'Misfiled reviews',
    icon: 'swap',
    meaning: 'Reviews about another product',
    advice: 'Read the review, and move or remove it if it is about something else.',
  },
};

export function productName({ product_title, product_id }: Pick<Finding, 'product_title' | 'product_id'>): string {
  return product_title || product_id;
}

/** The words to highlight in a finding's quotes. */
export function termsOf(finding: Finding): string[] {
  if (finding.kind === 'language_shift') return finding.terms;
  return finding.kind === 'misfiled_review' ? finding.evidence.foreign_words : [];
}

/** When the problem began; a wrong category has no date. */
export function dateOf(finding: Finding): string | null {
  if (finding.kind === 'misfiled_review') return finding.evidence.quotes[0]?.review_date ?? null;
  return 'since' in finding ? finding.since : null;
}
