import { shareOf } from '../cases/case';
import { describeChanges } from '../cases/history';
import type { ListedCase, ShownCase } from '../cases/listing';
import { count, percent, plural, shortened } from '../support/wording';
import { PROGRAM } from './output';

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

export function describeListed(cases: ListedCase[]): string[] {
  return cases.map(({ id, priority, status, title, reviews, assignee }) => {
    const facts = [plural(reviews, 'review'), assignee].filter(Boolean).join(', ');
    return `${id}  ${priority.padEnd(6)}  ${status.padEnd(9)}  ${oneLine(`${title} (${facts})`)}`;
  });
}

export function describeCase(shown: ShownCase): string[] {
  const { id, title, priority, status, until, owner, assignee, reviews, first_seen, last_seen, trend, watch } = shown;
  const names = new Map(shown.products.map((it) => [it.product_id, shortened(it.product_title ?? it.product_id, 50)]));
  const where = (productId: string): string => (names.size > 1 ? `${names.get(productId)}: ` : '');
  const rates =
    watch &&
    [watch.before, watch.after].map((it) =>
      it.reviews === 0 ? 'no reviews' : `${count(it.showing)} of ${count(it.reviews)} (${percent(shareOf(it))})`,
    );
  const paragraphs = [
    [
      title,
      [priority, until ? `${status} until ${until}` : status, owner, assignee ?? 'unassigned'].join(' · '),
      `${plural(reviews, 'review')}${first_seen ? `, ${first_seen} to ${last_seen}, ${trend}` : ''}`,
      ...(shown.is_reported
        ? []
        : [shown.merged_into ? `It goes on as case ${shown.merged_into}.` : 'The last run did not report it.']),
    ],
    ['Why', ...shown.findings.map(({ product_id, reason }) => `  ${where(product_id)}${reason}`)],
    ['Next step', `  ${shown.next_step}`],
    ['Customers', ...shown.quotes.map(({ marked, text }) => `  "${marked ?? text}"`)],
    rates ? [`Before and after ${watch.since}`, `  ${rates.join(', then ')}`] : [],
    [
      'History',
      ...shown.history.map(
        (it) => `  ${it.at.slice(0, 16)} ${it.by}: ${[describeChanges(it), it.note].filter(Boolean).join('. ')}`,
      ),
    ],
    ['Its reviews', `  ${PROGRAM} search --case ${id}`],
  ];
  return paragraphs
    .filter(({ length }) => length > 1)
    .flatMap((lines, i) => [...(i > 0 ? [''] : []), ...lines.map((line) => line.replaceAll('\n', ' '))]);
}
