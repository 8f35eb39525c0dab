import { groupBy } from '../../support/collections';
import { indexOfHighest, range, sum } from '../../support/numbers';
import type { Examples } from './cross-fit';

/** `resemblance[a][b]`: the mean held-out probability of class b for reviews of class a. */
export type Resemblance = number[][];

/** With fewer products in a class, none of them can be called the odd one out. */
const MIN_PRODUCTS_TO_TRIM = 4;
/** Below this, one review picks the right one of two classes less than three times in four. */
const SIBLING_SEPARATION = 2 * Math.log(3);

/**
 * `families` gives each example's product family. Each mean leaves out the family that raises it most, or one
 * miscategorized best-seller would make two categories look alike, and so hide itself.
 */
export function resemblanceOf(
  { labels, classes }: Examples,
  families: Int32Array,
  probabilities: Float32Array,
): Resemblance {
  const byClass = groupBy(range(labels.length), (example) => labels[example]);
  return classes.map((_, label) => {
    const products = [...groupBy(byClass.get(label) ?? [], (example) => families[example]).values()];
    const reviews = sum(products.map((examples) => examples.length));
    const masses = new Float64Array(classes.length * products.length);
    products.forEach((examples, product) => {
      for (const example of examples) {
        for (let c = 0; c < classes.length; c++) {
          masses[c * products.length + product] += probabilities[example * classes.length + c];
        }
      }
    });
    return classes.map((_, other) => {
      const own = masses.subarray(other * products.length, (other + 1) * products.length);
      const total = sum(own);
      if (other === label || products.length < MIN_PRODUCTS_TO_TRIM) return total / reviews;
      const odd = indexOfHighest(own.map((mass, product) => mass - (products[product].length * total) / reviews));
      return (total - own[odd]) / (reviews - products[odd].length);
    });
  });
}

/**
 * How well text tells two classes apart: the log odds ratio of their held-out probabilities. It is 0 for classes
 * that read the same, and does not depend on their sizes.
 */
export function separation(resemblance: Resemblance, a: number, b: number): number {
  return Math.log((resemblance[a][a] * resemblance[b][b]) / (resemblance[a][b] * resemblance[b][a]));
}

/** The pairs of classes that text cannot tell apart. */
export function siblingsOf(resemblance: Resemblance): [number, number][] {
  const pairs = resemblance.flatMap((_, b) => Array.from(range(b), (a): [number, number] => [a, b]));
  return pairs.filter(([a, b]) => separation(resemblance, a, b) < SIBLING_SEPARATION);
}
