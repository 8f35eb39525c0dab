import { z } from 'zod';
import { chanceOfAtLeast } from '../analysis/vine/exact-test';
import type { ProductReview } from '../reviews/review';
import { attributesIn } from '../reviews/values/attributes';
import { compareText, sumBy } from '../support/numbers';
import { count, shortened } from '../support/wording';

/** The most that a finding may risk naming a value by chance, over all of its attributes. */
const SIGNIFICANCE = 0.01;
/** Among many reviews a slight lean is certain too. A value's reviews must be affected this many times as often. */
const MIN_RISK_RATIO = 2;

const concentration = z
  .object({
    attribute: z.string(),
    value: z.string(),
    affected: z.int().describe('Reviews that show the problem.'),
    affected_with_value: z.int(),
    others: z.int().describe('The other reviews of the same time.'),
    others_with_value: z.int(),
    p_value: z.number().describe("Of Fisher's exact test, corrected for the number of values tried."),
  })
  .describe(
    'Present where one value holds most affected reviews, beyond chance. Counts are of reviews with the attribute.',
  );

export type Concentration = z.infer<typeof concentration>;

/** To spread into a detector's schema of evidence. */
export const CONCENTRATION_FIELD = { concentration: concentration.optional() };

type Attributed = Pick<ProductReview, 'attributes'>;
type Tally = Pick<Concentration, 'affected' | 'others'>;

/** To spread into evidence: the value that the affected reviews are concentrated in, or no field at all. */
export function concentrationOf(
  affected: readonly Attributed[],
  others: readonly Attributed[],
): { concentration?: Concentration } {
  const isMost = (reviews: number): boolean => 2 * reviews > affected.length;
  // A value with too few reviews to hold most of the affected ones is never named, so it needs no correction.
  const tried = tablesOf(affected, others).filter((it) => isMost(it.affected_with_value + it.others_with_value));
  const [best] = tried
    .filter((table) => isMost(table.affected_with_value) && isFarLikelier(table))
    .map((table) => ({ ...table, p_value: Number((tried.length * pValueOf(table)).toPrecision(3)) }))
    .filter(({ p_value }) => p_value <= SIGNIFICANCE)
    .sort(
      (a, b) =>
        a.p_value - b.p_value ||
        b.affected_with_value - a.affected_with_value ||
        a.others_with_value - b.others_with_value ||
        compareText(a.attribute, b.attribute),
    );
  return best ? { concentration: best } : {};
}

/** To append to a reason. `which` tells the affected reviews, as in "with 1 or 2 stars". */
export function concentrationSentence({ concentration: it }: { concentration?: Concentration }, which: string): string {
  if (!it) return '';
  const name = `${it.attribute.replaceAll('_', ' ')} "${shortened(it.value, 60)}"`;
  const affected = `${count(it.affected_with_value)} of ${count(it.affected)} reviews ${which}`;
  return ` It is concentrated in ${name}, which has ${affected} but ${count(it.others_with_value)} of ${count(it.others)} others.`;
}

type Table = Omit<Concentration, 'p_value'>;

/** One for each value of each attribute that varies. A review without the attribute is no evidence on it. */
function tablesOf(affected: readonly Attributed[], others: readonly Attributed[]): Table[] {
  const attributes = new Map<string, Map<string, Tally>>();
  const add = (reviews: readonly Attributed[], side: keyof Tally): void => {
    for (const review of reviews) {
      for (const [attribute, value] of Object.entries(attributesIn(review.attributes) ?? {})) {
        const values = attributes.get(attribute) ?? new Map<string, Tally>();
        const tally = values.get(value) ?? { affected: 0, others: 0 };
        tally[side]++;
        attributes.set(attribute, values.set(value, tally));
      }
    }
  };
  add(affected, 'affected');
  add(others, 'others');

  return [...attributes].flatMap(([attribute, values]) => {
    if (values.size < 2) return [];
    const tallies = [...values.values()];
    const all = { affected: sumBy(tallies, (it) => it.affected), others: sumBy(tallies, (it) => it.others) };
    return [...values].map(([value, own]) => ({
      attribute,
      value,
      affected: all.affected,
      affected_with_value: own.affected,
      others: all.others,
      others_with_value: own.others,
    }));
  });
}

function isFarLikelier({ affected, affected_with_value, others, others_with_value }: Table): boolean {
  const withValue = affected_with_value + others_with_value;
  const elsewhere = (affected - affected_with_value) / (affected + others - withValue);
  return affected_with_value / withValue >= MIN_RISK_RATIO * elsewhere;
}

function pValueOf({ affected, affected_with_value, others, others_with_value }: Table): number {
  const draw = { all: affected + others, marked: affected, drawn: affected_with_value + others_with_value };
  return chanceOfAtLeast(affected_with_value, draw);
}
