import { indexOfHighest, range } from '../../support/numbers';
import type { TermSets } from '../text/terms';

const ROUNDS = 8;
const MAX_GROUPS = 12;
/** A group must span the folds, or the model that holds its products out would not know it. */
const PRODUCTS_PER_GROUP = 4;
/** Products whose words have this cosine are of one kind. Splitting a kind would only teach the model noise. */
const SAME_KIND = 0.4;
const WORDS_PER_PRODUCT = 100;

interface Profile {
  terms: number[];
  weights: number[];
}

/**
 * Groups products by the words of their reviews (spherical k-means on TF-IDF), to stand in for categories in a
 * shop that has only one. `products` lists each product's reviews. Gives each product's group.
 */
export function groupProducts(sets: TermSets, products: number[][]): Int32Array {
  const profiles = profilesOf(sets, products);
  const groupCount = Math.min(MAX_GROUPS, Math.floor(products.length / PRODUCTS_PER_GROUP));
  const centreOf = (members: Profile[]): Float32Array => centre(members, sets.reviewCounts.length);

  // Each seed is a well-reviewed product unlike the seeds before it.
  const centres: Float32Array[] = [];
  const likeness = new Float64Array(products.length);
  while (centres.length < groupCount) {
    const seed = indexOfHighest(likeness.map((like, product) => (1 - like) * Math.log1p(products[product].length)));
    if (likeness[seed] > SAME_KIND) break;
    centres.push(centreOf([profiles[seed]]));
    profiles.forEach((profile, product) => {
      likeness[product] = Math.max(likeness[product], similarity(profile, centres[centres.length - 1]));
    });
  }

  let groups = new Int32Array(products.length);
  for (let round = 0; round < ROUNDS && centres.length > 1; round++) {
    groups = Int32Array.from(profiles, (profile) => indexOfHighest(centres.map((it) => similarity(profile, it))));
    for (const group of range(centres.length))
      centres[group] = centreOf(profiles.filter((_, i) => groups[i] === group));
  }
  return groups;
}

function profilesOf({ terms, starts, reviewCounts }: TermSets, products: number[][]): Profile[] {
  const spread = new Int32Array(reviewCounts.length);
  const uses = products.map((reviews) => {
    const counts = new Map<number, number>();
    for (const review of reviews) {
      for (const term of terms.subarray(starts[review], starts[review + 1]))
        counts.set(term, (counts.get(term) ?? 0) + 1);
    }
    for (const term of counts.keys()) spread[term]++;
    return counts;
  });
  return uses.map((counts) => {
    const strongest = [...counts]
      .filter(([term]) => spread[term] > 1)
      .map(([term, count]) => [term, Math.sqrt(count) * Math.log(products.length / spread[term])])
      .sort((a, b) => b[1] - a[1])
      .slice(0, WORDS_PER_PRODUCT);
    const length = Math.hypot(...strongest.map(([, weight]) => weight)) || 1;
    return { terms: strongest.map(([term]) => term), weights: strongest.map(([, weight]) => weight / length) };
  });
}

function centre(members: Profile[], termCount: number): Float32Array {
  const total = new Float32Array(termCount);
  for (const { terms, weights } of members) for (let i = 0; i < terms.length; i++) total[terms[i]] += weights[i];
  const length = Math.sqrt(total.reduce((sum, value) => sum + value * value, 0)) || 1;
  return total.map((value) => value / length);
}

function similarity({ terms, weights }: Profile, centre: Float32Array): number {
  let total = 0;
  for (let i = 0; i < terms.length; i++) total += weights[i] * centre[terms[i]];
  return total;
}
