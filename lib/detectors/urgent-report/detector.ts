import { z } from 'zod';
import type { Product } from '../../analysis/products/product';
import { recency } from '../../analysis/products/timeline';
import { URGENT_CLASSES, type UrgentClass } from '../../analysis/urgent/classes';
import { groupBy, highest } from '../../support/collections';
import { rounded, sumBy } from '../../support/numbers';
import { count, monthName, plural } from '../../support/wording';
import { CONCENTRATION_FIELD, concentrationOf, concentrationSentence } from '../concentration';
import { directDetector } from '../detector';
import type { Found } from '../finding';
import { markedQuote } from '../quotes';

/** What each class is called in a sentence, and its weight in the ranking. */
const CLASSES: Record<UrgentClass, { what: string; harm: number }> = {
  fire: { what: 'fire, smoke or sparks', harm: 1 },
  shock: { what: 'an electric shock', harm: 1 },
  choking: { what: 'choking or a risk of it', harm: 1 },
  injury: { what: 'an injury or a risk of one', harm: 0.9 },
  illness: { what: 'illness or a reaction', harm: 0.8 },
  contamination: { what: 'mould or foreign matter', harm: 0.8 },
  counterfeit: { what: 'a fake', harm: 0.6 },
};
const QUOTES = 5;

const fields = z.object({ class: z.enum(URGENT_CLASSES) });

const evidence = z.object({
  reports: z.int().describe('Reports'),
  product_reviews: z.int(),
  /** Of the plainest report. It ranks reports, and is not calibrated. */
  probability: z.number(),
  /** The dates of the reports; null without any. */
  first: z.iso.date().nullable(),
  latest: z.iso.date().nullable().describe('Latest'),
  ...CONCENTRATION_FIELD,
});

export const urgentReport = directDetector({
  kind: 'urgent_report',
  wording: {
    one: 'Urgent report',
    many: 'Urgent reports',
    meaning: 'Fire, injury, illness or fakes',
    advice: 'Read the reports today. If they hold, tell whoever owns safety, and consider stopping sales.',
  },
  priority: 100,
  needs: ['products', 'text', 'meaning'],
  fields,
  evidence,
  find,
  partOf: (found) => found.class,
  weigh: ({ score, evidence: { latest } }, { lastDate }) => ({
    score: rounded(score * (latest ? recency(latest, lastDate) : 1), 4),
  }),
});

function find({ reviews, meaning }: Product): Found<typeof fields, typeof evidence>[] {
  const all = meaning.readings.flatMap(({ urgent }, at) => (urgent ? { ...urgent, at, review: reviews[at] } : []));
  return Array.from(
    groupBy(all, (report) => report.class),
    ([name, reports]) => {
      const { what, harm } = CLASSES[name];
      const dates = reports.map(({ review }) => review.review_date).filter((date) => date !== null);
      const quoted = highest(reports, QUOTES, ({ probability, at }) => probability + (0.2 * at) / reviews.length);
      const reporting = new Set(reports.map(({ review }) => review));
      const where = concentrationOf(
        [...reporting],
        reviews.filter((review) => !reporting.has(review)),
      );
      const sure = sumBy(reports, ({ probability }) => probability ** 4);
      const isOne = reports.length === 1;
      const when = dates.length > 0 ? `, ${isOne ? 'in' : 'the latest in'} ${monthName(dates[dates.length - 1])}` : '';
      const who = `${count(reports.length)} of its ${plural(reviews.length, 'review')} ${isOne ? 'reports' : 'report'}`;
      return {
        class: name,
        score: (harm * sure) / (sure + 1.5),
        reason: `${who} ${what}${when}.${concentrationSentence(where, 'that report it')}`,
        evidence: {
          reports: reports.length,
          product_reviews: reviews.length,
          probability: rounded(highest(reports, 1, (it) => it.probability)[0].probability),
          first: dates[0] ?? null,
          latest: dates.at(-1) ?? null,
          ...where,
          quotes: quoted.map(markedQuote),
        },
      };
    },
  );
}
