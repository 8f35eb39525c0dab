import type { Finding } from '../../../detectors/kinds';
import { bestFirst } from '../../best-first';
import { categoryLabel, productName } from '../format';
import type { Report } from '../report';
import { linkWith, type RouteParams } from '../route';
import { viewOf } from './kinds/views';

export const PAGE_SIZE = 25;

interface Order {
  id: string;
  label: string;
  compare: (a: Finding, b: Finding, report: Report) => number;
}

function reviewsOf(finding: Finding, report: Report): number {
  return report.productsById.get(finding.product_id)?.reviews ?? 0;
}

/** When the problem began; empty for one that has no date. */
function dateOf(finding: Finding, report: Report): string {
  return 'since' in finding ? finding.since : (viewOf(report, finding.kind).review(finding)?.review_date ?? '');
}

/** Ties stay in the order of priority. */
export const ORDERS: Order[] = [
  { id: '', label: 'Priority', compare: () => 0 },
  { id: 'recent', label: 'Most recent', compare: (a, b, report) => dateOf(b, report).localeCompare(dateOf(a, report)) },
  { id: 'reviews', label: 'Most reviewed', compare: (a, b, report) => reviewsOf(b, report) - reviewsOf(a, report) },
  { id: 'product', label: 'Product name', compare: (a, b) => productName(a).localeCompare(productName(b)) },
];

function searchText(finding: Finding, report: Report): string {
  const { one, terms } = viewOf(report, finding.kind);
  const quotes = finding.evidence.quotes.flatMap((quote) => [quote.review_id, quote.headline, quote.text]);
  const { id, product_id, product_title, product_category, reason } = finding;
  return [id, product_id, product_title, categoryLabel(product_category), one, reason, ...terms(finding), ...quotes]
    .join('\n')
    .toLowerCase();
}

/** The findings that pass the address's `q`, `kind`, `category` and `new`, in the order of its `sort`. */
export function selectFindings(report: Report, params: URLSearchParams): Finding[] {
  const { q = '', kind, category, new: onlyNew, sort } = Object.fromEntries(params);
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
  const { compare } = ORDERS.find(({ id }) => id === sort) ?? ORDERS[0];
  return bestFirst(report.findings)
    .filter((finding) => !kind || finding.kind === kind)
    .filter((finding) => !category || finding.product_category === category)
    .filter((finding) => !onlyNew || report.newIds.has(finding.id))
    .filter((finding) => words.length === 0 || hasWords(searchText(finding, report)))
    .sort((a, b) => compare(a, b, report));
}

/** A link to the findings that keeps the present search and filters, apart from the changes. */
export function findingsLink(params: URLSearchParams, changes: RouteParams): string {
  return linkWith('findings', params, { page: null, open: null, ...changes });
}
